import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { constants } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { describe, expect, onTestFinished, test } from "vitest";
import { callCounts } from "../../src/store/tables/call-counts.ts";
import { callLog } from "../../src/store/tables/call-log.ts";
import { cli, p98x } from "../support/command.ts";
import { emptyEnvironment, shared } from "../support/environment.ts";
import { addModule, extend } from "../support/hosting.ts";
import { ordersSite } from "../support/sites.ts";
import { addOrdersForm } from "../support/members.ts";
import { isRunning } from "../support/processes.ts";
import { p98xInPty } from "../support/pty.ts";

/** The note that it is passed says how it misbehaves. */
const unruly = `({ TEXT }, { folder }) => {
  const loop = () => { fs.writeFileSync(folder + "/pid", String(process.pid)); for (;;); };
  const never = new Promise(() => {});
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  const shy = Object.defineProperty(new Error(), "message", { get() { throw proxy; } });
  return {
    FINE() {},
    REJECT() { void fs.promises.readFile("/absent/file"); },
    TIMER() { setTimeout(() => { throw "late"; }); },
    "TIMER FIRST"() { setTimeout(() => { throw new Error("early"); }); return never; },
    PROXY() { throw proxy; },
    "PROXY REJECTED"() { return Promise.reject(proxy); },
    "PROXY IN TIMER"() { setTimeout(() => { throw proxy; }); return never; },
    "GETTER IN TIMER"() { setTimeout(() => { throw shy; }); return never; },
    EXIT() { process.exit(0); },
    "EXIT CAUGHT"() { try { process.exit(0); } catch {} },
    "EXIT IN TIMER"() { setTimeout(() => process.exit(0)); return never; },
    ABORT() { process.abort(); },
    LOOP: loop,
    "LOOP LATER"() { setTimeout(loop, 30); },
    async NOISE() {
      console.log("noise by console");
      process.stdout.write("noise by stream \\x1b[2J\\n");
      process.stderr.write("noise by stderr\\n");
      fs.writeSync(1, "noise by number\\n");
      fs.appendFileSync("/dev/stdout", "noise by path\\n");
      execSync("echo noise by a command", { stdio: "inherit" });
      const child = spawn("echo", ["noise by a child"], { stdio: "inherit" });
      await new Promise((closed) => child.on("close", closed));
      process.stdout.end();
      setInterval(() => {}, 1000);
    },
  }[TEXT]();
}`;

function addUnruly(site) {
  const imports = `import fs from "node:fs"; import { execSync, spawn } from "node:child_process";`;
  return addModule(site, "UNRULY", unruly, imports).then(() => extend(site, "BAD", "UNRULY"));
}

const withUnruly = (build) =>
  shared(async () => {
    const site = await build();
    await addUnruly(site);
    return site;
  });
const unrulySite = withUnruly(ordersSite);

async function loopingProcess({ environment }) {
  const file = join(environment.folder, "pid");
  await expect.poll(() => existsSync(file) && readFileSync(file, "utf8")).toBeTruthy();
  return readFileSync(file, "utf8");
}

function startStream(site) {
  const child = spawn(process.execPath, [cli, "fire", "--stream", ...site.flags]);
  onTestFinished(() => void child.kill("SIGKILL"));
  const lines = createInterface(child.stdout)[Symbol.asyncIterator]();
  const stream = {
    child,
    stderr: "",
    send(NOTE) {
      const request = { program: "ORDERS", event: "JDES0004", data: "A", variables: { NOTE } };
      child.stdin.write(`${JSON.stringify(request)}\n`);
    },
    async fire(NOTE) {
      stream.send(NOTE);
      return JSON.parse((await lines.next()).value);
    },
  };
  child.stderr.on("data", (text) => (stream.stderr += text));
  return stream;
}

describe("the stream", () => {
  test("logs what a call left behind against its extension, and goes on", async () => {
    const site = await unrulySite();
    const stream = startStream(site);
    for (const note of ["REJECT", "TIMER"]) expect((await stream.fire(note)).stopped).toBe(false);
    await expect
      .poll(() =>
        callLog
          .where(site.store, { extension: "BAD" })
          .map(({ message }) => message)
          .sort(),
      )
      .toEqual([
        expect.stringMatching(/^UNRULY did not await a promise, which failed: ENOENT.*\(5701\)$/),
        "UNRULY threw from a timer or a callback: late (5702)",
      ]);
    expect(callCounts.select(site.store)).toMatchObject([{ count: 2, failures: 2 }]);
    expect(stream.stderr).toContain("(5701)");

    const fatal = {
      "TIMER FIRST": "early",
      EXIT: "process.exit",
      "EXIT CAUGHT": "process.exit",
      "EXIT IN TIMER": "process.exit",
      ABORT: "process.abort",
    };
    for (const [note, reason] of Object.entries(fatal)) {
      expect(await stream.fire(note)).toMatchObject({
        stopped: true,
        message: expect.stringContaining(reason),
      });
    }
    expect((await stream.fire("FINE")).stopped).toBe(false);
  });

  test("outlives a thrown value that cannot be inspected", async () => {
    const stream = startStream(await unrulySite());
    for (const note of ["PROXY", "PROXY REJECTED", "PROXY IN TIMER", "GETTER IN TIMER"]) {
      expect(await stream.fire(note)).toMatchObject({
        calls: [{ outcome: "failed" }],
        message: expect.stringContaining("a value that has no text"),
      });
    }
    expect((await stream.fire("FINE")).stopped).toBe(false);
  });

  test("has only replies on stdout, and ends though a timer is left", async () => {
    const stream = startStream(await unrulySite());
    for (const note of ["NOISE", "FINE"]) expect((await stream.fire(note)).stopped).toBe(false);
    stream.child.stdin.end();
    expect(await once(stream.child, "close")).toEqual([0, null]);
    expect(stream.stderr.match(/(?<=noise by )[a-z ]*[a-z]/g)).toEqual([
      "console",
      "stream",
      "stderr",
      "number",
      "path",
      "a child",
    ]);
    expect(stream.stderr).not.toContain("\x1b");
  });

  test.each([
    ["LOOP", "SIGINT"],
    ["LOOP LATER", "SIGTERM"],
  ])("in a %s is ended by %s", async (note, signal) => {
    const site = await unrulySite();
    const { child, send } = startStream(site);
    send(note);
    await loopingProcess(site);
    child.kill(signal);
    expect(await once(child, "exit")).toEqual([null, signal]);
  });
});

test("check gives its JSON and ends, whatever a plug-in does as it loads", async () => {
  const site = emptyEnvironment();
  const folder = join(site.environment.folder, "plugins/x");
  mkdirSync(join(folder, "ReportScriptObjects"), { recursive: true });
  const code = `import { stdout, exit } from "node:process";
    stdout.write("noise"); setInterval(() => {}, 1000); Promise.reject(1); exit(0);`;
  writeFileSync(join(folder, "x.mjs"), code);
  writeFileSync(
    join(folder, "ReportScriptObjects/x.xml"),
    "<ScriptObjectsData><ScriptObjects><ScriptObjectData><Name>X</Name><Assembly>x</Assembly><Class>X</Class></ScriptObjectData></ScriptObjects></ScriptObjectsData>",
  );
  const checked = await p98x(["check", "--json", ...site.flags]);
  expect(checked.code).toBe(1);
  expect(JSON.parse(checked.stdout).findings[0].text).toContain("called process.exit");
});

describe("a screen", () => {
  async function formSite() {
    const site = emptyEnvironment();
    const enter = `enter({ update, variables: { NOTE }, inform, folder }) {
      if (NOTE === "OWN EXIT") process.exit(0);
      if (NOTE === "OWN LOOP") for (require("node:fs").writeFileSync(folder + "/pid", String(process.pid)); ; );
      return update("A", () => inform("Saved " + NOTE));
    }`;
    await addOrdersForm(site, enter);
    return site;
  }

  const unrulyFormSite = withUnruly(formSite);

  async function openForm() {
    const site = await unrulyFormSite();
    const screen = p98xInPty(["ORDERS", ...site.flags]);
    await screen.shows("Note");
    return { site, screen, enter: (note) => screen.type(`{Ctrl+U}${note}{Enter}`) };
  }

  test("is neither written on nor ended by a program", async () => {
    const { site, screen, enter } = await openForm();
    let received = "";
    screen.process.onData((bytes) => (received += bytes));
    for (const note of ["NOISE", "TIMER", "REJECT"]) {
      enter(note);
      await screen.shows(new RegExp(`Saved ${note}|UNRULY`));
    }
    await expect.poll(() => callLog.select(site.store)).toHaveLength(2);
    enter("OWN EXIT");
    await screen.shows("ORDERS called process.exit");
    expect(received).not.toContain("noise");
  });

  test("that loops is ended by SIGTERM", async () => {
    const { site, screen, enter } = await openForm();
    enter("LOOP");
    const pid = await loopingProcess(site);
    screen.process.kill("SIGTERM");
    await expect.poll(() => isRunning(pid)).toBe(false);
  });

  test("that loops in its own code ends when its terminal has gone", async () => {
    const { site, screen, enter } = await openForm();
    enter("OWN LOOP");
    const pid = await loopingProcess(site);
    screen.process.destroy();
    await expect.poll(() => isRunning(pid)).toBe(false);
    // It is not left to spin for as long as end events may take.
    expect((await screen.exited).signal).toBe(constants.signals.SIGALRM);
  });
});
