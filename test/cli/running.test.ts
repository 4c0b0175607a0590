import { spawn } from "node:child_process";
import { createInterface } from "node:readline";
import { expect, onTestFinished, test } from "vitest";
import { conditionKind } from "../../src/records/kinds/condition.ts";
import { sshKeyKind } from "../../src/records/kinds/ssh-key.ts";
import { add } from "../../src/records/records.ts";
import { callCounts } from "../../src/store/tables/call-counts.ts";
import { cli, p98x } from "../support/command.ts";
import { demoEnvironment } from "../support/demo.ts";
import { shared } from "../support/environment.ts";
import { addModule, alter, extend, register, writeSource } from "../support/hosting.ts";
import { ordersSite } from "../support/sites.ts";
import { addOperator, grant } from "../support/people.ts";
import { publicKeyLine } from "../support/public-key.ts";

const withGreeting = shared(async () => {
  const site = await ordersSite();
  // It prints and leaves a timer, neither of which may disturb the command.
  const run = `({ TEXT }, { user, reject }) => {
    console.log("noise");
    setInterval(() => {}, 1000);
    return TEXT === "no" ? reject("Not this one.") : { TEXT: TEXT + " " + user };
  }`;
  await addModule(site, "GREET", run);
  add(site.admin, conditionKind, {
    condition: "MODERN",
    lines: [{ operation: "If", expression: "DATE GT 2011/04/25" }],
  });
  const row = extend(site, "GREET", "GREET", { condition: "MODERN" });
  return { ...site, row };
});

async function greetingSite() {
  const { row, ...site } = await withGreeting();
  return { site, row, run: (...args) => p98x([...args, ...site.flags]) };
}

test("fire prints what happened, counts the call, and exits 1 when the event is stopped", async () => {
  const { site, row, run } = await greetingSite();
  const fired = await run(
    "fire",
    "orders",
    "jdes4",
    "--data",
    "a",
    "--set",
    "note=a=b",
    "--set",
    "TOTAL=5-",
  );
  expect([fired.code, JSON.parse(fired.stdout)]).toEqual([
    0,
    {
      calls: [{ extension: "GREET", outcome: "ok" }],
      stopped: false,
      message: "",
      variables: { NOTE: "a=b ADMIN", TOTAL: "-5.00" },
    },
  ]);
  const rejected = await run("fire", "ORDERS", "JDES0004", "--set", "NOTE=no");
  expect([rejected.code, JSON.parse(rejected.stdout).message]).toEqual([1, "Not this one."]);
  expect(callCounts.find(site.store, row)).toMatchObject({ count: 2, rejections: 1 });
  for (const [args, code, number] of [
    [["ORDERS"], 2, "Usage"],
    [["ORDERS", "JDES0004", "--set", "NOTE"], 2, "5061"],
    [["ORDERS", "JDES0004", "--set", "OTHER=1"], 1, "5041"],
    [["ORDERS", "CUSP0001"], 1, "2302"],
    [["ORDERS", "JDES0007"], 0, "5063"],
  ]) {
    expect(await run("fire", ...args)).toMatchObject({
      code,
      stderr: expect.stringContaining(number),
    });
  }
});

test("fire --stream answers every line, bad ones too, and keeps a sign-on until asked", async () => {
  const { site } = await greetingSite();
  const child = spawn(process.execPath, [cli, "fire", "--stream", ...site.flags]);
  onTestFinished(() => void child.kill());
  const replies = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  const send = async (line) => {
    child.stdin.write(`${line}\r\n`);
    return JSON.parse((await replies.next()).value);
  };
  const ask = (fields) => send(JSON.stringify({ program: "ORDERS", event: "JDES0004", ...fields }));

  expect((await ask({ user: "clerk", variables: { NOTE: "hi", TOTAL: 7 } })).variables).toEqual({
    NOTE: "hi CLERK",
    TOTAL: "7.00",
  });
  for (const line of [
    "{",
    "[]",
    "{}",
    `"${"x".repeat(2 ** 20)}"`,
    `{"program": 1, "event": "JDES0004"}`,
  ]) {
    expect(await send(line)).toMatchObject({
      stopped: true,
      error: expect.stringContaining("(5060)"),
    });
  }
  expect((await ask({ user: "CLERK", variables: { TOTAL: [] } })).error).toContain("(8003)");
  const withNumbers = (variables) =>
    send(
      `{"program": "ORDERS", "event": "JDES0007", "user": "CLERK", "variables": {${variables}}}`,
    );
  expect((await withNumbers(`"TOTAL": -0.1, "NOTE": "\\"5\\" 6"`)).variables).toEqual({
    NOTE: '"5" 6',
    TOTAL: "-0.10",
  });
  expect((await withNumbers(`"NOTE": 9007199254740993`)).variables.NOTE).toBe("9007199254740993");
  expect((await withNumbers(`"TOTAL": 0.10000000000000000001`)).error).toContain("(5026)");
  alter(
    site,
    conditionKind,
    { condition: "MODERN" },
    { lines: [{ operation: "If", expression: "DATE LT 2000/01/01" }] },
  );
  expect((await ask({})).calls).toEqual([]);
  expect((await ask({ user: "CLERK" })).calls).toHaveLength(1);
  expect((await ask({ user: "CLERK", signOn: true })).calls).toEqual([]);
  child.stdin.end();
  await expect.poll(() => child.exitCode).toBe(0);
});

test("fire says when no extension has the associated data", async () => {
  const { flags } = demoEnvironment();
  expect(await p98x(["fire", "P04105", "JDES0001", ...flags])).toMatchObject({
    code: 0,
    stderr: expect.stringContaining("They have: F13, F14, F15, F16. (5065)"),
  });
  expect((await p98x(["fire", "P04105", "JDES0002", ...flags])).stderr).not.toContain("5065");
  expect((await p98x(["fire", "P04105", "JDES1", "--data", "f15", ...flags])).stderr).toBe("");
});

test("--read-only runs no program", async () => {
  const { site, run } = await greetingSite();
  for (const words of ["call GREET", "call P98X_Map.GetCount", "fire ORDERS JDES0004"]) {
    const refused = { code: 1, stdout: "", stderr: expect.stringContaining("(2808)") };
    expect(await run(...words.split(" "), "--read-only")).toEqual(refused);
  }
  const input = '{"program": "ORDERS", "event": "JDES0004"}';
  const { stdout } = await p98x(["fire", "--stream", "--read-only", ...site.flags], { input });
  expect(JSON.parse(stdout)).toMatchObject({ calls: [], error: expect.stringContaining("(2808)") });
});

test("explain answers for a user and a date, and calls nothing", async () => {
  const { site, run } = await greetingSite();
  const explained = async (date) =>
    JSON.parse((await run("explain", "ORDERS", "JDES0004", "--as", "CLERK", "--date", date)).stdout)
      .extensions;
  expect(await explained("2011-04-26")).toMatchObject([{ extension: "GREET", runs: true }]);
  expect(await explained("2011/04/25")).toMatchObject([
    { runs: false, reason: expect.stringContaining("DATE GT 2011/04/25, met '2011/04/25'") },
  ]);
  expect((await run("explain", "ORDERS", "JDES0004", "--date", "2011/02/30")).code).toBe(2);
  expect(callCounts.select(site.store)).toEqual([]);
});

test("call prints a program's parameters, or a method's result", async () => {
  const { run } = await greetingSite();
  expect((await run("call", "greet", "hi", "-1.5")).stdout).toBe(
    "TEXT    hi ADMIN\nAMOUNT  -1.50\n",
  );
  expect(await run("call", "GREET", "no")).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("Not this one. (5003)"),
  });
  expect((await run("call", "GREET", "a", "1", "extra")).stderr).toContain("(5043)");
  expect((await run("call", "P98X_NumberUtil.ToWords", "104")).stdout).toMatch(
    /^one hundred (and )?four\n$/i,
  );
});

test("compile *ALL goes on past a failure, and names its file and line", async () => {
  const { site, run } = await greetingSite();
  register(site, "BROKEN");
  writeSource(site, "BROKEN.ts", "\nlet let;");
  const { code, stdout, stderr } = await run("compile", "*all", "--json");
  expect([code, JSON.parse(stdout).map(({ result }) => result)]).toEqual([
    1,
    ["failed", "ok", "ok"],
  ]);
  expect(stderr).toMatch(/BROKEN\.ts:2:5: [^]*\n2 compiled, 1 failed\. \(4055\)\n$/);
  expect(await run("compile", "greet")).toEqual({
    code: 0,
    stdout: "GREET compiled: 0 events and 0 variables exported. (4001)\n",
    stderr: "",
  });
  addOperator(site.admin, "CLERK", { "*ALL": "inquire add change delete run" });
  expect((await p98x(["compile", "GREET", ...site.flags.slice(0, -1), "CLERK"])).stderr).toContain(
    "(2206)",
  );
});

test("over SSH, running needs authority, and a request cannot choose its user", async () => {
  const { site } = await greetingSite();
  addOperator(site.admin, "CLERK");
  const { fingerprint } = add(site.admin, sshKeyKind, {
    user: "CLERK",
    publicKey: publicKeyLine(),
  }).record;
  const session = ["ssh-session", "--key", fingerprint, ...site.flags.slice(0, -1), "CLERK"];
  const remotely = (command, input = "") =>
    p98x(session, { env: { SSH_ORIGINAL_COMMAND: command }, input });
  for (const command of [
    "fire ORDERS JDES0004",
    "call GREET",
    "call P98X_NumberUtil.ToWords 1",
    "explain ORDERS JDES0004",
  ]) {
    expect(await remotely(command)).toMatchObject({
      code: 1,
      stdout: "",
      stderr: expect.stringContaining("(2205)"),
    });
  }
  grant(site.admin, "CLERK", "ORDERS", "run add change delete");
  const lines = [{}, { user: "ADMIN" }, { role: "BOSS" }, { program: "GREET" }].map((fields) =>
    JSON.stringify({ program: "ORDERS", event: "JDES0004", ...fields }),
  );
  const { stdout } = await remotely("fire --stream", lines.join("\n"));
  const replies = stdout
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
  expect(replies.map(({ error, variables }) => error?.slice(-6) ?? variables.NOTE)).toEqual([
    " CLERK",
    "(5062)",
    "(5062)",
    "(2205)",
  ]);
});

test("calling a library names its procedures", async () => {
  const { stderr } = await p98x(["call", "P55AP", ...demoEnvironment().flags]);
  expect(stderr).toMatch(/^P55AP is a library\. Call one of its procedures: \w.*\(5066\)/);
});
