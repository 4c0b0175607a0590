import { checkEnvironment, findingsFor, isError, summarize } from "../../check/check.ts";
import { show } from "../../model/message.ts";
import { findingsWithheld } from "../../model/messages/operations.ts";
import { commandTable } from "../command-table.ts";
import { defineCommand, jsonFlag } from "../command.ts";
import { print, printJson, tell } from "../output.ts";

export default defineCommand({
  flags: { json: jsonFlag },
  details: [
    "Each finding comes with its remedy. The exit code is 1 when any is an error.",
    "Run it after upgrading a host.",
  ].join("\n"),
  async run(_input, { json }, { operator }) {
    const all = await checkEnvironment(operator, Object.keys(commandTable));
    const findings = findingsFor(operator, all);
    if (json) printJson({ findings });
    else {
      for (const each of findings) {
        print(`${each.severity.padEnd(8)} ${show(each)}`, `         ${each.remedy}`);
      }
    }
    if (findings.length < all.length)
      tell(findingsWithheld({ count: all.length - findings.length }));
    tell(summarize(all));
    return all.some(isError) ? 1 : 0;
  },
});
