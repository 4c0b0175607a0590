import { tidyData, tidyEvent } from "../model/events.ts";
import type { Flag } from "../model/field.ts";
import { Refusal } from "../model/message.ts";
import * as say from "../model/messages/workbench.ts";
import { requireAuthority } from "../records/authority.ts";
import { switchExtensions } from "../records/enabling.ts";
import { eventExtensionKind } from "../records/kinds/event-extension.ts";
import { eventExtensions } from "../store/tables/event-extensions.ts";
import { defineCommand, jsonFlag } from "./command.ts";
import { printJson, tell } from "./output.ts";

/** `enable` or `disable`. */
export function switchCommand(enabled: Flag) {
  return defineCommand({
    flags: {
      data: { value: "D", help: "Only the row with this associated data (default: every row)" },
      json: jsonFlag,
    },
    run(input, flags, { operator }) {
      requireAuthority(operator, "change", eventExtensionKind);
      requireAuthority(operator, "inquire", eventExtensionKind);
      const [program = "", typedEvent = "", extension = ""] = input.map((word) =>
        word.toUpperCase(),
      );
      const event = tidyEvent(typedEvent);
      const data = flags.data === undefined ? undefined : tidyData(event, flags.data);
      const rows = eventExtensions
        .where(operator.store, { program, extension, event })
        .filter((row) => data === undefined || row.data === data);
      if (rows.length === 0) {
        const narrowed = data === undefined ? "" : ` with data '${data}'`;
        throw new Refusal(say.noMatch({ program, event, extension, data: narrowed }));
      }
      const messages = switchExtensions(
        operator,
        rows.map((key) => ({ key, enabled })),
      );
      if (flags.json) printJson(rows.map((row) => ({ ...row, enabled })));
      else tell(...messages.slice(0, 1));
    },
  });
}
