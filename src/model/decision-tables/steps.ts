// Long work that pauses often, so that whoever asked for it can do it a little at a time.

export type Steps<T> = Generator<undefined, T, undefined>;

const itemsPerStep = 512;

export function finish<T>(steps: Steps<T>): T {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}

export function* forEachInSteps<T>(items: Iterable<T>, visit: (item: T) => void): Steps<void> {
  let count = 0;
  for (const item of items) {
    visit(item);
    if (++count % itemsPerStep === 0) yield;
  }
}

export function* mapInSteps<T, U>(items: Iterable<T>, change: (item: T) => U): Steps<U[]> {
  const changed: U[] = [];
  yield* forEachInSteps(items, (item) => changed.push(change(item)));
  return changed;
}

/** A stable merge sort. */
export function* sortInSteps<T>(items: readonly T[], compare: (a: T, b: T) => number): Steps<T[]> {
  if (items.length <= itemsPerStep) return items.toSorted(compare);
  const middle = items.length >>> 1;
  const low = yield* sortInSteps(items.slice(0, middle), compare);
  const high = yield* sortInSteps(items.slice(middle), compare);
  let [inLow, inHigh] = [0, 0];
  const lowIsNext = () =>
    inHigh === high.length ||
    (inLow < low.length && compare(low[inLow] as T, high[inHigh] as T) <= 0);
  return yield* mapInSteps(items, () => (lowIsNext() ? low[inLow++] : high[inHigh++]) as T);
}
