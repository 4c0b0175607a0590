import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { performance } from "node:perf_hooks";
import { promisify } from "node:util";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { checkEnvironment } from "../../src/check/check.ts";
import { programKind } from "../../src/records/kinds/program.ts";
import { packageFile } from "../../src/store/package-files.ts";
import { callLog, distinctFailures, keptEntries } from "../../src/store/tables/call-log.ts";
import { addScript } from "../support/callee-kinds.ts";
import { signOn } from "../support/driver.ts";
import {
  addModule,
  alter,
  extend,
  listParameters,
  orders,
  register,
  startHost,
} from "../support/hosting.ts";
import { ordersSite } from "../support/sites.ts";
import { isRunning } from "../support/processes.ts";

const numbers = (messages) => messages.map(({ number }) => number);

describe("an extension that keeps failing", () => {
  async function failingHost() {
    const site = await ordersSite();
    const run = `({ TEXT }, { reject }) => {
      if (TEXT === "no") reject("No.");
      if (TEXT !== "fine") throw new Error(TEXT);
    }`;
    await addModule(site, "CALLED", run);
    extend(site, "NOISY", "CALLED");
    extend(site, "RARE", "CALLED", { event: "JDES0005" });
    return { site, ...startHost(site) };
  }

  test("is one entry, one report, a finding and a mark on the workbench, until it works", async () => {
    const { site, fire, runtime, reports } = await failingHost();
    for (let count = 1; count <= 50; count++) {
      await fire({ NOTE: "down" });
      if (count % 10 === 0) runtime.writeLog();
    }
    expect(callLog.select(site.store)).toMatchObject([
      { times: 50, since: expect.stringMatching(/Z$/) },
    ]);
    expect(numbers(reports)).toEqual([5710]);
    const findings = async () =>
      (await checkEnvironment(site.admin)).filter(({ number }) => number === 5710);
    expect(await findings()).toMatchObject([
      { text: "Extension NOISY of ORDERS has failed 50 times in a row: down" },
    ]);
    expect((await signOn(site.environment, { start: "P98XWB" })).text).toMatch(/NOISY .* FAILING/);
    expect((await signOn(site.environment, { start: "P98X09" })).text).toContain(
      "50x Extension NOISY",
    );

    await fire({ NOTE: "fine" });
    runtime.writeLog();
    expect([numbers(reports), await findings()]).toEqual([[5710, 5711], []]);
  });

  test("pushes nothing else out of the log, with changing words or with rejections", async () => {
    const { site, fire, runtime, session } = await failingHost();
    await session.attach("ORDERS", orders, { NOTE: "the rare one" }).fire("JDES0005", "A");
    for (let count = 0; count < 100; count++) await fire({ NOTE: `order ${count}` });
    runtime.writeLog();
    const failures = callLog.where(site.store, { extension: "NOISY" });
    expect(failures).toHaveLength(distinctFailures);
    expect(failures.reduce((sum, { times }) => sum + times, 0)).toBe(100);

    for (let count = 1; count <= keptEntries + 1000; count++) {
      await fire({ NOTE: "no" });
      if (count % 1000 === 0) runtime.writeLog();
    }
    expect(callLog.select(site.store)).toHaveLength(keptEntries);
    expect(callLog.where(site.store, { extension: "RARE" })).toHaveLength(1);
  });
});

test("a program that keeps timing out fails at once, still stops the event, and is tried again", async () => {
  const site = await ordersSite();
  await addModule(
    site,
    "CALLED",
    `({ TEXT }) => TEXT === "hang" ? new Promise(() => {}) : undefined`,
  );
  alter(site, programKind, { program: "CALLED" }, { timeout: 1 });
  extend(site, "GUARD", "CALLED");
  const { fire } = startHost(site);
  await Promise.all([1, 2, 3].map(() => fire({ NOTE: "hang" })));
  expect(await fire()).toMatchObject({
    stopped: true,
    message: expect.stringContaining("was not called"),
  });

  const clock = vi.spyOn(performance, "now").mockReturnValue(performance.now() + 5000);
  onTestFinished(() => clock.mockRestore());
  expect([(await fire()).stopped, (await fire()).stopped]).toEqual([false, false]);
});

describe("a RESIDENT", () => {
  async function residentHost(record) {
    const site = await ordersSite();
    const script = `require("readline").createInterface({ input: process.stdin }).on("line", (line) => {
      const { id, parameters } = JSON.parse(line);
      setTimeout(() => console.log(JSON.stringify({ id, message: String(process.pid) })), Number(parameters.AMOUNT));
    });`;
    addScript(site, "CALLED", "RESIDENT", script, record);
    listParameters(site, "CALLED");
    extend(site, "RUN", "CALLED");
    return startHost(site);
  }

  test("that is overloaded refuses what it cannot start in time, and is not killed", async () => {
    const { fire } = await residentHost({ timeout: 3 });
    const { message: pid } = await fire();
    const burst = await Promise.all(Array.from({ length: 30 }, () => fire({ TOTAL: "200" })));
    expect(burst[0].message).toBe(pid);
    expect(burst.at(-1).message).toContain("too busy to answer within 3 s, so it was not called");
    expect((await fire()).message).toBe(pid);
  });

  test("starts its other instances only when calls overlap", async () => {
    const { fire } = await residentHost({ instances: 3 });
    expect((await fire()).message).toBe((await fire()).message);
    const burst = await Promise.all(Array.from({ length: 9 }, () => fire()));
    expect(new Set(burst.map(({ message }) => message)).size).toBe(3);
  });
});

describe("a library host", () => {
  function hostScript({ environment }, options, body) {
    const code = `import { open } from ${JSON.stringify(packageFile("dist/index.js"))};
      const environment = open({ home: ${JSON.stringify(environment.home)}, env: "default", ...${JSON.stringify(options)} });
      const fire = (NOTE) => environment.signOn("ADMIN").attach("ORDERS", ${JSON.stringify(orders)}, { NOTE }).fire("JDES0004", "A");
      ${body}`;
    return ["--input-type=module", "-e", code];
  }
  const run = (file, words) => promisify(execFile)(file, words).catch((failure) => failure);

  test("contains its guests only when it asks to, and keeps its own faults", async () => {
    const site = await ordersSite();
    await addModule(
      site,
      "CALLED",
      `({ TEXT }) => TEXT === "exit" ? process.exit(0) : void Promise.reject(new Error("stray"))`,
    );
    extend(site, "BAD", "CALLED");
    const body = `await fire("reject"); await new Promise(setImmediate);
      console.log((await fire("exit")).stopped); throw new Error("the host's own");`;
    const plain = await run(process.execPath, hostScript(site, {}, body));
    expect(plain).toMatchObject({
      code: 1,
      stdout: "",
      stderr: expect.stringContaining("Error: stray"),
    });
    const contained = await run(process.execPath, hostScript(site, { contain: true }, body));
    expect(contained).toMatchObject({ code: 1, stdout: "true\n" });
    expect(contained.stderr).toMatch(/p98x: CALLED did not await.*Error: the host's own/s);
  });

  test("that is killed takes its called processes with it", async () => {
    const site = await ordersSite();
    register(site, "CALLED", {
      kind: "COMMAND",
      target: `sh -c "cat >/dev/null; sleep 100 & echo $! > pid; wait"`,
    });
    listParameters(site, "CALLED");
    extend(site, "RUN", "CALLED");
    const host = spawn(process.execPath, hostScript(site, {}, "await fire()"));
    const file = join(site.environment.folder, "pid");
    const pid = () => (existsSync(file) ? readFileSync(file, "utf8").trim() : "");
    await expect.poll(pid).toBeTruthy();
    expect(isRunning(pid())).toBe(true);
    host.kill("SIGKILL");
    await once(host, "exit");
    await expect.poll(() => isRunning(pid())).toBe(false);
  });

  test("that runs out of descriptors fails those calls, and works when it has some again", async () => {
    const site = await ordersSite();
    register(site, "CALLED", { kind: "COMMAND", target: "true" });
    listParameters(site, "CALLED");
    extend(site, "RUN", "CALLED");
    const body = `const fs = await import("node:fs");
      for (const round of ["first call", "later call"]) {
        const held = [];
        try { for (;;) held.push(fs.openSync("/dev/null")); } catch {}
        const starved = await fire();
        held.forEach((each) => fs.closeSync(each));
        console.log(/too many files/.test(starved.message), (await fire()).stopped);
      }`;
    const limited = ["-c", 'ulimit -n 128; exec "$@"', "sh", process.execPath];
    expect((await run("sh", [...limited, ...hostScript(site, {}, body)])).stdout).toBe(
      "true false\ntrue false\n",
    );
  });
});
