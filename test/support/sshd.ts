// A private OpenSSH server on loopback, for the current account. It does not need vitest.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { userInfo } from "node:os";
import { join } from "node:path";
import { freePort } from "./ports.ts";

const program = ["/usr/sbin/sshd", "/usr/bin/sshd"].find((path) => existsSync(path));

/** Makes a key pair in `folder`, and gives the private key's path. The public one adds .pub. */
export function makeKey(folder, name, type = "ed25519") {
  const file = join(folder, name);
  execFileSync("ssh-keygen", ["-q", "-t", type, "-N", "", "-C", name, "-f", file]);
  return file;
}

/**
 * Starts sshd with its files in `folder`. It reads the lines given to `authorize`, or with
 * `keysCommand`, an argument list, runs that for them. `clientArguments(key)` go before an ssh
 * command's own words.
 */
export async function startSshd(folder, { keysCommand = undefined } = {}) {
  if (!program) throw new Error("There is no sshd. Install openssh-server.");
  // Run by root, sshd wants the empty folder that its service would have made.
  if (process.getuid() === 0) mkdirSync("/run/sshd", { recursive: true });
  const { username } = userInfo();
  const [port, hostKey] = [await freePort(), makeKey(folder, "host-key")];
  const [config, keys, knownHosts] = ["sshd_config", "authorized_keys", "known_hosts"].map((name) =>
    join(folder, name),
  );
  // The command must belong to root, which env does wherever Node is installed.
  const source = keysCommand
    ? [
        "AuthorizedKeysFile none",
        `AuthorizedKeysCommand /usr/bin/env ${keysCommand.map((word) => `"${word}"`).join(" ")}`,
        `AuthorizedKeysCommandUser ${username}`,
      ]
    : [`AuthorizedKeysFile "${keys}"`];
  const settings = [
    `ListenAddress 127.0.0.1:${port}`,
    `HostKey "${hostKey}"`,
    "PidFile none",
    "UsePAM no",
    "StrictModes no",
    "AuthenticationMethods publickey",
    "PermitRootLogin forced-commands-only",
    "AcceptEnv LANG LC_*",
    "Subsystem sftp internal-sftp",
  ];
  writeFileSync(config, [...settings, ...source, ""].join("\n"));
  writeFileSync(knownHosts, `[127.0.0.1]:${port} ${readFileSync(`${hostKey}.pub`, "utf8")}`);

  const server = spawn(program, ["-D", "-e", "-f", config], {
    stdio: ["ignore", "ignore", "pipe"],
  });
  const ended = once(server, "exit");
  let log = "";
  await new Promise((listening, failed) => {
    server.stderr.on("data", (text) => (log += text).includes("Server listening") && listening());
    ended.then(() => failed(new Error(`sshd ended: ${log}`)), failed);
  });

  const options = {
    UserKnownHostsFile: knownHosts,
    IdentitiesOnly: "yes",
    IdentityAgent: "none",
    BatchMode: "yes",
    LogLevel: "ERROR",
    User: username,
    Port: port,
  };
  const common = Object.entries(options).flatMap(([name, value]) => ["-o", `${name}=${value}`]);
  return {
    host: "127.0.0.1",
    port,
    pid: server.pid,
    clientArguments: (key) => ["-F", "/dev/null", ...common, "-i", key],
    authorize: (lines) => writeFileSync(keys, lines),
    async stop() {
      server.kill();
      await ended;
    },
  };
}
