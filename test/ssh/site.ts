import { execFile } from "node:child_process";
import { expect, onTestFinished } from "vitest";
import { cli, p98x } from "../support/command.ts";
import { scratchFolder } from "../support/environment.ts";
import { addModule, extend } from "../support/hosting.ts";
import { ordersSite } from "../support/sites.ts";
import { addOperator } from "../support/people.ts";
import { PtyScreen } from "../support/pty.ts";
import { makeKey, startSshd } from "../support/sshd.ts";

/** A site behind sshd, set up as the manual says, with keys for ADMIN and for CLERK, who has `grants`. */
export async function siteOverSsh(grants = {}, { byCommand = false } = {}) {
  const site = await ordersSite();
  await addModule(site, "STAMP", "(_, { user }) => ({ TEXT: `by ${user}` })");
  extend(site, "STAMP", "STAMP");
  addOperator(site.admin, "CLERK", grants);

  const folder = scratchFolder();
  const keys = { ADMIN: makeKey(folder, "admin"), CLERK: makeKey(folder, "clerk", "ecdsa") };
  const local = async (...args) => {
    const { code, stdout, stderr } = await p98x([...args, ...site.flags]);
    expect([code, code ? stderr : ""]).toEqual([0, ""]);
    return stdout;
  };
  for (const user in keys) await local("ssh-key", "add", user, `${keys[user]}.pub`);
  const keysCommand = [process.execPath, cli, "authorized-keys", "--home", site.environment.home];
  const server = await startSshd(folder, byCommand ? { keysCommand } : {});
  onTestFinished(server.stop);
  if (!byCommand) server.authorize(await local("authorized-keys"));

  /** Runs ssh, or another OpenSSH client, without a terminal. */
  const client = (program, user, args, input = "") =>
    new Promise((resolve) => {
      const all = [...server.clientArguments(keys[user]), ...args];
      const child = execFile(program, all, { encoding: "buffer" }, (_error, bytes, stderr) =>
        resolve({ code: child.exitCode, bytes, stdout: String(bytes), stderr: String(stderr) }),
      );
      child.stdin.on("error", () => {}).end(input);
    });
  const ssh = (user, command, input = "") =>
    client("ssh", user, [server.host, "--", command], input);
  /** Runs ssh in a pty, as an operator does. */
  const terminal = (user, ...command) =>
    new PtyScreen("ssh", [...server.clientArguments(keys[user]), "-t", server.host, ...command]);
  return { ...site, terminal, folder, keys, server, local, client, ssh };
}
