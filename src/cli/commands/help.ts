import { existsSync } from "node:fs";
import { Refusal, wordingOf } from "../../model/message.ts";
import { findMessage } from "../../model/messages/catalogue.ts";
import * as say from "../../model/messages/commands.ts";
import { firstOwnNumber } from "../../model/own-messages.ts";
import { suggest } from "../../model/suggest.ts";
import { ownMessages } from "../../store/own-messages.ts";
import { databaseFile } from "../../store/place.ts";
import { commandTable, isCommand } from "../command-table.ts";
import { defineCommand, jsonFlag, loadCommand } from "../command.ts";
import { print, printJson } from "../output.ts";
import { usageOf } from "../usage.ts";

export default defineCommand({
  flags: { json: jsonFlag },
  async run([name = "open"], { json }, context) {
    if (isCommand(name)) return print(...usageOf(name, await loadCommand(name)));
    const wanted = Number(name);
    const isOwn = wanted >= firstOwnNumber && existsSync(databaseFile(context.place));
    const entry = isOwn
      ? ownMessages(context.environment.store).find(({ number }) => number === wanted)
      : findMessage(wanted);
    if (!entry) {
      const suggestion = suggest(name, Object.keys(commandTable));
      throw new Refusal(say.unknownMessage({ name, suggestion }));
    }
    const { number, severity, cause, remedy } = entry;
    const text = wordingOf(entry);
    if (json) printJson({ number, severity, text, cause, remedy });
    else print(`${text} (${number})`, "", `Cause:  ${cause}`, `Remedy: ${remedy}`);
  },
});
