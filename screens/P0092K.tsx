import { Refusal } from "../src/model/message.ts";
import * as say from "../src/model/messages/operations.ts";
import { keyAdded, keyRemoved } from "../src/model/messages/ssh.ts";
import { nameIn } from "../src/model/text.ts";
import { denial } from "../src/records/authority.ts";
import { sshKeyKind } from "../src/records/kinds/ssh-key.ts";
import { add, remove } from "../src/records/records.ts";
import { sshKeys, type SshKey } from "../src/store/tables/ssh-keys.ts";
import { standard } from "../src/ui/action.ts";
import { Prompt } from "../src/ui/parts/prompt.tsx";
import { ask } from "../src/ui/windows/form.tsx";
import { confirm } from "../src/ui/windows/text.tsx";
import type { Launch } from "../src/launcher/launcher.ts";
import { browse, filterInput } from "../src/lists/browse.ts";
import { openHistory } from "../src/forms/history.ts";
import { Prompts } from "../src/forms/prompts.ts";
import { tableSource } from "../src/lists/sources.ts";
import { people } from "./windows/people.ts";

const { fields } = sshKeyKind;

export default function keys(launch: Launch) {
  const { operator } = launch;
  const user = filterInput(launch, "user", fields.user, people.user);
  const fingerprint = filterInput(launch, "fingerprint", fields.fingerprint);
  return browse<SshKey>(launch, {
    filters: [user, fingerprint],
    heading: () => [<Prompt input={user} />, <Prompt input={fingerprint} />],
    source: () =>
      tableSource(operator.store, sshKeys, {
        filters: { user: user.value.trim(), fingerprint: fingerprint.value.trim() },
        order: ["user", "fingerprint"],
      }),
    columns: [
      { heading: "User ID", width: 10, text: (key) => key.user },
      { heading: "Fingerprint", width: 32, grows: true, text: (key) => key.fingerprint },
      { heading: "Comment", width: 31, grows: true, text: (key) => key.comment },
    ],
    detail: { rows: 2, lines: (key) => [key.fingerprint, key.publicKey] },
    empty: "No key matches. F8 adds one.",
    options: () => [
      {
        key: "4",
        label: "Remove the key",
        short: "Remove",
        changes: true,
        unavailable: denial(operator, "delete", sshKeyKind),
        run: (key) => removeKey(launch, key),
      },
    ],
    actions: (list) => [
      standard("add", () => list.thenReload(() => addKey(launch, nameIn(user.value))), {
        label: "Add a key",
        short: "Add",
        unavailable: denial(operator, "add", sshKeyKind),
      }),
      standard("history", () => list.onRow((key) => openHistory(launch, sshKeyKind, key))),
    ],
  });
}

async function addKey(launch: Launch, user: string) {
  const { publicKey, comment } = fields;
  const prompts = new Prompts(launch, { user: fields.user, publicKey, comment }, people, { user });
  const key = await ask(launch.stack, {
    title: "Add a Key",
    width: 72,
    layout: () => [
      ...prompts.all.map((input) => <Prompt input={input} lead={15} />),
      null,
      "Paste the line in the operator's .pub file, never the private key.",
    ],
    accept() {
      const typed = prompts.read();
      if (typed.publicKey.split(" AAAA").length > 2) {
        throw new Refusal({ ...say.oneKeyOnly(), field: "publicKey" });
      }
      return add(launch.operator, sshKeyKind, typed).record;
    },
  });
  return key && keyAdded({ ...key, fingerprint: shortened(key) });
}

async function removeKey({ operator, stack }: Launch, key: SshKey) {
  if (!(await confirm(stack, "Confirm Remove", say.confirmRemoveKey(key), "Remove"))) return;
  remove(operator, sshKeyKind, key);
  return keyRemoved({ ...key, fingerprint: shortened(key) });
}

/** The whole fingerprint would push the user off the message line. */
const shortened = ({ fingerprint }: SshKey) => `${fingerprint.slice(0, 23)}…`;
