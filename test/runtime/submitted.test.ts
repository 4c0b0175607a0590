import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { Webhook } from "standardwebhooks";
import { expect, onTestFinished, test, vi } from "vitest";
import { checkSubmitted } from "../../src/check/submitted.ts";
import { eventExtensionKind } from "../../src/records/kinds/event-extension.ts";
import { programKind } from "../../src/records/kinds/program.ts";
import { waitAfter } from "../../src/runtime/submitted/attempt.ts";
import { callLog } from "../../src/store/tables/call-log.ts";
import { thisMachine } from "../../src/store/tables/workers.ts";
import { cli, p98x } from "../support/command.ts";
import { problemsOf, scratchFolder } from "../support/environment.ts";
import {
  addModule,
  alter,
  extend,
  listParameters,
  register,
  startHost,
} from "../support/hosting.ts";
import { ordersSite } from "../support/sites.ts";
import { submittingSite, workOnce } from "../support/submitting.ts";

const makeDue = ({ store }) => store.run("UPDATE submitted_calls SET due = at");

test("a call is stored before fire returns, takes nothing back, and is made later", async () => {
  const site = await submittingSite((_, response) =>
    response.end('{"parameters":{"TEXT":"theirs"}}'),
  );
  const { fire, runtime } = startHost(site);
  const session = runtime.signOn({
    user: "ana@example.com",
    role: "clerk",
    values: { ULLNGP: "S" },
  });
  const fired = await fire({ NOTE: "mine", TOTAL: "12.50" }, session);
  expect(fired).toMatchObject({
    calls: [{ outcome: "ok" }],
    stopped: false,
    NOTE: "mine",
    TOTAL: "12.50",
  });
  expect([site.queued().length, site.received]).toEqual([1, []]);

  const [{ id, at }] = site.queued();
  expect(await workOnce(runtime)).toEqual({ made: 1, failed: 0 });
  expect(site.received).toMatchObject([
    {
      parameters: { TEXT: "mine", AMOUNT: "12.50" },
      userId: "ana@example.com",
      role: "CLERK",
      language: "S",
      event: "JDES0004",
      data: "A",
      submission: { id, at, attempt: 1 },
      headers: { "webhook-id": id },
    },
  ]);
  expect(site.queued()).toEqual([]);
});

test("a call that fails keeps its ID, waits longer each time, and has a last attempt", async () => {
  const site = await submittingSite((_, response) => response.writeHead(503).end("closed"));
  const { fire, runtime } = startHost(site);
  await fire();
  const reports = [];
  for (const attempts of [1, 2, 3, 3]) {
    const began = Date.now();
    await workOnce(runtime, { mostAttempts: 3, report: ({ number }) => reports.push(number) });
    const [call] = site.queued();
    expect(call).toMatchObject({
      attempts,
      state: attempts < 3 ? "waiting" : "failed",
      message: expect.stringContaining("503"),
    });
    if (attempts < 3) expect(Date.parse(call.due) - began).toBeGreaterThanOrEqual(1000 * attempts);
    makeDue(site);
  }
  expect(site.received.map(({ submission }) => submission)).toMatchObject(
    [1, 2, 3].map((attempt) => ({ id: site.queued()[0].id, attempt })),
  );
  expect(reports).toEqual([8314]);
  runtime.writeLog();
  expect(callLog.select(site.store)).toMatchObject([
    { extension: "TELL", outcome: "failed", times: 3 },
  ]);
  site.store.run("UPDATE submitted_calls SET state = 'waiting'");
  expect(checkSubmitted(site.store)).toMatchObject([{ number: 8320 }, { number: 8329 }]);
  expect(waitAfter(999)).toBeLessThanOrEqual(72 * 60 * 1000);
});

test("a rejection stops no event, and is not asked again", async () => {
  const site = await ordersSite();
  await addModule(
    site,
    "NO",
    `(_, { reject, submission }) => reject("No to attempt " + submission.attempt)`,
  );
  extend(site, "NO", "NO", { submit: "Y" });
  const { fire, runtime } = startHost(site);
  expect((await fire()).stopped).toBe(false);
  await workOnce(runtime);
  expect(site.store.all("SELECT state, message FROM submitted_calls")).toEqual([
    { state: "failed", message: "NO rejected the call: No to attempt 1" },
  ]);
});

test("a call waits for a lock, and one that cannot be stored is a failed call", async () => {
  const site = await submittingSite();
  const { fire } = startHost(site);
  site.store.run("BEGIN IMMEDIATE");
  const firing = fire();
  setTimeout(() => site.store.run("COMMIT"), 50);
  expect((await firing).stopped).toBe(false);
  site.store.run(
    "CREATE TRIGGER refuse BEFORE INSERT ON submitted_calls BEGIN SELECT raise(ABORT, 'no room'); END",
  );
  expect(await fire()).toMatchObject({
    stopped: true,
    calls: [{ outcome: "failed" }],
    message: expect.stringContaining("could not be stored: no room"),
  });
  expect(site.queued()).toHaveLength(1);
});

test.each([
  ["content = 'junk'", "cannot be read"],
  ["content = json_set(content, '$.parameters.AMOUNT', 'lots')", "AMOUNT"],
  ["content = json_set(content, '$.parameters.OTHER', '1')", "OTHER"],
  ["extension = 'PLAIN'", "no longer an event extension that is set to Submit"],
])("a row with %s is only data, and calls nothing", async (change, reason) => {
  const site = await submittingSite();
  extend(site, "PLAIN", "TELL", { condition: "", enabled: "N" });
  const { fire, runtime } = startHost(site);
  await fire();
  site.store.run(`UPDATE submitted_calls SET ${change}`);
  await workOnce(runtime);
  expect([site.queued()[0].message, site.received]).toEqual([expect.stringContaining(reason), []]);
});

test("a disabled extension's calls wait, and keep their attempts", async () => {
  const site = await submittingSite();
  const { fire, runtime } = startHost(site);
  await fire();
  alter(site, eventExtensionKind, site.row, { enabled: "N" });
  await workOnce(runtime);
  expect([site.queued(), site.received]).toMatchObject([[{ attempts: 0, state: "waiting" }], []]);
  alter(site, eventExtensionKind, site.row, { enabled: "Y" });
  makeDue(site);
  expect(await workOnce(runtime)).toEqual({ made: 1, failed: 0 });
});

test("workers share the calls, and take over only those of one that has ended or run out", async () => {
  const site = await submittingSite();
  const { fire, runtime } = startHost(site);
  await Promise.all(Array.from({ length: 43 }, (_, index) => fire({ NOTE: String(index) })));
  const queue = await runtime.setup.origin.queue();
  const ended = spawnSync("true").pid;
  const others = [
    ["ended", thisMachine(), 60_000],
    ["run out", "elsewhere", -1],
    ["busy", "elsewhere", 60_000],
  ];
  for (const [worker, machine, term] of others) {
    await queue.enrol({ worker, machine, pid: ended }, term);
    expect(await queue.exchange(worker, [], 1)).toHaveLength(1);
  }
  await Promise.all([1, 2, 3].map(() => workOnce(startHost(site).runtime)));
  expect(new Set(site.received.map(({ parameters }) => parameters.TEXT)).size).toBe(42);
  expect([site.received.length, site.queued()]).toMatchObject([42, [{ worker: "busy" }]]);
});

test("p98x work ends the call in progress before it obeys SIGTERM", async () => {
  let answer;
  const site = await submittingSite(() => new Promise((resolve) => (answer = resolve)));
  const worker = spawn(process.execPath, [cli, "work", ...site.flags]);
  onTestFinished(() => void worker.kill("SIGKILL"));
  await startHost(site).fire();
  await expect.poll(() => site.received).toHaveLength(1);
  worker.kill("SIGTERM");
  answer();
  expect([await once(worker, "exit"), site.queued()]).toEqual([[0, null], []]);
  expect(await p98x(["work", "--concurrency", "0", ...site.flags])).toMatchObject({ code: 2 });
});

test("a restore keeps the calls that wait now, and brings back none that were made", async () => {
  const site = await submittingSite();
  const { fire, runtime } = startHost(site);
  const backup = join(scratchFolder(), "backup");
  await fire({ NOTE: "made" });
  expect((await p98x(["backup", backup, ...site.flags])).code).toBe(0);
  await workOnce(runtime);
  await fire({ NOTE: "waiting" });
  expect((await p98x(["restore", backup, ...site.flags])).code).toBe(0);
  await workOnce(runtime);
  expect(site.received.map(({ parameters }) => parameters.TEXT)).toEqual(["made", "waiting"]);
});

test("extend --submit sets it, and says what will not come back", async () => {
  const site = await submittingSite();
  const words =
    "extend ORDERS JDES0005 AFTER --calls TELL --map TEXT=B:NOTE --map AMOUNT=I:TOTAL --submit";
  const extended = await p98x([...words.split(" "), ...site.flags]);
  expect(extended).toMatchObject({
    code: 0,
    stderr: expect.stringContaining("NOTE will not be changed"),
  });
  expect(site.store.get("SELECT submit FROM F98X01 WHERE extension = 'AFTER'")).toEqual({
    submit: "Y",
  });
});

test("a program that needs a terminal cannot be submitted", async () => {
  const site = await ordersSite();
  register(site, "EDIT", { kind: "EXTERNAL", target: "vi" });
  listParameters(site, "EDIT");
  expect(problemsOf(() => extend(site, "EDIT", "EDIT", { submit: "Y" }))).toMatchObject([
    { number: 8302, field: "submit" },
  ]);
});

test("a signed request verifies as a Standard Webhook with each key, submitted or not", async () => {
  const [old, fresh, other] = ["a", "b", "c"].map((letter) => `whsec_${btoa(letter.repeat(32))}`);
  onTestFinished(() => void vi.unstubAllEnvs());
  vi.stubEnv("HOOK_SECRET", `${old} ${fresh}`);
  const site = await submittingSite(undefined, { signingSecret: "${HOOK_SECRET}" });
  const { fire, runtime, session } = startHost(site);
  await fire({ NOTE: "año €" });
  await workOnce(runtime);
  await session.call("TELL");
  expect(site.received).toHaveLength(2);
  for (const { body, headers } of site.received) {
    for (const key of [old, fresh])
      expect(new Webhook(key).verify(body, headers).program).toBe("TELL");
    expect(() => new Webhook(other).verify(body, headers)).toThrow("No matching signature");
  }

  vi.stubEnv("HOOK_SECRET", "not-base64!");
  await expect(session.call("TELL")).rejects.toThrow(
    "${HOOK_SECRET} does not hold a signing secret",
  );
  expect(
    problemsOf(() => alter(site, programKind, { program: "TELL" }, { signingSecret: old })),
  ).toMatchObject([{ number: 8330 }]);
});
