import { existsSync } from "node:fs";
import { keyLineOf } from "../../fleet/keys.ts";
import { publish, requireReplaceable } from "../../fleet/publish.ts";
import { keyFileOf, loadSigningKey } from "../../fleet/signing-key.ts";
import { readTarget } from "../../fleet/target.ts";
import { Refusal } from "../../model/message.ts";
import { wrongUsage } from "../../model/messages/commands.ts";
import { noKeyYet } from "../../model/messages/fleet.ts";
import { requireAdministrator } from "../../records/authority.ts";
import { defineCommand, UsageError } from "../command.ts";
import { print, tell } from "../output.ts";

export default defineCommand({
  flags: {
    watch: { help: "Go on publishing each change, and collect what hosts report" },
    printKey: { help: "Print the public key that hosts need, and publish nothing" },
    keyFile: {
      value: "FILE",
      help: "The private key (P98X_KEY_FILE; default: HOME/.keys/ENV.pem)",
    },
    replace: { help: "Publish over a snapshot that is newer, or has another key or environment" },
  },
  details: [
    "TARGET is a postgres:// address or a file. It needs an administrator. The key is created on first",
    "use. Give a password in PGPASSWORD, where other accounts cannot see it.",
  ].join("\n"),
  async run([given], { watch, printKey, keyFile, replace }, { operator, place }) {
    if (printKey === (given !== undefined) || (printKey && (watch || replace))) {
      throw new UsageError(wrongUsage({ usage: "publish TARGET, or p98x publish --print-key" }));
    }
    requireAdministrator(printKey ? { ...operator, readOnly: false } : operator);
    const file = keyFileOf(place, keyFile);
    if (operator.readOnly && !existsSync(file)) throw new Refusal(noKeyYet({ file }));
    if (given === undefined) return print(keyLineOf(loadSigningKey(file, tell)));
    const target = readTarget(given);
    const key = loadSigningKey(file, tell);
    if (target.kind === "file") requireReplaceable(place, target.shown, file);
    await publish(place, target, { key, tell, replace, until: watch ? untilSignal() : undefined });
  },
});

/** A second signal ends the process at once. */
function untilSignal(): AbortSignal {
  const controller = new AbortController();
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"])
    process.once(signal, () => controller.abort());
  return controller.signal;
}
