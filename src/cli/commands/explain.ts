import { parseDate } from "../../model/date.ts";
import { tidyEvent } from "../../model/events.ts";
import { notDate } from "../../model/messages/conditions.ts";
import * as say from "../../model/messages/runtime.ts";
import { requireExplain } from "../../records/authority.ts";
import { describeDisabling, findDisabling } from "../../records/history.ts";
import { explain, type Explained } from "../../runtime/explain.ts";
import { describeDeed, sectionsOf } from "../../runtime/rules/explain-rule.ts";
import { alignColumns } from "../columns.ts";
import { defineCommand, UsageError } from "../command.ts";
import { asHost, readAssignment, setFlag } from "../hosting.ts";
import { print, printJson, tell } from "../output.ts";

export default defineCommand({
  flags: {
    data: { value: "D", help: "The associated data (default: each extension's own)" },
    as: { value: "USER", help: "Whose sign-on to explain (default: your own)" },
    asRole: { value: "ROLE", help: "The role of that sign-on" },
    date: { value: "D", help: "The day of that sign-on, as 2011/04/25 (default: today)" },
    set: setFlag,
    before: { ...setFlag, help: "Give a variable's value before the change" },
    json: { help: "Print JSON, as it does anyway when stdout is no terminal" },
  },
  details: "It calls nothing, and decides by the plan that firing uses.",
  run([program = "", event = ""], flags, context) {
    const { operator } = context;
    const user = flags.as?.toUpperCase() || operator.user;
    const sees = requireExplain(operator, user);
    const date = flags.date === undefined ? undefined : parseDate(flags.date);
    if (flags.date !== undefined && !date) throw new UsageError(notDate({ value: flags.date }));
    const values = Object.fromEntries(flags.set.map(readAssignment));
    const before = Object.fromEntries(flags.before.map(readAssignment));
    const role = flags.asRole ?? (user === operator.user ? operator.role : undefined);
    return asHost(context, (runtime) => {
      const session = runtime.signOn({ user, role, date });
      const extensions = explain(session, program, event, {
        data: flags.data,
        values,
        before,
        sees,
      });
      const where = { program: program.toUpperCase(), event: tidyEvent(event) };
      const withHistory = (each: Explained) => {
        const disabling = findDisabling(operator, {
          ...where,
          extension: each.extension,
          data: each.data,
        });
        return disabling ? { ...each, disabled: describeDisabling(disabling) } : each;
      };
      if (flags.json || !process.stdout.isTTY)
        printJson({ extensions: extensions.map(withHistory) });
      else if (extensions.length > 0) print(...extensions.map(withHistory).flatMap(linesOf));
      else tell(say.noExtensions({ program: program.toUpperCase(), event: event.toUpperCase() }));
    });
  },
});

function linesOf(explained: Explained & { disabled?: string }): string[] {
  const { sequence, extension, data, reason, parameters, disabled } = explained;
  const name = [sequence, extension, data].join(" ").trimEnd();
  const rows = parameters.map(({ name, io, source, value }) => [name, io, source, `'${value}'`]);
  const ruled = sectionsOf(explained).flatMap((section) => [
    section.summary,
    ...alignColumns(section.rows),
  ]);
  const details = [reason, ...(disabled ? [disabled] : []), ...alignColumns(rows), ...ruled];
  return [`${name} ${describeDeed(explained)}`, ...details.map((line) => `    ${line}`)];
}
