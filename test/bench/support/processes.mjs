import { execFile, execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";

/** The path of a file, from test/bench/. */
export const benchFile = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));

export const cli = benchFile("../../dist/cli.cjs");

export const scratch = mkdtempSync(join(tmpdir(), "p98x-bench-"));
process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));
for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => process.exit(1));

/** Nothing else is passed on: NODE_EXTRA_CA_CERTS, for one, slows every start and flatters ratios. */
export const variables = { PATH: process.env.PATH, HOME: scratch, LANG: "C.UTF-8", TERM: "xterm" };

/** Runs Node, and gives what it printed. A failure rejects. */
export const node = (...args) =>
  promisify(execFile)(process.execPath, args, { env: variables, maxBuffer: 2 ** 28 });

export const p98x = (...args) => node(cli, ...args);

/** The same, with nothing else running in this process meanwhile. */
export const p98xNow = (...args) =>
  execFileSync(process.execPath, [cli, ...args], { env: variables, stdio: "pipe" });

export function residentMegabytes(pid) {
  return /VmRSS:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, "utf8"))[1] / 1024;
}

/** Of all the process's threads. */
export function processorMilliseconds(pid) {
  const ran = (task) => parseInt(readFileSync(`/proc/${pid}/task/${task}/schedstat`, "utf8"));
  return readdirSync(`/proc/${pid}/task`).reduce((sum, task) => sum + ran(task) / 1e6, 0);
}
