import { isOutsideId } from "../conditions/keywords.ts";
import { relationships } from "../conditions/relationships.ts";
import * as sayCondition from "../messages/conditions.ts";
import * as say from "../messages/rules.ts";
import { neverEqual } from "../messages/setup.ts";
import { upperCased } from "./built-in.ts";
import {
  adapt,
  checkExpression,
  sharedType,
  tidyName,
  type Checking,
  type Placed,
} from "./check-expression.ts";
import { countFault, findRelationship } from "./parse-comparison.ts";
import { faultAt } from "./reader.ts";
import type { Term, Test } from "./resolved.ts";
import type { Comparison, Expression } from "./syntax.ts";
import { brief, compareValues, plainText, readValue, typeNames, type Collation } from "./values.ts";

export function checkComparison(checking: Checking, comparison: Comparison): Test {
  const { relationship, typed, values } = comparison;
  const left = checkExpression(checking, comparison.left);
  tidyName(checking, typed);
  refuseSecondComparison(checking, values);
  const fault = countFault(relationship, values.length);
  if (fault)
    throw faultAt(
      fault.message,
      values[fault.index] ?? { start: (values.at(-1) ?? typed).end + 1 },
    );

  const given = values.map((value) =>
    asInConditions(checking, left, checkExpression(checking, value)),
  );
  const type = sharedType(left, given);
  const sides = [left, ...given];
  const width = sides.find((side) => side.width !== undefined)?.width;
  const [first, ...rest] = sides.map((side) => {
    const adapted = adapt(checking, side, { type, width });
    if (adapted) return adapted;
    const other = side === left ? type : side.type;
    throw faultAt(
      say.cannotCompare({ left: typeNames[left.type], right: typeNames[other] }),
      side.span,
    );
  }) as [Term, ...Term[]];
  const collation = type === "text" ? collationAmong(sides) : undefined;
  if (relationships[relationship].takes === "two" && isReversed(rest, collation)) {
    throw faultAt(sayCondition.rangeReversed(), values[0] ?? typed);
  }
  return { line: checking.passage.line, left: first, relationship, values: rest, collation };
}

function collationAmong(sides: readonly Term[]): Collation {
  const all = sides.flatMap(({ collation }) => collation ?? []);
  return all.find(({ keyword }) => keyword) ?? all[0] ?? plainText;
}

function isReversed([low, high]: readonly Term[], collation: Collation | undefined): boolean {
  if (low?.kind !== "constant" || high?.kind !== "constant") return false;
  if (!collation) return compareValues(low.value, high.value) > 0;
  return (
    compareValues(
      collation.comparable(low.value as string),
      collation.comparable(high.value as string),
    ) > 0
  );
}

/** What a condition accepts after its keyword, and what it warns of. */
function asInConditions(checking: Checking, left: Term, term: Placed): Placed {
  if (left.kind !== "built-in" || term.kind !== "constant" || typeof term.value !== "string")
    return term;
  const { name: keyword } = left;
  const { value } = term;
  if (upperCased.includes(keyword) && value !== value.toUpperCase() && !isOutsideId(value)) {
    checking.warn(neverEqual({ keyword, value: brief(value) }), term.span);
  }
  const address =
    keyword === "ULAN8" && term.type === "text" && value.length < 20
      ? readValue(value, "number")
      : undefined;
  return address ? { ...term, type: "number", value: address } : term;
}

/** After a keyword any word is a value, so `AND VDAG GT 5` would quietly be four more of them. */
function refuseSecondComparison({ names }: Checking, values: readonly Expression[]): void {
  const wordAt = (index: number) => {
    const value = values[index];
    return value?.kind === "word" ? value.text.toUpperCase() : "";
  };
  values.forEach((value, index) => {
    const joins = /^(AND|OR)$/.test(wordAt(index));
    const at = joins ? index + 1 : index;
    const subject = joins
      ? values[at] !== undefined && (names.knows(wordAt(at)) || !wordAt(at))
      : names.knows(wordAt(at));
    if (subject && findRelationship(wordAt(at + 1)) && values[at + 2]) {
      throw faultAt(joins ? sayCondition.oneComparison() : sayCondition.operationMissing(), value);
    }
  });
}
