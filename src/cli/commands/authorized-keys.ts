import { Refusal, printable } from "../../model/message.ts";
import * as say from "../../model/messages/ssh.ts";
import { requireAuthority } from "../../records/authority.ts";
import { sshKeyKind } from "../../records/kinds/ssh-key.ts";
import { packageFile } from "../../store/package-files.ts";
import { sshKeys } from "../../store/tables/ssh-keys.ts";
import { users } from "../../store/tables/users.ts";
import { defineCommand } from "../command.ts";
import { print, tell } from "../output.ts";

export default defineCommand({
  flags: {},
  details: [
    "One line for each key of an enabled user, for an authorized_keys file or AuthorizedKeysCommand.",
    "With --read-only, the lines give sessions that can change nothing.",
  ].join("\n"),
  run(_input, _flags, context) {
    // sshd runs this as an account, which need not be a user. Whoever names one is held to it.
    if (context.options.user) requireAuthority(context.operator, "inquire", sshKeyKind);
    const { store, home, name } = context.environment;
    const session = [process.execPath, packageFile("dist", "cli.cjs"), "ssh-session"];
    const unfit = [...session, home].find((path) => printable(path) !== path);
    if (unfit) throw new Refusal(say.pathUnfit({ path: unfit }));
    const fixed = [
      "--home",
      home,
      "--env",
      name,
      ...(context.options.readOnly ? ["--read-only"] : []),
    ];

    const lines = sshKeys
      .select(store, { order: ["user", "fingerprint"] })
      .filter(({ user }) => users.find(store, { user })?.enabled === "Y")
      .map(({ user, fingerprint, publicKey, comment }) => {
        const words = [...session, ...fixed, "--user", user, "--key", fingerprint];
        const command = words.map(quoteForShell).join(" ").replaceAll('"', '\\"');
        return `restrict,pty,command="${command}" ${publicKey} ${comment}`.trimEnd();
      });
    if (lines.length === 0) tell(say.noKeys());
    print(...lines);
  },
});

/** sshd gives the forced command to the account's shell. The client's words are never part of it. */
function quoteForShell(word: string): string {
  return /^[\w/.:+-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}
