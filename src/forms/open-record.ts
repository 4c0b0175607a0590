import { Refusal } from "../model/message.ts";
import * as say from "../model/messages/operations.ts";
import { kindNamed } from "../records/all-kinds.ts";
import { pick } from "../records/kind.ts";
import type { Launch } from "../launcher/launcher.ts";
import { asText } from "./records.ts";

/** Opens the program that maintains a kind of record, on one record. */
export async function openRecord({ launcher }: Launch, name = "", record?: object): Promise<void> {
  const kind = kindNamed(name);
  if (!kind || !record || name === "file") throw new Refusal(say.noRecordToOpen());
  await launcher.launch(kind.program, { key: asText(pick(record, kind.key)) });
}
