import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { registerMembers } from "../../src/compile/register.ts";
import { newMember } from "../../src/extending/new-member.ts";
import { editorArguments } from "../../src/reports/editing.ts";
import { programs } from "../../src/store/tables/programs.ts";
import { p98x } from "../support/command.ts";
import { signOn } from "../support/driver.ts";
import { emptyEnvironment } from "../support/environment.ts";
import { writeSource } from "../support/hosting.ts";

test("each skeleton works as it stands", async () => {
  const { environment, admin } = emptyEnvironment();
  const env = { P98X_HOME: environment.home, P98X_ENV: environment.name };
  const run = (line) => p98x([...line.split(" "), "--user", "ADMIN"], { env });
  expect((await run("new module check")).stdout).toMatch(/JDESRC\/CHECK\.ts\n$/);
  await newMember(admin, { sort: "host", program: "ORDERS" });
  await run("extend ORDERS JDES0004 CHECKED --calls CHECK --enable");
  const fired = await run("fire ORDERS JDES0004 --data A --set AMOUNT=-1");
  expect(fired.stdout + fired.stderr).toContain("The amount is negative.");

  const screen = await signOn(environment);
  expect((await screen.type("6{Enter}{F13}NOTES{Tab}S{Enter}")).cursorLine).toMatch(
    /NOTES.*Current/,
  );
  expect((await screen.type("{F3}NOTES{Enter}Hello{Tab}5{Enter}")).message).toContain(
    "Hello: 5.00",
  );
});

test("a skeleton replaces nothing, and a refused one leaves nothing", async () => {
  const site = emptyEnvironment();
  const write = (program, more) => newMember(site.admin, { sort: "module", program, ...more });
  writeSource(site, "mine.mjs", "// Mine");
  await expect(write("MINE")).rejects.toThrow("(8651)");
  await expect(write("../UP")).rejects.toThrow("(2003)");
  await expect(write("LOST", { library: "NOWHERE" })).rejects.toThrow("(2330)");
  expect(programs.select(site.store)).toEqual([]);
  expect(existsSync(join(site.environment.folder, "source/CUSTOM/JDESRC/MINE.ts"))).toBe(false);

  const path = join(site.environment.home, "elsewhere");
  mkdirSync(path);
  await registerMembers(site.admin, { library: "OURS", path });
  expect((await write("THERE", { library: "OURS" })).file).toBe(join(path, "THERE.ts"));
});

/** A member with a fault on line 2, and an editor that notes its arguments and removes that line. */
async function broken() {
  const site = emptyEnvironment();
  const { file } = await newMember(site.admin, { sort: "module", program: "CHECK" });
  writeFileSync(file, readFileSync(file, "utf8").replace("\n", "\nconst two = ;\n"));
  const [editor, noted] = ["my editor", "noted"].map((name) => join(site.environment.home, name));
  writeFileSync(editor, `echo "$@" > '${noted}'; sed -i "\${1#+}d" "$2"`);
  vi.stubEnv("EDITOR", `sh '${editor}'`);
  onTestFinished(() => void vi.unstubAllEnvs());
  return { ...site, file, noted };
}

test.each([["{F6}"], ["{F12}", "12{Enter}"]])(
  "%s edits at the error, and compiles",
  async (...keys) => {
    const { environment, file, noted } = await broken();
    const screen = await signOn(environment, { start: "P9801" });
    await screen.type("14{Enter}");
    for (const each of keys) await screen.type(each);
    expect(screen.cursorLine).toContain("Current");
    expect(readFileSync(noted, "utf8")).toBe(`+2 ${file}\n`);
  },
);

test("over SSH the editor is refused", async () => {
  const { environment, noted } = await broken();
  const screen = await signOn(environment, { start: "P9801", remote: true });
  expect((await screen.type("14{Enter}{F6}")).message).toContain("(8653)");
  await screen.type("{F12}");
  expect((await screen.type("12{Enter}")).message).toContain("(8653)");
  expect(existsSync(noted)).toBe(false);
});

test("an editor is told the line in its own way", () => {
  expect(editorArguments("/usr/bin/code", "/a.ts", 3)).toEqual(["--goto", "/a.ts:3"]);
  expect(editorArguments("hx", "/a.ts", 3)).toEqual(["/a.ts:3"]);
  expect(editorArguments("vim", "/a.ts")).toEqual(["/a.ts"]);
});
