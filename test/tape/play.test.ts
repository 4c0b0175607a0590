import { readFileSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { p98x } from "../support/command.ts";
import { emptyEnvironment, scratchFolder } from "../support/environment.ts";
import { addOperator } from "../support/people.ts";
import { p98xInPty } from "../support/pty.ts";
import { Screen } from "../support/screen.ts";
import { menuFile, menuOf, programItem, writeFiles } from "../support/site-files.ts";

/** An environment, and a folder with one tape in it. */
function studio(tape) {
  const [site, cwd] = [emptyEnvironment(), scratchFolder()];
  writeFileSync(join(cwd, "t.tape"), tape);
  const words = ["play", "t.tape", ...site.flags];
  return {
    ...site,
    cwd,
    read: (name) => readFileSync(join(cwd, name), "utf8"),
    play: (more = [], env = {}) => p98x([...words, ...more], { cwd, env }),
    watch: (options = {}) => p98xInPty(words, { cwd, ...options }),
  };
}

describe("without a terminal", () => {
  test("a scratch copy has the menus of the default environment, as its original does", async () => {
    const { cwd, environment } = studio(`Type "G" Enter Wait /Site Menu/`);
    const menus = menuFile("", menuOf('key="site" label="Site Menu"', programItem("P98X00")));
    writeFiles(environment.home, { "default/menus/plugin-menu.xml": menus });
    const place = ["--home", environment.home, "--env", "other"];
    await p98x(["init", ...place]);
    const played = await p98x(["play", "t.tape", "--scratch", ...place], { cwd });
    expect(played).toMatchObject({ code: 0, stderr: "" });
  });

  test("it takes no time to sleep, takes screenshots, and prints the last screen", async () => {
    const { play, read } = studio(`
      Output demo.gif
      Sleep 60m Screenshot shots/menu.txt
      Type@1m "22" Enter Wait /Extensions Workbench/ Wait+Line /Program Name/ Screenshot wb.svg`);
    const { code, stdout, stderr } = await play();
    expect(code).toBe(0);
    expect(stdout.split("\n")).toHaveLength(25);
    expect(stdout).toMatch(/^ 98XWB +Extensions Workbench/);
    expect(stderr).toMatch(/^t.tape:2:7: warning: Output .*\(6050\)/);
    expect(read("shots/menu.txt")).toMatch(/^ G98X/);
    expect(read("wb.svg")).toContain(">Extensions Workbench</text>");
  });

  test("nothing runs while there is any error, and all are told", async () => {
    const { play, cwd } = studio("Screenshot a.txt\nEntr\nSleep x");
    const { code, stdout, stderr } = await play(["--cast", "a.cast"]);
    expect({ code, stdout }).toEqual({ code: 1, stdout: "" });
    expect(stderr).toMatch(/t.tape:2:1: [^]*t.tape:3:7: [^]*2 errors/);
    expect(readdirSync(cwd)).toEqual(["t.tape"]);
  });

  test("a Wait that fails gives its line and the screen, and ends the tape", async () => {
    const { play, cwd } = studio("Enter\nWait+Line@50ms /G98X/\nScreenshot a.txt");
    const { code, stderr } = await play();
    expect(code).toBe(1);
    expect(stderr).toMatch(/^t.tape:2:1: \/G98X\/ did not appear[^]*Selection or command/);
    expect(readdirSync(cwd)).toEqual(["t.tape"]);
  });

  test.each(["F3", "Ctrl+C", 'Type ".." Enter'])("keys after %s draw one warning", async (keys) => {
    const { code, stdout, stderr } = await studio(`${keys}\nType "22"\nEnter`).play();
    expect(code).toBe(0);
    expect(stdout).toContain("G98X");
    expect(stderr.match(/^.*6102.*/gm)).toEqual([expect.stringContaining("t.tape:2:1")]);
  });

  test("Set User signs on again, with that user's authority", async () => {
    const { play, admin } = studio(`Type "22" Enter Wait /Workbench +default ADMIN/
      Set User clerk Type "22" Enter Wait /G98X.*CLERK/
      Set User ADMIN Set Program P98X03 Wait /98X03.*ADMIN/
      Set User NOBODY`);
    addOperator(admin, "CLERK", {});
    const { code, stderr } = await play();
    expect(code).toBe(1);
    expect(stderr).toMatch(/^t.tape:4:7: .*NOBODY/);
  });

  test("Member needs an administrator, and never replaces a member", async () => {
    const { play, admin, cwd, environment } = studio("Member A.ts Set User CLERK\nMember B.ts");
    addOperator(admin, "CLERK", {});
    const folder = join(environment.folder, "source/CUSTOM/JDESRC");
    for (const name of ["A.ts", "B.ts"]) writeFileSync(join(cwd, name), "first");
    expect((await play()).stderr).toMatch(/^t.tape:2:1: .*administrator/i);
    writeFileSync(join(cwd, "A.ts"), "second");
    await play();
    expect(readdirSync(folder)).toEqual(["A.ts"]);
    expect(readFileSync(join(folder, "A.ts"), "utf8")).toBe("first");
  });

  test("screenshots that the tape turns off are taken only into a named folder", async () => {
    const { play, cwd, read } = studio("Set Screenshots false Screenshot a.txt");
    await play();
    expect(readdirSync(cwd)).toEqual(["t.tape"]);
    await play(["--screenshots", "out"]);
    expect(read("out/a.txt")).toContain("G98X");
  });

  test("a tape over 10 MB, a wrong date and a cast over the tape are refused", async () => {
    const { play, cwd, read } = studio("Enter");
    expect(await play(["--date", "2011/02/30"])).toMatchObject({ code: 2 });
    expect((await play(["--cast", "t.tape"])).stderr).toContain("(6106)");
    expect(read("t.tape")).toBe("Enter");
    writeFileSync(join(cwd, "t.tape"), "\n".repeat(10 * 2 ** 20 + 1));
    expect((await play()).stderr).toContain("10 MB");
  });
});

test("a cast is asciicast v2 in tape time, with captions and without what is hidden", async () => {
  const { play, read } = studio(`
    Caption@1s "First the menu" Hide Type "SECRET" Sleep 5 Ctrl+U Show
    Caption "Then the workbench" Type@100ms "22" Enter@300ms Sleep 2`);
  const { stdout } = await play(["--cast", "a.cast"]);
  await play(["--cast", "b.cast"], { TZ: "Asia/Tokyo", NO_COLOR: "1" });
  expect(read("a.cast")).toBe(read("b.cast"));
  expect(read("a.cast")).toMatch(/First the menu[^]*Then the workbench/);
  expect(read("a.cast")).not.toContain("SECRET");
  const [header, ...events] = read("a.cast").trimEnd().split("\n").map(JSON.parse);
  expect(header).toMatchObject({ version: 2, width: 80, height: 25 });
  expect([...new Set(events.map(([time]) => time))]).toEqual([0, 1, 1.1, 1.2, 3.5]);
  const screen = new Screen({ columns: header.width, rows: header.height });
  for (const [, code, bytes] of events) if (code === "o") screen.write(bytes);
  await screen.replayed();
  expect(screen.text.replace(/ +Then the workbench$/, "")).toBe(stdout);
});

describe("on a terminal", () => {
  test("it plays, pauses, steps a command at a time, and plays on", async () => {
    const screen = studio(`Caption "Watch" Sleep 60m Type@60m "22" Enter@0
      Caption "Done" Sleep 100ms`).watch({ rows: 30 });
    await screen.shows(/Watch/);
    screen.type(" ");
    await screen.shows("Paused");
    expect(screen.lines.slice(23, 26).join()).toMatch(/F24=More.*, +Watch, +Paused/);
    screen.type("{Enter}");
    await screen.shows("===> 22");
    screen.type("{Right}");
    await screen.shows("98XWB");
    expect(screen.text).toContain("Watch");
    screen.type(" ");
    expect(await screen.exited).toMatchObject({ exitCode: 0 });
    await screen.shows("98XWB");
    expect(screen.output).toContain("Done");
    expect(screen.emulator.buffer.active.type).toBe("normal");
  });

  test("a pause holds the last screen of a tape", async () => {
    const screen = studio('Sleep 60m Set Program P98XWB Caption "Next" Sleep 60m').watch();
    await screen.shows("G98X");
    screen.type(" ");
    await screen.shows("Paused");
    screen.type("{Enter}");
    await screen.shows(/98XWB[^]*Next/);
    screen.resize(80, 30);
    await expect.poll(() => screen.lines[25]).toContain("Paused");
    screen.type("{Enter}");
    expect(await screen.exited).toMatchObject({ exitCode: 0 });
  });

  test.each([
    ["q", 0],
    ["{Ctrl+C}", 130],
  ])("%s ends it", async (key, exitCode) => {
    const screen = studio('Wait@60m /never/ Type "22" Enter').watch();
    await screen.shows("G98X");
    screen.type(key);
    expect(await screen.exited).toMatchObject({ exitCode });
    expect(screen.output).not.toContain("98XWB");
  });

  test("one that is smaller than the tape's is refused", async () => {
    const screen = studio("Set Rows 40").watch();
    await screen.shows("80 columns and 40 rows");
    expect(await screen.exited).toMatchObject({ exitCode: 1 });
  });
});
