import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { cli, p98x } from "../support/command.ts";
import { emptyEnvironment, scratchFolder } from "../support/environment.ts";
import { p98xInPty, PtyScreen } from "../support/pty.ts";
import { terminfo } from "./terminfo.ts";

const menu = "Selection or command";

async function openMenu(options = {}) {
  const screen = p98xInPty(emptyEnvironment().flags, options);
  await screen.shows(menu);
  return screen;
}

/** Runs the screens from a shell that prints the terminal's settings before and after. */
async function openFromShell() {
  const folder = scratchFolder();
  const [pidFile, preload] = [join(folder, "pid"), join(folder, "preload.cjs")];
  writeFileSync(
    preload,
    `require("fs").writeFileSync(${JSON.stringify(pidFile)}, String(process.pid));
     process.on("SIGUSR2", () => { throw new Error("a crash on request"); });`,
  );
  const script = `seq 40; before=$(stty -g); "$@"; code=$?
    [ "$before" = "$(stty -g)" ] && echo "restored $code" || echo "damaged $code"; read done`;
  const command = [process.execPath, "--require", preload, cli, ...emptyEnvironment().flags];
  const screen = new PtyScreen("sh", ["-c", script, "sh", ...command]);
  await screen.shows(menu);
  return { screen, pid: Number(readFileSync(pidFile, "utf8")) };
}

describe("the terminal is restored, with its scrollback,", () => {
  test.each([
    ["F3", "{F3}", 0, ""],
    ["Ctrl+C", "{Ctrl+C}", 130, ""],
    ["SIGTERM", "SIGTERM", 143, ""],
    ["SIGHUP", "SIGHUP", 129, ""],
    ["a crash", "SIGUSR2", 1, "a crash on request"],
  ])("after %s", async (_name, cause, code, trace) => {
    const { screen, pid } = await openFromShell();
    expect(screen.emulator.modes).toMatchObject({ bracketedPasteMode: true });
    if (cause.startsWith("SIG")) process.kill(pid, cause);
    else screen.type(cause);
    await screen.shows(/restored|damaged/);
    expect(screen.text).toContain(`restored ${code}`);
    expect(screen.text).toContain(trace);
    const { modes, buffer } = screen.emulator;
    expect(modes).toMatchObject({ bracketedPasteMode: false, wraparoundMode: true });
    expect(buffer.active.type).toBe("normal");
    expect(buffer.active.getLine(0).translateToString(true)).toBe("1");
    expect(buffer.active.getLine(39).translateToString(true)).toBe("40");
    expect(screen.output.match(/\[\?25[hl]/g).at(-1)).toBe("[?25h");
  });
});

test("a closed terminal ends the process, even one that gets no SIGHUP", async () => {
  const ended = join(scratchFolder(), "ended");
  const script = `trap "" HUP; "$@"; echo $? > '${ended}'`;
  const command = [process.execPath, cli, ...emptyEnvironment().flags];
  const screen = new PtyScreen("sh", ["-c", script, "sh", ...command]);
  await screen.shows(menu);
  screen.process.destroy();
  await expect.poll(() => existsSync(ended) && readFileSync(ended, "utf8")).toBe("129\n");
});

test.each([[[]], [["keys"]]])("without a terminal, %j gives one line", async (words) => {
  const { code, stdout, stderr } = await p98x([...words, ...emptyEnvironment().flags]);
  expect({ code, stdout }).toEqual({ code: 1, stdout: "" });
  expect(stderr).toMatch(/^.*ssh -t.*\n$/);
});

test("keys names the keys of every terminal", async () => {
  const screen = p98xInPty(["keys"]);
  await screen.shows("Ctrl+C ends");
  const keys = terminfo.flatMap((entry) => entry.keys);
  screen.type(
    `${keys.map(([, bytes]) => bytes).join("")}\x1b[1;5Pa \x1b[200~b\rc\x1b[201~{Ctrl+C}`,
  );
  expect(await screen.exited).toMatchObject({ exitCode: 0 });
  const names = [...keys.map(([name]) => name), "a", "Space"].map((name) => `Key: ${name}`);
  await expect
    .poll(() => screen.output.match(/(Key|Paste): [^\r]+/g))
    .toEqual([...names, "Paste: b c"]);
});

test("keys that are typed before the process has started are kept, in order", async () => {
  const screen = p98xInPty(emptyEnvironment().flags);
  screen.type("22{Enter}{Ctrl+K}JDES");
  await screen.shows(/Extensions Workbench[^]*Event ID[ .]*JDES/);
});

test("a resize lays the screen out again, and a terminal that is too small loses no typing", async () => {
  const screen = await openMenu();
  screen.type("P98");
  await screen.shows("===> P98");
  screen.resize(40, 10);
  await screen.shows(/80/);
  expect(screen.text).not.toContain(menu);
  screen.type("XWB");
  screen.resize(100, 30);
  await expect.poll(() => screen.lines[27]).toContain("===> P98XWB");
});

test("under CI, Ink still hands over whole frames, styled, however fast they come", async () => {
  const screen = await openMenu({ env: { CI: "true", FORCE_COLOR: "0" } });
  screen.type(`${"22{Enter}{F3}".repeat(10)}22{Enter}{Ctrl+K}LAST`);
  await screen.shows(/Extensions Workbench[^]*LAST[^]*F24=More/);
  expect(screen.text).not.toContain(menu);
  expect(screen.cell(0, 1).isBold()).toBeTruthy();
  expect(screen.output.split("\x1b[2J")).toHaveLength(2);
});

test("NO_COLOR leaves attributes but no colour, and outside UTF-8 borders are ASCII", async () => {
  const screen = await openMenu({ env: { NO_COLOR: "1", LANG: "", LC_CTYPE: "" } });
  expect(screen.cell(21, 6).isUnderline()).toBeTruthy();
  screen.type("{F24}");
  await screen.shows(/\+-{20,}\+/);
  expect(screen.output).not.toMatch(/[[;][39]\d[;\d]*m|[^\0-~]/);
});

test("by default the text is green, and borders are lines", async () => {
  const screen = await openMenu();
  expect(screen.cell(20, 1).getFgColor()).toBe(2);
  screen.type("{F24}");
  await screen.shows(/└─{20,}┘/);
});

describe.each(["SIGTSTP", "SIGSTOP"])("after %s and fg", (signal) => {
  test("the terminal is set up again, at its new size", async () => {
    const pidFile = join(scratchFolder(), "pid");
    const command = [process.execPath, cli, ...emptyEnvironment().flags].join(" ");
    const screen = new PtyScreen("bash", ["--norc", "-i"], { env: { HISTFILE: "" } });
    screen.type(`sh -c 'echo $$ > ${pidFile}; exec ${command}'{Enter}`);
    await screen.shows(menu);
    process.kill(Number(readFileSync(pidFile, "utf8")), signal);
    await screen.shows("Stopped");
    if (signal === "SIGTSTP") expect(screen.emulator.buffer.active.type).toBe("normal");
    screen.resize(100, 30);
    screen.type("printf '\\033=\\033[4h'; fg{Enter}");
    await expect.poll(() => screen.lines[27]).toContain("===>");
    expect(screen.emulator.modes).toMatchObject({
      applicationKeypadMode: false,
      insertMode: false,
      bracketedPasteMode: true,
    });
    screen.type("{F24}");
    await screen.shows("Available Functions");
    screen.type("{Ctrl+C}");
    await expect.poll(() => screen.emulator.buffer.active.type).toBe("normal");
  });
});

test("keypad digits are read in application mode too", async () => {
  const screen = await openMenu();
  screen.type("\x1bOr\x1bOo\x1bOp\x1bOy\x1bOn");
  await screen.shows("===> 2/09.");
});
