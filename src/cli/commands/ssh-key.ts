import { decode } from "../../store/text/decode.ts";
import { limits } from "../../model/limits.ts";
import { Refusal, printable, type Message } from "../../model/message.ts";
import { wrongUsage } from "../../model/messages/commands.ts";
import * as say from "../../model/messages/ssh.ts";
import { parsePublicKeys, type PublicKey } from "../../model/public-key.ts";
import { requireAdministrator } from "../../records/authority.ts";
import { sshKeyKind } from "../../records/kinds/ssh-key.ts";
import type { Operator } from "../../records/operator.ts";
import { add, remove } from "../../records/records.ts";
import { transact } from "../../records/transaction.ts";
import { commandTable } from "../command-table.ts";
import { defineCommand, UsageError } from "../command.ts";
import { tell } from "../output.ts";
import { readInput } from "../transfer-files.ts";

export default defineCommand({
  flags: {},
  details: [
    "FILE has one public key or several, as ssh-keygen or PuTTYgen saves them. A FILE of - is stdin.",
    "To remove a key whose file you lack, give its SHA256: fingerprint as FILE.",
  ].join("\n"),
  async run([action = "", typedUser = "", file = ""], _flags, context) {
    if (action !== "add" && action !== "remove") {
      throw new UsageError(wrongUsage({ usage: `ssh-key ${commandTable["ssh-key"][0]}` }));
    }
    const { operator } = context;
    requireAdministrator(operator);
    const user = typedUser.toUpperCase();
    if (action === "remove" && file.startsWith("SHA256:")) {
      return tell(removeKey(operator, user, { fingerprint: file }));
    }
    const input = await readInput(file, limits.fileBytes);
    const { text, guessed } = decode(Buffer.concat([...input.chunks()]), input.file);
    if (guessed) tell(guessed);
    const keys = keysIn(input.file, text);
    const apply = action === "add" ? addKey : removeKey;
    tell(...transact(operator, "", () => keys.map((key) => apply(operator, user, key))));
  },
});

function keysIn(file: string, text: string): PublicKey[] {
  return parsePublicKeys(text).map((key) => {
    if ("publicKey" in key) return key;
    throw new Refusal({ ...key, text: `${printable(file)}: ${key.text}` });
  });
}

/** A key that the user has already is no fault, so a script can run twice. */
function addKey(operator: Operator, user: string, key: PublicKey): Message {
  const held = sshKeyKind.read(operator.store, key)?.user === user;
  if (!held) add(operator, sshKeyKind, { ...key, user });
  return say.keyAdded({ fingerprint: key.fingerprint, user });
}

function removeKey(operator: Operator, user: string, { fingerprint }: { fingerprint: string }) {
  const record = sshKeyKind.read(operator.store, { fingerprint });
  if (record?.user !== user) throw new Refusal(say.keyNotHeld({ user, fingerprint }));
  remove(operator, sshKeyKind, record);
  return say.keyRemoved({ fingerprint, user });
}
