import { formatDate } from "../date.ts";
import { Refusal, refuseAny } from "../message.ts";
import * as say from "../messages/conditions.ts";
import { isKeyword, keywords, type KeywordValues } from "./keywords.ts";
import { parseCondition, splitLine, type Test } from "./parse.ts";
import { relationships } from "./relationships.ts";

export interface Verdict {
  readonly holds: boolean;
  /** When it does not hold: the first false test of each Or group, and the value that it met. */
  readonly failed: readonly { readonly test: Test; readonly value: string }[];
}

/** And binds tighter than Or. `values` must have a DATE when a test uses it. */
export function evaluate(tests: readonly Test[], values: KeywordValues): Verdict {
  const groups: Test[][] = [];
  for (const test of tests) {
    if (test.operation === "And") groups.at(-1)?.push(test);
    else groups.push([test]);
  }
  const valueOf = (test: Test) => String(values[test.keyword] ?? "");
  const failed = [];
  for (const group of groups) {
    const test = group.find((each) => !passes(each, valueOf(each)));
    if (!test) return { holds: true, failed: [] };
    failed.push({ test, value: valueOf(test) });
  }
  return { holds: false, failed };
}

function passes(test: Test, value: string): boolean {
  const kind = keywords[test.keyword];
  const actual = kind.comparable(value);
  return relationships[test.relationship].holds(test.values.map((to) => kind.compare(actual, to)));
}

/**
 * Whether lines such as `If ULCTR EQ 'AR'` hold for values such as `{ ULCTR: "AR" }`. DATE is
 * today unless it is given. Throws on a syntax error, an unknown keyword or a malformed value.
 */
export function testCondition(lines: readonly string[], values: KeywordValues = {}): boolean {
  if (!Array.isArray(lines) || lines.some((line) => typeof line !== "string")) {
    throw new Refusal(say.noLines());
  }
  const { tests, problems } = parseCondition(lines.map(splitLine));
  refuseAny(problems);
  const known = { ...values, DATE: values.DATE ?? formatDate(new Date()) };
  for (const [keyword, value] of Object.entries(known)) {
    if (!isKeyword(keyword)) throw new Refusal(say.unknownKeyword({ keyword }));
    keywords[keyword].comparable(String(value ?? ""));
  }
  return evaluate(tests, known).holds;
}
