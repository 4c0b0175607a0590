import { nameField, textField } from "../../model/field.ts";
import { notFound } from "../../model/messages/records.ts";
import * as say from "../../model/messages/ssh.ts";
import { parsePublicKey } from "../../model/public-key.ts";
import { sshKeys, type SshKey } from "../../store/tables/ssh-keys.ts";
import { users } from "../../store/tables/users.ts";
import type { RecordKind } from "../kind.ts";
import { storedAsRow } from "../storage.ts";

export const sshKeyKind: RecordKind<SshKey> = {
  ...storedAsRow(sshKeys),
  name: "ssh-key",
  title: "SSH key",
  program: "P0092K",
  administrator: true,
  fields: {
    fingerprint: textField(
      "Fingerprint",
      "As ssh-keygen -l shows it. It is worked out from the key.",
      { width: 64 },
    ),
    user: nameField("User ID", "Whoever holds the key signs on as this user."),
    publicKey: textField("Public Key", "The line in the operator's .pub file.", {
      width: 8192,
      required: true,
    }),
    comment: textField("Comment", "Says which of the user's keys this is.", { width: 100 }),
  },
  check(record, edits, before) {
    const { store } = edits;
    const { user } = record;
    if (!users.find(store, { user })) edits.mark(notFound({ title: "User", key: user }), "user");
    const key = parsePublicKey(record.publicKey);
    if (!("publicKey" in key)) return edits.mark(key, "publicKey");
    Object.assign(record, key, { comment: record.comment || key.comment });
    const holder = sshKeys.find(store, key);
    if (holder && !before) edits.mark(say.keyTaken(holder), "publicKey");
  },
};
