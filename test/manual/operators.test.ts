import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { testCondition } from "../../src/api/index.ts";
import { demoEnvironment } from "../support/demo.ts";
import { signOn } from "../support/driver.ts";
import { example } from "../support/manual.ts";
import { writeFiles } from "../support/site-files.ts";
import { rowsOf } from "../support/transfer.ts";
import { linesOf, reader, readerOfDemo } from "./reader.ts";

test("the demo opens in each way, and fires without a terminal", async () => {
  const { open, run } = readerOfDemo();
  const [menu, program, user, setUp, ...others] = linesOf(example("demo.md", "--setup-only"));
  await open(menu, /G98X.*demo ADMIN/);
  await open(program, "Voucher Entry");
  await open(user, "demo OPERAR");
  await run([setUp, ...others].join("\n"));
  const { stdout } = await run(example("demo.md", "p98x fire"));
  expect(JSON.parse(stdout).variables.VDCRED).toBe("2500.00");
});

test("the first tutorial's rule refuses a voucher", async () => {
  const { environment } = demoEnvironment();
  const rule = linesOf(example("tutorial.md", "```rule")).join("{Tab}");
  const author = await signOn(environment, { start: "P04105" });
  await author.type(`{F24}exte{Enter}ARCAP{Tab}Argentine cap{Tab}${rule}{Tab}{Enter}`);
  const clerk = await signOn(environment, { user: "OPERAR", start: "P04105" });
  await clerk.fill({ action: "A", VDAN8: "1002", VDAG: "12000" });
  expect((await clerk.type("{Enter}")).text).toContain("A voucher of 12000.00 needs approval.");
});

test("the second tutorial's commands lead to a discount, with its tape for the screens", async () => {
  const { open, run, options } = reader();
  await open(example("tutorial.md", "p98x init"), "G98X");
  options.env.P98X_HOME = join(options.env.HOME, "p98x-tutorial");
  await run("p98x play fixtures/tapes/tutorial.tape");
  const { stdout } = await run(example("tutorial.md", "p98x fire"));
  expect(JSON.parse(stdout).variables.DISCOUNT).toBe("25.00");
});

test("the condition holds for the people that it names", async () => {
  const lines = linesOf(example("conditions.md", "ROSROL"));
  const people = [{ ULCTR: "UY" }, { ROSROL: "TAX" }, { ULCTR: "IT" }];
  expect(people.map((values) => testCondition(lines, values))).toEqual([true, true, false]);

  const { cwd, run } = reader();
  const code = example("conditions.md", "testCondition");
  writeFiles(cwd, {
    "test.mjs": code.replace(/^(testCondition.*); \/\/ true/m, "console.log($1)"),
  });
  expect((await run("NO_COLOR=1 node test.mjs")).stdout).toBe("true\n");
});

test("explain names what would run", async () => {
  const { stdout } = await readerOfDemo().run(example("operations.md", "p98x explain"));
  expect(stdout).toContain("Condition ARGENTINA is true");
});

test("the worker makes a submitted call", async () => {
  const site = readerOfDemo();
  await site.run(`p98x extend P04105 JDES0005 LATER --calls P55AUDIT --submit --enable \\
      --map VOUCHER=I:VDDOC --map AMOUNT=I:VDAG
    p98x fire P04105 JDES0005 --data A`);
  expect(rowsOf(site, "submitted_calls")).toHaveLength(1);
  const worker = spawn("bash", ["-c", example("operations.md", "p98x work")], site.options);
  const ended = once(worker, "exit");
  onTestFinished(() => (worker.kill(), ended));
  await expect.poll(() => rowsOf(site, "submitted_calls")).toEqual([]);
});
