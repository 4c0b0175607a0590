import { Refusal } from "../../model/message.ts";
import { findMessage } from "../../model/messages/catalogue.ts";
import * as say from "../../model/messages/commands.ts";
import { suggest } from "../../model/suggest.ts";
import { commandTable, isCommand } from "../command-table.ts";
import { defineCommand, jsonFlag, loadCommand } from "../command.ts";
import { print, printJson } from "../output.ts";
import { usageOf } from "../usage.ts";

export default defineCommand({
  flags: { json: jsonFlag },
  async run([name = "open"], { json }) {
    if (isCommand(name)) return print(...usageOf(name, await loadCommand(name)));
    const entry = findMessage(Number(name));
    if (!entry) {
      const suggestion = suggest(name, Object.keys(commandTable));
      throw new Refusal(say.unknownMessage({ name, suggestion }));
    }
    const { number, severity, template: text, cause, remedy } = entry;
    if (json) printJson({ number, severity, text, cause, remedy });
    else print(`${text} (${number})`, "", `Cause:  ${cause}`, `Remedy: ${remedy}`);
  },
});
