import { Refusal } from "../../src/model/message.ts";
import * as say from "../../src/model/messages/operations.ts";
import { kindNamed } from "../../src/rules/all-kinds.ts";
import { pick } from "../../src/rules/kind.ts";
import type { Launch } from "../launcher.ts";
import { asText } from "./records.ts";

/** Opens the program that maintains a kind of record, on one record. */
export async function openRecord({ launcher }: Launch, name = "", record?: object): Promise<void> {
  const kind = kindNamed(name);
  if (!kind || !record || name === "file") throw new Refusal(say.noRecordToOpen());
  await launcher.launch(kind.program, { key: asText(pick(record, kind.key)) });
}
