import { spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { expect, onTestFinished, test } from "vitest";
import { WrittenNumber } from "../../src/model/native.ts";
import { Slot } from "../../src/runtime/slot.ts";
import { serve } from "../support/callee-kinds.ts";
import { cli, p98x } from "../support/command.ts";
import { addModule, extend, listParameters, register } from "../support/hosting.ts";
import { ordersSite } from "../support/sites.ts";

const request = (fields) => JSON.stringify({ program: "ORDERS", event: "JDES0004", ...fields });

async function streamed(site, lines, ...flags) {
  const input = lines.join("\n");
  const { stdout, stderr } = await p98x(["fire", "--stream", ...flags, ...site.flags], { input });
  return {
    replies: stdout
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line)),
    stderr,
  };
}

async function limitedSite() {
  const site = await ordersSite();
  const run = `({ AMOUNT }, { reject, userId }) => AMOUNT > 100 ? reject("Too much.") : { TEXT: userId }`;
  await addModule(site, "LIMIT", run);
  extend(site, "LIMIT", "LIMIT", { data: "A" });
  return site;
}

test("a key in the wrong case is refused, and other slips are warned of once", async () => {
  const { replies, stderr } = await streamed(await limitedSite(), [
    request({ data: "A", Variables: { TOTAL: 500 } }),
    request({ Data: "A" }),
    request({ signon: true }),
    ...[1, 2].map(() => request({ data: "ADD", varaibles: {}, id: 1 })),
    request({ event: "JDES0001", data: "F25" }),
    request({ event: "JDES0001", data: "f5" }),
    request({ event: "JDES0003", data: "A" }),
  ]);
  expect(replies.map(({ stopped, error }) => stopped && error)).toEqual([
    "Bad request: 'Variables' must be written variables. (8010)",
    "Bad request: 'Data' must be written data. (8010)",
    "Bad request: 'signon' must be written signOn. (8010)",
    ...Array(5).fill(false),
  ]);
  expect(stderr.trim().split("\n")).toEqual([
    "Request key 'varaibles' is not known, and is ignored. Did you mean variables? (8011)",
    "Request key 'id' is not known, and is ignored. It needs --concurrent. (8011)",
    "Event JDES0004 cannot have associated data 'ADD'. It has A, C or D. (8012)",
    "Event JDES0001 cannot have associated data 'F25'. It has F01 to F24. (8012)",
    "Event JDES0003 cannot have associated data 'A'. It has none. (8012)",
  ]);
});

test("numbers may have exponents, and a host may say which variables it has", async () => {
  const written = (number) =>
    `{"program":"ORDERS","event":"JDES0004","variables":{"NOTE":1e3,"TOTAL":${number}}}`;
  const declaring = (variables, declares = Object.keys(variables)) =>
    request({ data: "A", user: "Ann@example.com", variables, declares });
  const { replies } = await streamed(await limitedSite(), [
    ...["1.2345e3", "-25E-2", "null", "1e-3", "1e999999999"].map(written),
    declaring({ NOTE: "", TOTAL: 5, NEW: 1.5 }),
    declaring({ NOTE: "" }),
    declaring({ TOTL: 500 }, ["NOTE", "TOTAL"]),
  ]);
  expect(replies.map(({ stopped, message, variables }) => (stopped ? message : variables))).toEqual(
    [
      { NOTE: "1e3", TOTAL: "1234.50" },
      { NOTE: "1e3", TOTAL: "-0.25" },
      { NOTE: "1e3", TOTAL: "0.00" },
      "TOTAL: '0.001' does not fit P 9,2. (5026)",
      "TOTAL: '1e999999999' is not a number. (5026)",
      { NOTE: "Ann@example.com", TOTAL: "5.00", NEW: "1.5" },
      "Extension LIMIT failed: This host of ORDERS has no TOTAL. (5001)",
      "ORDERS has no variable TOTL. (5041)",
    ],
  );
});

test("a float's noise is dropped, as a Node host's is, and no digit that was meant", async () => {
  const written = (number) =>
    `{"program":"ORDERS","event":"JDES0004","variables":{"TOTAL":${number}}}`;
  const numbers = ["3.3000000000000003", "-0.7999999999999999", "1.005", "3.30000000000000000001"];
  const { replies } = await streamed(await limitedSite(), numbers.map(written));
  expect(replies.map(({ error, variables }) => error?.slice(-6) ?? variables.TOTAL)).toEqual([
    "3.30",
    "-0.80",
    "(5026)",
    "(5026)",
  ]);
  const wide = new Slot("WIDE", { type: "P", length: 30 });
  expect(() => wide.accept(new WrittenNumber("1234567890123456.5"))).toThrow("(5026)");
});

test("with --concurrent a slow call holds up no other, and all are answered before the end", async () => {
  const site = await ordersSite();
  let arrive;
  const arrived = new Promise((resolve) => (arrive = resolve));
  register(site, "SLOW", { kind: "HTTP", target: await serve((_, response) => arrive(response)) });
  listParameters(site, "SLOW");
  extend(site, "SLOW", "SLOW", { data: "A" });
  const child = spawn(process.execPath, [cli, "fire", "--stream", "--concurrent", ...site.flags]);
  onTestFinished(() => void child.kill());
  const exited = once(child, "exit");
  const replies = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  const next = async () => JSON.parse((await replies.next()).value);
  const lines = [{ id: "slow", data: "A" }, { id: 2, data: "C" }, { id: 3, user: 5 }, {}];
  child.stdin.end(lines.map(request).join("\n"));

  const early = [await next(), await next(), await next()];
  expect(Object.fromEntries(early.map(({ id, stopped }) => [id, stopped]))).toEqual({
    2: false,
    3: true,
    null: true,
  });
  (await arrived).end("{}");
  expect(await next()).toMatchObject({ id: "slow", calls: [{ outcome: "ok" }] });
  expect(await exited).toEqual([0, null]);
});
