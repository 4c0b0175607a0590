// Where the examples of the rule on a form are kept.
import { examplesKind } from "../records/kinds/examples.ts";
import type { Operator } from "../records/operator.ts";
import { saveExamples } from "../records/rules/saving.ts";
import type { ExtensionKey } from "../records/rules/standing.ts";
import type { StoredExample } from "../store/tables/rules.ts";

export interface RuleExamples {
  lines: readonly StoredExample[];
}

/** Those in the database. Each change to them is saved at once. */
export function storedExamples(operator: Operator, key: () => ExtensionKey): RuleExamples {
  return {
    get lines() {
      return examplesKind.read(operator.store, key())?.lines ?? [];
    },
    set lines(lines) {
      saveExamples(operator, key(), lines);
    },
  };
}
