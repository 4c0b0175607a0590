import * as say from "../../model/messages/ssh.ts";
import { admit } from "../../records/operator.ts";
import { StandingWatch } from "../../records/standing-watch.ts";
import { defineCommand, UsageError } from "../command.ts";
import { parseRemoteCommand } from "../remote.ts";
import { reportFailure, runCommand } from "../run.ts";

export default defineCommand({
  flags: { key: { value: "FINGERPRINT", help: "The key that sshd accepted" } },
  details: "It is the forced command in the lines that p98x authorized-keys prints.",
  async run(_input, { key }, context) {
    const user = context.options.user?.toUpperCase();
    if (!user || !key) throw new UsageError(say.notFromSshd());
    // sshd may have read a file that is out of date.
    admit(context.environment, user, key);
    // Whatever the command is doing, it ends. The reason is told last, on a terminal put back.
    new StandingWatch(context.environment, { user, key }, (why) => {
      process.once("exit", () => reportFailure(why)).exit(1);
    });

    const { SSH_ORIGINAL_COMMAND = "", SSH_CONNECTION = "" } = process.env;
    const { home, name: env } = context.place;
    const invocation = await parseRemoteCommand(SSH_ORIGINAL_COMMAND, { home, env });
    const readOnly = context.options.readOnly || invocation.flags.readOnly;
    const origin = `ssh ${SSH_CONNECTION.split(" ")[0]}`.trimEnd();
    return runCommand(invocation, { home, env, user, key, readOnly, origin, remote: true });
  },
});
