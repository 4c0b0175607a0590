import { nameField, textField } from "../../model/field.ts";
import { sshKeys, type SshKey } from "../../store/tables/ssh-keys.ts";
import type { RecordKind } from "../kind.ts";
import { storedAsRow } from "../storage.ts";

export const sshKeyKind: RecordKind<SshKey> = {
  ...storedAsRow(sshKeys),
  name: "ssh-key",
  title: "SSH key",
  program: "P0092K",
  administrator: true,
  fields: {
    fingerprint: textField("Fingerprint", "As ssh-keygen -l shows it.", { width: 64 }),
    user: nameField("User ID", "Whoever holds the key signs on as this user."),
    publicKey: textField("Public Key", "The line in the operator's .pub file.", {
      width: 8192,
      required: true,
    }),
    comment: textField("Comment", "Says which of the user's keys this is.", { width: 100 }),
  },
};
