// What P98X13 reads and saves: a rule, with the description that its extension has.
import { Refusal } from "../model/message.ts";
import { alreadyExists, keyChanged } from "../model/messages/records.ts";
import type { RuleLine } from "../model/rules/lines.ts";
import { denial } from "../records/authority.ts";
import { describeExtension } from "../records/describe.ts";
import { keyText } from "../records/kind.ts";
import { extensionKind } from "../records/kinds/extension.ts";
import { ruleKind, type Rule } from "../records/kinds/rule.ts";
import type { Operator } from "../records/operator.ts";
import { inquire, requireUnchanged, type Saved } from "../records/records.ts";
import { rehearse } from "../records/rehearsal.ts";
import { deleteRule, saveRule, type RuleDraft } from "../records/rules/saving.ts";
import { keyOfRule, whyRuleStranded } from "../records/rules/standing.ts";
import { reportTrial } from "../records/rules/trial-report.ts";
import { saveOnTrial } from "../records/rules/trials.ts";
import { transact } from "../records/transaction.ts";
import { eventExtensions } from "../store/tables/event-extensions.ts";
import { extensionLogic } from "../store/tables/extensions.ts";
import { rules, type RuleKey } from "../store/tables/rules.ts";
import type { Typed } from "../ui/form/form.tsx";
import type { Records, Step } from "../ui/form/records.ts";
import { recordsOf } from "../forms/records.ts";

export class RuleRecords implements Records<Rule> {
  readonly key = ruleKind.key;
  readonly #plain: Records<Rule>;

  constructor(private readonly operator: Operator) {
    this.#plain = recordsOf(operator, ruleKind);
  }

  inquire({ values }: Typed): Rule {
    return inquire(this.operator, ruleKind, values);
  }

  add(typed: Typed, stopOnWarning: boolean) {
    return this.#save(undefined, typed, (draft) =>
      saveRule(this.operator, draft, { stopOnWarning }),
    );
  }

  change(before: Rule, typed: Typed, stopOnWarning: boolean) {
    const moved = (["program", "extension", "stage"] as const).find(
      (name) => typed.values[name] !== before[name],
    );
    if (moved) throw new Refusal({ ...keyChanged(ruleKind.fields[moved]), field: moved });
    return this.#save(before, typed, (draft) => saveRule(this.operator, draft, { stopOnWarning }));
  }

  /** Saves it so that it is only tried. A trial stops nothing, so no warning stops that. */
  tryOut(read: Rule | undefined, typed: Typed) {
    const onRecord = read && keyText(ruleKind, read) === keyText(ruleKind, typed.values);
    return this.#save(onRecord ? read : undefined, typed, (draft) =>
      saveOnTrial(this.operator, draft),
    );
  }

  checkRemove(before: Rule): void {
    rehearse(this.operator, () => this.remove(before));
  }

  remove(before: Rule) {
    return deleteRule(this.operator, before);
  }

  step(step: Step, typed: Typed) {
    return this.#plain.step(step, typed);
  }

  show(rule: Rule): Typed {
    const { values, lines } = this.#plain.show(rule);
    const description = describeExtension(this.operator.store, rule.program, rule.extension);
    return { values: { ...values, description }, lines };
  }

  denial(right: "add" | "change" | "delete") {
    return this.#plain.denial(right);
  }

  #save(before: Rule | undefined, typed: Typed, save: (draft: RuleDraft) => Saved<Rule>) {
    const { operator } = this;
    const { store } = operator;
    const draft = { ...typed.values, lines: typed.lines as readonly RuleLine[] } as RuleDraft;
    return transact(operator, "", () => {
      if (before) requireUnchanged(store, ruleKind, before);
      else if (rules.find(store, draft)) {
        const exists = alreadyExists({ ...ruleKind, key: keyText(ruleKind, draft) });
        throw new Refusal({ ...exists, field: "extension" });
      }
      // A rule that takes a call's place keeps its description, unless it is given one.
      return save(before || draft.description ? draft : { ...draft, description: undefined });
    });
  }
}

/** Where a rule runs, and how its trial goes, in a few words. */
export function describeStanding(operator: Operator, typed: Record<keyof RuleKey, string>): string {
  const { store } = operator;
  const key = keyOfRule(typed, typed.stage ? "TRIAL" : "");
  if (denial(operator, "inquire", ruleKind)) return "";
  if (!rules.find(store, key)) {
    const calls = extensionLogic.find(store, key)?.calls;
    const sees = !denial(operator, "inquire", extensionKind);
    return calls && sees ? `It calls ${calls}. A rule would replace that.` : "";
  }
  if (whyRuleStranded(store, key)) return "Stranded. F5 shows where.";
  if (!key.stage && extensionLogic.find(store, key)?.calls !== "") return "Not in use";
  if (!key.stage && rules.find(store, keyOfRule(key, "TRIAL"))) {
    return "A new version is on trial. F4 shows it.";
  }
  if (denial(operator, "inquire", { program: "P98X01" })) return "";
  const rows = eventExtensions.where(store, { program: key.program, extension: key.extension }, 4);
  const told = rows.map((row) => {
    const state = reportTrial(store, row)?.whole ?? (row.enabled === "Y" ? "live" : "disabled");
    return `${`${row.event} ${row.data}`.trim()}: ${state}`;
  });
  return told.join("; ") || "On no event yet. F14 ties it to one.";
}
