// The manual's fenced blocks, for the tests that run them. test/docs/examples.test.ts finds each call
// of `example` and `examples` in every suite, so give both their arguments as plain strings.
import { execFile } from "node:child_process";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { packageFile } from "../../src/store/package-files.ts";
import { cli } from "./command.ts";
import { scratchFolder } from "./environment.ts";

export const pages = [
  "README.md",
  ...readdirSync(packageFile("docs")).filter((name) => name.endsWith(".md")),
];

export const textOf = (page) =>
  readFileSync(packageFile(page === "README.md" ? "" : "docs", page), "utf8");

/** `file` is the name that a comment on the first line gives. */
export function blocksOf(page) {
  const text = textOf(page);
  return [...text.matchAll(/^( *)(`{3,}|~{3,})(.*)\n([^]*?)^\1\2$/gm)].map((match) => {
    const [whole, indent, , language, lines] = match;
    const code = lines.replace(new RegExp(`^${indent}`, "gm"), "");
    const place = `${page}:${text.slice(0, match.index).split("\n").length}`;
    const file = /^(?:\/\/|<!--) (\S+\.\w+)(?: -->)?\n/.exec(code)?.[1];
    return { whole, place, language, code, file };
  });
}

/** The blocks of a page that have `part` in them, or in their opening fence. */
export const examples = (page, part) => blocksOf(page).filter(({ whole }) => whole.includes(part));

/** The code of the only such block. */
export function example(page, part) {
  const found = examples(page, part);
  if (found.length !== 1) throw new Error(`${found.length} blocks of ${page} have ${part}`);
  return found[0].code;
}

/** A reader's shell, with `p98x` on its path. `commands` adds others, each as a line of sh. */
export function readersShell({ env = {}, cwd = scratchFolder(), commands = {} } = {}) {
  const [bin, home] = [scratchFolder(), scratchFolder()];
  const all = { p98x: `exec "${process.execPath}" "${cli}" "$@"`, ...commands };
  for (const [name, line] of Object.entries(all)) {
    writeFileSync(join(bin, name), `#!/bin/sh\n${line}\n`, { mode: 0o755 });
  }
  const own = { HOME: home, XDG_DATA_HOME: "", P98X_HOME: "", P98X_ENV: "" };
  const options = {
    cwd,
    env: { ...process.env, ...own, PATH: `${bin}:${process.env.PATH}`, ...env },
  };
  return {
    options,
    /** Fails at the first command that fails. */
    run: (script) => promisify(execFile)("bash", ["-eo", "pipefail", "-c", script], options),
  };
}

/** The variables that point commands and hosts at a test's environment. */
export const pointingAt = ({ environment }) => ({
  P98X_HOME: environment.home,
  P98X_ENV: environment.name,
});
