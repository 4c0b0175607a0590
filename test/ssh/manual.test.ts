// Does what docs/ssh.md and docs/backup.md say, with `p98x@host` standing for a private server.
import { execFileSync } from "node:child_process";
import { copyFileSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { cli } from "../support/command.ts";
import { addModule } from "../support/hosting.ts";
import { example, pointingAt, readersShell } from "../support/manual.ts";
import { PtyScreen } from "../support/pty.ts";
import { writeFiles } from "../support/site-files.ts";
import { makeKey } from "../support/sshd.ts";
import { siteOverSsh } from "./site.ts";

function shellOf(site, key) {
  const client = execFileSync("sh", ["-c", "command -v ssh"], { encoding: "utf8" }).trim();
  const commands = {
    ssh: `exec ${client} ${site.server.clientArguments(key).join(" ")} -o HostName=${site.server.host} "$@"`,
    p98x: `exec "${process.execPath}" "${cli}" "$@" --user ADMIN`,
  };
  return readersShell({ env: pointingAt(site), commands });
}

test("a new key is recorded, and its operator comes in", async () => {
  const site = await siteOverSsh({ "*ALL": "inquire run" });
  const key = makeKey(site.folder, "new");
  const { run, options } = shellOf(site, key);
  copyFileSync(`${key}.pub`, join(options.cwd, "clerk.pub"));
  await run(example("ssh.md", "p98x ssh-key add"));
  site.server.authorize(readFileSync(join(options.env.HOME, ".ssh/authorized_keys")));
  expect((await run("ssh p98x@host list F98X01")).stdout).toContain("STAMP");
});

test("an operator's commands work", async () => {
  const site = await siteOverSsh();
  await addModule(site, "PRICE", "() => {}");
  const { run, options } = shellOf(site, site.keys.ADMIN);
  const [menu, program, ...commands] = example("ssh.md", "ssh -t").split("\n");
  await new PtyScreen("bash", ["-c", menu], options).shows("G98X");
  await new PtyScreen("bash", ["-c", program], options).shows(/STAMP +Y/);
  expect((await run(commands.join("\n"))).stdout).toMatch(/TEXT +two words/);
  await run(example("backup.md", "ssh p98x@host"));
  const start = (file) => readFileSync(join(options.cwd, file), "latin1").slice(0, 11);
  expect([start("set-up.p98x"), start("monday.db")]).toEqual(["p98x bundle", "SQLite form"]);
});

test("sshd takes the Match block, and its command prints the keys", async () => {
  const site = await siteOverSsh();
  const { run, options } = shellOf(site, site.keys.ADMIN);
  writeFiles(options.cwd, { config: example("ssh.md", "Match User") });
  const hostKey = join(site.folder, "host-key");
  const { stdout } = await run(`PATH=$PATH:/usr/sbin sshd -T -f config -h ${hostKey} -C user=p98x`);
  const [, words] = /^authorizedkeyscommand \S+node \S+cli\.cjs (.*) \S+$/m.exec(stdout);
  expect((await run(`p98x ${words} "$P98X_HOME"`)).stdout).toMatch(/^restrict,pty/);
});
