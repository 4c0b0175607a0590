import { expect, test } from "vitest";
import { appendToLog, callLog } from "../../src/store/tables/call-log.ts";
import { addScript } from "../support/callee-kinds.ts";
import { p98x } from "../support/command.ts";
import { signOn } from "../support/driver.ts";
import { addModule, extend, listParameters, startHost } from "../support/hosting.ts";
import { ordersSite } from "../support/sites.ts";
import { writeSource } from "../support/hosting.ts";

const rates = `${"// A note.\n".repeat(38)}export function rateOf(code: string): number {
  throw new Error("No rate", { cause: new RangeError(code) });
}`;

test("a throw is traced to its line, by call and by the call log", async () => {
  const site = await ordersSite();
  const file = writeSource(site, "tax rates/rates.ts", rates);
  await addModule(
    site,
    "TAX",
    `() => void rateOf("AR")`,
    `import { rateOf } from "./tax rates/rates.ts";`,
  );
  await addModule(site, "OUTER", `async (_, { call }) => void (await call("TAX", {}))`);
  const { stderr } = await p98x(["call", "OUTER", ...site.flags]);
  expect(stderr.split("\n").slice(0, 4)).toEqual([
    expect.stringContaining("TAX failed: No rate"),
    `    at rateOf (${file}:40:9)`,
    expect.stringMatching(/run \(.*JDESRC\/TAX\.ts:3:\d+\)$/),
    "    Caused by: AR",
  ]);
  expect(stderr).toMatch(/OUTER\.ts:3:\d+\)\n$/);

  extend(site, "VAT", "TAX");
  const { fire, runtime } = startHost(site);
  await fire();
  runtime.writeLog();
  const screen = await signOn(site.environment, { start: "P98XWB" });
  await screen.type("11{Enter}{Enter}");
  expect(screen.text).toContain("at rateOf (source/CUSTOM/JDESRC/tax rates/rates.ts:40:9)");
  await screen.type("{F6}");
  expect(screen.lineWith("No rate")).toContain("40>  throw new Error");
  await screen.type("{F12}{F12}1{Enter}");
  expect(screen.text).toContain("CUSTOM/JDESRC/tax rates/rates.ts  line 40");
});

test("a command's crash keeps its frames, and no frame opens a file outside the libraries", async () => {
  const site = await ordersSite();
  addScript(site, "JOB", "COMMAND", "\nnull.total;");
  listParameters(site, "JOB");
  extend(site, "RUN", "JOB");
  const { fire, runtime } = startHost(site);
  await fire();
  runtime.writeLog();
  const [entry] = callLog.select(site.store);
  expect(entry.stack).toMatch(/^at .*JOB\.cjs:2:6\)$/);

  const outside = `at ${site.environment.folder}/source/CUSTOM/../../JOB.cjs:1:1`;
  appendToLog(site.store, [{ ...entry, stack: outside }]);
  const screen = await signOn(site.environment, { start: "P98XWB" });
  await screen.type("11{Enter}1{Enter}");
  expect(screen.text).toContain("names no line of a member");
});
