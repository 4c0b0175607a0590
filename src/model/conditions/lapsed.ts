import { evaluate } from "./evaluate.ts";
import type { Test } from "./parse.ts";

/** Whether a condition is sure to be false for everyone from `today` on. In doubt, it is not. */
export function hasLapsed(tests: readonly Test[], today: string): boolean {
  const groups: Test[][] = [];
  for (const test of tests) {
    if (test.operation !== "And") groups.push([]);
    groups.at(-1)?.push(test);
  }
  return (
    groups.length > 0 &&
    groups.every((group) =>
      group.some(({ keyword }) => {
        const own = group.filter((test) => test.keyword === keyword);
        const passes = (value: string) =>
          own.every((test) => evaluate([{ ...test, operation: "If" }], { [keyword]: value }).holds);
        return candidates(own, today)?.some(passes) === false;
      }),
    )
  );
}

/** Values of which one must pass the tests of one keyword, if any value does. */
function candidates(tests: readonly Test[], today: string): readonly string[] | undefined {
  if (tests[0]?.keyword !== "DATE") {
    return tests.find(({ relationship }) => /^(EQ|VALUES?)$/.test(relationship))?.values;
  }
  const days = tests.flatMap(({ values }) => values).flatMap((day) => [day, dayAfter(day)]);
  return [today, ...days.filter((day) => day > today)];
}

function dayAfter(day: string): string {
  const next = new Date(Date.parse(day.replaceAll("/", "-")) + 86_400_000);
  return next.toISOString().slice(0, 10).replaceAll("-", "/");
}
