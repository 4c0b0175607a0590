// Spans and metrics for the host's OpenTelemetry SDK. Values of variables never go into them.
import { context, metrics, propagation, SpanStatusCode, trace } from "@opentelemetry/api";
import type { Counter, Histogram, MeterProvider } from "@opentelemetry/api";
import type { CallName, Watch } from "./watchers.ts";

export function beginSpan({ program, event, extension, calls }: CallName): Watch {
  const attributes = {
    "p98x.program": program,
    "p98x.event": event,
    "p98x.extension": extension,
    "p98x.calls": calls,
  };
  const span = trace.getTracer("p98x").startSpan(`${program} ${extension}`, { attributes });
  const inside = trace.setSpan(context.active(), span);
  return {
    within(call, work) {
      propagation.inject(inside, (call.traceHeaders = {}));
      return context.with(inside, work);
    },
    end({ outcome, message, milliseconds, error, stack }) {
      span.setAttribute("p98x.outcome", outcome);
      if (outcome === "failed") {
        span.recordException(
          error instanceof Error
            ? { name: error.name, message: error.message, stack: stack || error.stack }
            : message,
        );
        span.setStatus({ code: SpanStatusCode.ERROR, message });
      }
      span.end();
      const { count, duration } = instruments();
      const measured = { ...attributes, "p98x.outcome": outcome };
      count.add(1, measured);
      duration.record(milliseconds / 1000, measured);
    },
  };
}

/** In seconds, from a rule's microseconds to a call's time limit. */
const explicitBucketBoundaries = [0.0001, 0.001, 0.005, 0.025, 0.1, 0.25, 1, 2.5, 10, 30];

let made: { provider: MeterProvider; count: Counter; duration: Histogram } | undefined;

/** Instruments do not follow a provider that is registered later, so they are made again. */
function instruments() {
  const provider = metrics.getMeterProvider();
  if (made?.provider === provider) return made;
  const meter = provider.getMeter("p98x");
  return (made = {
    provider,
    count: meter.createCounter("p98x.calls", {
      description: "Calls of extensions",
      unit: "{call}",
    }),
    duration: meter.createHistogram("p98x.call.duration", {
      description: "How long calls of extensions took",
      unit: "s",
      advice: { explicitBucketBoundaries },
    }),
  });
}
