import { expect, onTestFinished, test, vi } from "vitest";
import { callLog } from "../../src/store/tables/call-log.ts";
import { serve } from "../support/callee-kinds.ts";
import { extend, listParameters, register, startHost } from "../support/hosting.ts";
import { ordersSite } from "../support/sites.ts";

async function hostPosting(listener, headers = "") {
  const site = await ordersSite();
  const requests = [];
  const target = await serve((request, response) =>
    listener(requests[requests.push(request) - 1], response),
  );
  register(site, "CALLED", { kind: "HTTP", target, headers });
  listParameters(site, "CALLED");
  extend(site, "POST", "CALLED", { trace: "Y" });
  return { site, requests, ...startHost(site) };
}

test("a secret is read from the environment at each call, and never logged", async () => {
  const echo = ({ headers }, response) =>
    response.end(JSON.stringify({ error: `Bad ${headers.authorization}` }));
  const { site, fire, runtime, requests } = await hostPosting(
    echo,
    "Authorization: Bearer ${P98X_TEST_TOKEN}",
  );
  expect((await fire()).message).toContain("P98X_TEST_TOKEN is not set");
  vi.stubEnv("P98X_TEST_TOKEN", "s3cret");
  onTestFinished(() => void vi.unstubAllEnvs());
  expect((await fire()).message).toContain("Bad Bearer ***");
  expect(requests.map(({ method, headers }) => [method, headers.authorization])).toEqual([
    ["POST", "Bearer s3cret"],
  ]);
  runtime.writeLog();
  expect(callLog.select(site.store)).toHaveLength(2);
  expect(JSON.stringify(callLog.select(site.store))).not.toContain("s3cret");
});

test.each([
  [
    "a redirect",
    (_, response) => response.writeHead(307, { location: "/moved" }).end(),
    "status 307",
  ],
  ["a dropped connection", (request) => request.socket.destroy(), "ECONNRESET"],
  [
    "half a body",
    (request, response) => response.write("{", () => request.socket.destroy()),
    "No answer from",
  ],
  ["bytes that are not UTF-8", (_, response) => response.end(Buffer.from([0xe9])), "not UTF-8"],
])("%s fails the call, and nothing is sent again", async (_, listener, reason) => {
  const { fire, requests } = await hostPosting(listener);
  expect(await fire()).toMatchObject({ stopped: true, message: expect.stringContaining(reason) });
  expect(requests).toHaveLength(1);
});

test("status 204 is success with nothing changed", async () => {
  const { fire } = await hostPosting((_, response) => response.writeHead(204).end());
  expect(await fire({ NOTE: "kept" })).toMatchObject({ calls: [{ outcome: "ok" }], NOTE: "kept" });
});
