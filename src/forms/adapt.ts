import { Refusal, type Problem } from "../model/message.ts";
import type { Typed } from "../ui/form/form.tsx";
import type { Records } from "../ui/form/records.ts";

/** How a form differs from the record that it maintains. */
interface Adaptation<R> {
  readonly key?: readonly string[];
  /** From what is typed to what the rules take. Lines must keep their places. */
  readonly read?: (typed: Typed, before?: R) => Typed;
  /** The other way. */
  readonly show?: (shown: Typed) => Typed;
  /** A problem that the rules found, as the form tells it. */
  readonly place?: (problem: Problem) => Problem;
}

export function adapt<R>(records: Records<R>, adaptation: Adaptation<R>): Records<R> {
  const { key = records.key, read = (typed) => typed, show = (shown) => shown, place } = adaptation;
  function placed<T>(work: () => T): T {
    try {
      return work();
    } catch (thrown) {
      if (!(thrown instanceof Refusal) || !place) throw thrown;
      throw new Refusal(place(thrown.problems[0]), thrown.problems.slice(1).map(place));
    }
  }
  return {
    ...records,
    key,
    inquire: (typed) => placed(() => records.inquire(read(typed))),
    add: (typed, stop) => placed(() => records.add(read(typed), stop)),
    change: (before, typed, stop) =>
      placed(() => records.change(before, read(typed, before), stop)),
    checkRemove: (before) => placed(() => records.checkRemove?.(before)),
    step: (step, typed) => records.step(step, read(typed)),
    show: (record) => show(records.show(record)),
  };
}
