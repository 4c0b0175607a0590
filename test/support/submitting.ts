import { submissionOrder, submittedCalls } from "../../src/store/tables/submitted-calls.ts";
import { Worker } from "../../src/runtime/submitted/worker.ts";
import { text } from "node:stream/consumers";
import { serve } from "./callee-kinds.ts";
import { extend, listParameters, register } from "./hosting.ts";
import { ordersSite } from "./sites.ts";

/** ORDERS submits its calls to a service. `answer` may reply, and a request that it leaves gets 204. */
export async function submittingSite(answer = () => {}, record = {}) {
  const site = await ordersSite();
  const received = [];
  const target = await serve(async (request, response) => {
    const body = await text(request).catch(() => "");
    if (!body) return;
    const seen = { ...JSON.parse(body), headers: request.headers, body };
    received.push(seen);
    await answer(seen, response);
    if (!response.writableEnded) response.writeHead(204).end();
  });
  register(site, "TELL", { kind: "HTTP", target, ...record });
  listParameters(site, "TELL");
  const row = extend(site, "TELL", "TELL", { submit: "Y" });
  const queued = () => submittedCalls.select(site.store, { order: submissionOrder });
  return { ...site, row, received, queued };
}

export async function workerFor(runtime, options = {}) {
  const usual = { concurrency: 8, mostAttempts: 36, once: true, report() {} };
  return new Worker(runtime, await runtime.setup.origin.queue(), { ...usual, ...options });
}

/** Makes the calls that are due, and gives the counts. */
export async function workOnce(runtime, options = {}) {
  const worker = await workerFor(runtime, options);
  await worker.run();
  return worker.counts;
}
