import { context, metrics, propagation, trace } from "@opentelemetry/api";
import { MeterProvider, MetricReader } from "@opentelemetry/sdk-metrics";
import * as tracing from "@opentelemetry/sdk-trace-node";
import { expect, onTestFinished, test } from "vitest";
import { open } from "../../src/api/index.ts";
import { serve } from "../support/callee-kinds.ts";
import { addModule, extend, listParameters, orders } from "../support/hosting.ts";
import { register } from "../support/hosting.ts";
import { ordersSite } from "../support/sites.ts";

async function hostOf(site, options) {
  const run = `({ TEXT }, { reject }) => { if (TEXT === "no") reject("No."); if (TEXT === "bad") throw new RangeError("broken"); }`;
  await addModule(site, "GUARD", run);
  extend(site, "GUARD", "GUARD", { sequence: 1 });
  const environment = open({ home: site.environment.home, env: "default", ...options });
  onTestFinished(() => environment.close());
  return (NOTE) =>
    environment.signOn("ann@example.com").attach("ORDERS", orders, { NOTE }).fire("JDES0004", "A");
}

test("onCall is told of each call, and its own fault reaches no firing", async () => {
  const [calls, reports] = [[], []];
  const fire = await hostOf(await ordersSite(), {
    report: (message) => reports.push(message),
    onCall(call) {
      if (calls.push(call) === 1) throw new Error("listener");
      return Promise.reject(new Error("listener again"));
    },
  });
  expect((await fire("fine")).stopped).toBe(false);
  for (const note of ["no", "bad"]) await fire(note);
  const common = { program: "ORDERS", event: "JDES0004", data: "A", extension: "GUARD" };
  expect(calls).toMatchObject([
    { ...common, outcome: "ok", userId: "ann@example.com", milliseconds: expect.any(Number) },
    { outcome: "rejected", message: "No." },
    { outcome: "failed", error: { name: "RangeError", message: "broken" } },
  ]);
  expect(reports).toEqual(["A listener for calls threw: listener (8006)"]);
});

class Reader extends MetricReader {
  async onForceFlush() {}
  async onShutdown() {}
}

test("an SDK gets spans and metrics, even one that starts late, and HTTP gets the trace", async () => {
  const site = await ordersSite();
  const parents = [];
  const target = await serve((request, response) => {
    parents.push(request.headers.traceparent);
    response.end("{}");
  });
  register(site, "REMOTE", { kind: "HTTP", target });
  listParameters(site, "REMOTE");
  extend(site, "REMOTE", "REMOTE", { sequence: 2 });
  const fire = await hostOf(site);
  await fire("untraced");

  const [exporter, reader] = [new tracing.InMemorySpanExporter(), new Reader()];
  onTestFinished(() => [context, metrics, propagation, trace].forEach((api) => api.disable()));
  const spanProcessors = [new tracing.SimpleSpanProcessor(exporter)];
  new tracing.NodeTracerProvider({ spanProcessors }).register();
  metrics.setGlobalMeterProvider(new MeterProvider({ readers: [reader] }));
  const request = await trace.getTracer("host").startActiveSpan("request", async (span) => {
    for (const note of ["fine", "bad"]) await fire(note);
    return span.spanContext();
  });

  const spans = exporter.getFinishedSpans();
  expect(spans.map((span) => [span.name, span.status.code, span.parentSpanContext.spanId])).toEqual(
    [
      ["ORDERS GUARD", 0, request.spanId],
      ["ORDERS REMOTE", 0, request.spanId],
      ["ORDERS GUARD", 2, request.spanId],
    ],
  );
  expect(spans[2].events[0].attributes["exception.message"]).toBe("broken");
  expect(parents).toEqual([undefined, `00-${request.traceId}-${spans[1].spanContext().spanId}-01`]);
  const [count, duration] = (await reader.collect()).resourceMetrics.scopeMetrics[0].metrics;
  expect(
    count.dataPoints.map(({ attributes, value }) => [attributes["p98x.outcome"], value]),
  ).toEqual([
    ["ok", 1],
    ["ok", 1],
    ["failed", 1],
  ]);
  expect([duration.descriptor.name, duration.dataPoints.length]).toEqual(["p98x.call.duration", 3]);
});
