import type { Declared } from "../model/declaration.ts";
import { isKeyOrOption } from "../model/events.ts";
import { mappingProblems, noParameters } from "../model/mapping.ts";
import type { Message } from "../model/message.ts";
import * as say from "../model/messages/compile.ts";
import { ruleStranded } from "../model/messages/logic.ts";
import type { RuleScope } from "../model/rules/scope.ts";
import { keyText } from "../records/kind.ts";
import { whyRuleStranded } from "../records/rules/standing.ts";
import { readRuleScope } from "../store/rule-scope.ts";
import type { Store } from "../store/store.ts";
import { eventExtensions } from "../store/tables/event-extensions.ts";
import { exportsEvent } from "../store/tables/exported-items.ts";
import { mappingEnds, mappings, mappingValues } from "../store/tables/mappings.ts";
import { entryParameters } from "../store/tables/parameters.ts";
import { rules } from "../store/tables/rules.ts";

/** A warning for each record that no longer agrees with the program as it has just been compiled. */
export function findStranded(store: Store, program: string, declared?: Declared): Message[] {
  const warnings: Message[] = [];
  for (const key of mappings.where(store, { program })) {
    const problems = mappingProblems(
      mappingValues.where(store, key),
      mappingEnds(store, program, key.calls),
    );
    const fault = problems.find(({ severity }) => severity === "error");
    if (fault)
      warnings.push(say.mappingStranded({ mapping: keyText(mappings, key), reason: fault.text }));
  }
  let scope: RuleScope | undefined;
  for (const key of rules.where(store, { program })) {
    const fault = whyRuleStranded(store, key, (scope ??= readRuleScope(store, program)));
    if (fault) warnings.push(ruleStranded({ key: keyText(rules, key), reason: fault.text }));
  }
  for (const row of eventExtensions.where(store, { program })) {
    if (!exportsEvent(store, program, row.event)) {
      warnings.push(say.extensionStranded({ key: keyText(eventExtensions, row) }));
    } else if (isKeyOrOption(row.event) && declared?.owns.includes(row.data)) {
      warnings.push(say.keyTaken(row));
    }
  }
  const listed = entryParameters.where(store, { program });
  const names = (items: { name: string }[]) =>
    items
      .map(({ name }) => name.toUpperCase())
      .filter((name) => name !== noParameters)
      .sort()
      .join();
  if (declared && listed.length > 0 && names(listed) !== names(declared.parameters)) {
    warnings.push(say.parametersDiffer({ program }));
  }
  return warnings;
}
