import { textField } from "../../model/field.ts";
import { badExample } from "../../model/messages/logic.ts";
import { linesRequired } from "../../model/messages/records.ts";
import type { Query } from "../../store/table.ts";
import { ruleExamples, type StoredExample } from "../../store/tables/rules.ts";
import * as dictionary from "../dictionary.ts";
import type { Line, RecordKind } from "../kind.ts";
import { parseGiven } from "../rules/examples.ts";
import type { ExtensionKey } from "../rules/standing.ts";

/** The kept tries of an extension. They serve its rule and any new version alike. */
export type Examples = ExtensionKey & { lines: StoredExample[] };

const key = ["program", "extension"] as const;
const long = { width: 1_000_000 };

export const examplesKind: RecordKind<Examples> = {
  name: "examples",
  title: "Examples of",
  table: ruleExamples.name,
  key,
  program: "P98X13",
  fields: { program: dictionary.program, extension: dictionary.extension },
  lineFields: {
    name: textField("Example", "A few words that say which case this is.", { required: true }),
    given: textField("Values", "What the rule was tried on, as JSON.", long),
    outcome: textField("Outcome", "What the rule did when the example was kept.", long),
  },
  read(store, { program = "", extension = "" }) {
    const rows = ruleExamples.where(store, { program, extension });
    const lines = rows.map(({ name, given, outcome }) => ({ name, given, outcome }));
    return lines.length > 0 ? { program, extension, lines } : undefined;
  },
  keys(store, query) {
    const rows = ruleExamples.select(store, query as Query<ExtensionKey & StoredExample>);
    const keys = rows.map(({ program, extension }): Line => ({ program, extension }));
    return keys.filter((each, index) => key.some((name) => each[name] !== keys[index - 1]?.[name]));
  },
  write(store, { program, extension, lines }) {
    ruleExamples.delete(store, { program, extension });
    for (const line of lines) ruleExamples.insert(store, { program, extension, ...line });
  },
  erase: (store, { program, extension }) => ruleExamples.delete(store, { program, extension }),
  check({ program, lines }, edits) {
    edits.requireProgram(program);
    if (lines.length === 0) edits.mark(linesRequired(), "name", 0);
    edits.requireDistinct(lines, "name", (line) => line.name);
    lines.forEach((line, index) => {
      if (!parseGiven(line.given)) edits.mark(badExample(line), "given", index);
    });
  },
};
