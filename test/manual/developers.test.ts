import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { compileProgram } from "../../src/compile/compile.ts";
import { signOn } from "../support/driver.ts";
import { emptyEnvironment } from "../support/environment.ts";
import { register, startHost, writeSource } from "../support/hosting.ts";
import { example, examples, textOf } from "../support/manual.ts";
import { writeFiles } from "../support/site-files.ts";
import { rowsOf } from "../support/transfer.ts";
import { linesOf, readerOfDemo } from "./reader.ts";

test("the README's host prints what its comment says", async () => {
  const { cwd, run } = readerOfDemo();
  const code = example("README.md", "// host.mjs");
  writeFiles(cwd, { "host.mjs": code });
  expect(await run("node host.mjs")).toEqual({ stdout: code.split("// ").at(-1), stderr: "" });
});

test("a new member can be called at once", async () => {
  const { stdout } = await readerOfDemo().run(example("programs.md", "p98x new"));
  expect(stdout).toContain("12.50");
});

async function siteWith(code, record) {
  const site = emptyEnvironment();
  writeSource(site, "SAMPLE.ts", code);
  register(site, "SAMPLE", record);
  expect(await compileProgram(site.admin, "SAMPLE")).toMatchObject({ result: "ok" });
  return site;
}

test("the form asks for a reason, and then closes", async () => {
  const code = example("interactive-programs.md", "defineForm");
  const { environment } = await siteWith(code, { kind: "SCREEN", menu: "Y" });
  const screen = await signOn(environment);
  expect((await screen.type("SAMPLE{Enter}{Enter}")).text).toContain("Give a reason.");
  expect((await screen.type("Late{Enter}")).text).toContain("G98X");
});

test("the member rejects with its numbered message", async () => {
  const site = await siteWith(example("interactive-programs.md", "defineMessages"));
  await expect(startHost(site).session.call("SAMPLE")).rejects.toThrow(
    "ADMIN may not order. (10001)",
  );
});

test("script objects answer, built in or added", async () => {
  const { run, environment } = readerOfDemo();
  const [command, printed] = linesOf(example("script-objects.md", "```console"));
  expect((await run(command.slice(2))).stdout).toBe(`${printed}\n`);

  const files = examples("script-objects.md", "plugins/greeter/");
  writeFiles(environment.folder, Object.fromEntries(files.map(({ file, code }) => [file, code])));
  const [call] = /p98x call Greeter[^`]+/.exec(textOf("script-objects.md"));
  expect((await run(call)).stdout).toBe("Hello, Sales. You are number 1.\n");
});

test("RPG source is registered, read and replaced by a command", async () => {
  const site = readerOfDemo();
  await site.run(example("rpg.md", "p98x register"));
  const of = (table) => rowsOf(site, table).filter(({ program }) => program === "X550301");
  expect(of("F9801")).toMatchObject([{ kind: "COMMAND" }]);
  expect(of("F98016")).not.toEqual([]);
});

test("tapes play, and give a screenshot and animations", async () => {
  const { cwd, run } = readerOfDemo();
  expect((await run(example("tapes.md", "tour.tape"))).stdout).toContain("Extensions Workbench");
  await run(example("tapes.md", "--output"));
  writeFiles(cwd, { "off.tape": example("tapes.md", "```tape") });
  await run("p98x play off.tape");
  expect(readFileSync(join(cwd, "disabled.svg"), "utf8")).toContain("disabled");
  expect(readdirSync(cwd)).toEqual(expect.arrayContaining(["rule.gif", "rule.svg"]));
});

test("a session is recorded", async () => {
  const { cwd, open } = readerOfDemo();
  for (const line of linesOf(example("tapes.md", "--record"))) {
    await open(line, "G98X");
    expect(readFileSync(join(cwd, "mine.tape"), "utf8")).toContain("Set Keys 2");
  }
});
