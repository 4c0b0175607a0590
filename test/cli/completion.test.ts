import { spawnSync } from "node:child_process";
import { mkdirSync, readdirSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { commandTable } from "../../src/cli/command-table.ts";
import { complete } from "../../src/cli/completion/complete.ts";
import { cli, p98x } from "../support/command.ts";
import { demoEnvironment } from "../support/demo.ts";
import { emptyEnvironment, scratchFolder } from "../support/environment.ts";
import { addOperator } from "../support/people.ts";
import { PtyScreen } from "../support/pty.ts";

async function offered(flags, line) {
  const offer = await complete(`p98x ${flags.join(" ")} ${line}`);
  return typeof offer === "string" ? offer : offer.map(([word]) => word).join(" ");
}

test("every command is offered, and so are its flags", async () => {
  const flags = ["--home", scratchFolder()];
  for (const name of Object.keys(commandTable)) {
    expect((await offered(flags, "")).split(" ")).toContain(name);
    expect(await offered(flags, `${name} --he`)).toBe("--help");
  }
});

test("what is offered follows the command's usage", async () => {
  const { flags } = demoEnvironment();
  const expected = {
    ex: "extend explain export",
    p98xw: "P98XWB",
    P041: "P04105",
    "list f98x1": "F98X10 F98X11 F98X12 F98X13 F98X14",
    "list F98X01 ": "",
    "list --json --js": "",
    "fire --set A=1 --se": "--set",
    "export --table=F98X13": "F98X13",
    "compile *": "*ALL",
    "compile 'P041": "P04105",
    "compile P98XW": "",
    "enable P04105 --data F13 JDES0001 CR": "CREDIT",
    "enable P04400 JDES0001 CR": "",
    "explain P04105 JDES0001 --as OPER": "OPERAR OPERIT",
    "ssh-key ": "add remove",
    "ssh-key add ADMIN ": "files",
    "inspect --include ": "folders",
    "call P55CREDIT ": "",
    "--env ": "demo",
  };
  const found = {};
  for (const line of Object.keys(expected)) found[line] = await offered(flags, line);
  expect(found).toEqual(expected);
});

test("names are offered only to an operator who may inquire on them", async () => {
  const { admin, flags } = emptyEnvironment();
  addOperator(admin, "CLERK", { P98X00: "inquire" });
  const asClerk = flags.with(-1, "CLERK");
  expect(await offered(flags, "ssh-key add ")).toBe("ADMIN CLERK");
  expect(await offered(asClerk, "ssh-key add ")).toBe("");
  expect(await offered(asClerk, "fire P1 JDES0007")).toBe("JDES0007");
});

test("without an environment it offers no names, and creates nothing", async () => {
  const home = scratchFolder();
  const result = await p98x(["completion", "bash", `--line=p98x --home ${home} compile `]);
  expect(result).toEqual({ code: 0, stdout: "words\n*ALL\n", stderr: "" });
  expect(readdirSync(home)).toEqual([]);
});

test("another shell is wrong usage", async () => {
  expect(await p98x(["completion", "csh"])).toMatchObject({
    code: 2,
    stderr: "Usage: p98x completion bash|zsh|fish (1003)\n",
  });
});

const compinit = "autoload -U compinit; compinit -u -D";

describe.each([
  ["bash", ["--norc"], 'eval "$(p98x completion bash)"'],
  ["zsh", ["-f"], `${compinit}; eval "$(p98x completion zsh)"`],
  ["zsh", ["-f"], `p98x completion zsh > _p98x; fpath+=$PWD; ${compinit}`],
  ["fish", ["--no-config"], "set fish_autosuggestion_enabled 0; p98x completion fish | source"],
])("%s %j: %s", (shell, options, setUp) => {
  test("Tab completes", async ({ skip }) => {
    if (spawnSync(shell, ["--version"]).error) {
      // .ci/run installs every shell, so there an absence is a failure.
      if (process.env.P98X_TEST_SHELLS) throw new Error(`${shell} is not installed.`);
      console.warn(`Completion is not tested in ${shell}, which is not installed.`);
      skip(`${shell} is not installed`);
    }
    const cwd = scratchFolder();
    mkdirSync(join(cwd, "bin"));
    symlinkSync(cli, join(cwd, "bin", "p98x"));
    mkdirSync(join(cwd, "tapes"));
    writeFileSync(join(cwd, "tour.tape"), "");
    const env = {
      HOME: cwd,
      PATH: `${cwd}/bin:${process.env.PATH}`,
      P98X_HOME: demoEnvironment().environment.home,
    };
    const screen = new PtyScreen(shell, options, { cwd, env, columns: 160, rows: 40 });
    screen.process.write(`${setUp}; expr 6000 + 543\r`);
    await screen.shows("6543");

    for (const [typed, completed] of [
      ["build-p", "build-parms"],
      ["import --dr", "import --dry-run"],
      ["list f98016", "list F98016"],
      ["P98XW", "P98XWB"],
      ["check --env=de", "check --env=demo"],
      ["demo P041", "demo P04105"],
      ["compile --env demo P55CR", "compile --env demo P55CREDIT"],
      ["play tou", "play tour.tape"],
      ["play --screenshots t", "play --screenshots tapes/"],
      ["play --cast=tou", "play --cast=tour.tape"],
    ]) {
      // Ctrl+U clears the line.
      screen.process.write(`\x15p98x ${typed}\t`);
      await screen.shows(`p98x ${completed}`);
    }
  });
});
