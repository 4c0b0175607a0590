import { isDeepStrictEqual } from "node:util";
import { filledLines, type Typed } from "./form.tsx";
import type { Values } from "./lines.tsx";

/** What was `read`, with both the changes that have been `stored` since and those `typed` over it. */
export function merge(read: Typed, stored: Typed, typed: Typed): Typed {
  return {
    values: mergeValues(read.values, stored.values, typed.values),
    lines: mergeLines(filledLines(read), filledLines(stored), filledLines(typed)),
  };
}

/** Where both changed a field, the typing wins. */
function mergeValues(read: Values, stored: Values, typed: Values): Values {
  const altered = Object.entries(typed).filter(([name, value]) => value !== (read[name] ?? ""));
  return { ...stored, ...Object.fromEntries(altered) };
}

function mergeLines(read: Values[], stored: Values[], typed: Values[]): Values[] {
  const [theirs, mine] = [compare(read, stored), compare(read, typed)];
  const added = (place: number) => {
    const others = theirs.added[place] ?? [];
    return [...others, ...(mine.added[place] ?? []).filter((line) => !has(others, line))];
  };
  const lines = read.flatMap((line, index) => {
    const [their, my] = [theirs.became[index], mine.became[index]];
    if (their && my) return [...added(index), mergeValues(line, their, my)];
    // One of them removed it, which holds unless the other has changed it.
    const kept = their ?? my;
    return kept && !isDeepStrictEqual(kept, line) ? [...added(index), kept] : added(index);
  });
  return [...lines, ...added(read.length)];
}

/** What each line of `before` became, if anything, and the new lines that stand ahead of each. */
function compare(before: Values[], after: Values[]) {
  const became: (Values | undefined)[] = [];
  const added: (Values[] | undefined)[] = [];
  let next = 0;
  let unmatched: Values[] = [];
  // Between two lines that are the same, the rest are paired in order.
  const pairUpTo = (end: number) => {
    for (; next < end; next++) became[next] = unmatched.shift();
    [added[end], unmatched] = [unmatched, []];
  };
  for (const line of after) {
    const same = before.findIndex((old, index) => index >= next && isDeepStrictEqual(old, line));
    if (same < 0) unmatched.push(line);
    else {
      pairUpTo(same);
      became[next++] = line;
    }
  }
  pairUpTo(before.length);
  return { became, added };
}

function has(lines: readonly Values[], wanted: Values): boolean {
  return lines.some((line) => isDeepStrictEqual(line, wanted));
}
