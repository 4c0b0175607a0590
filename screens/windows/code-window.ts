import type { Store } from "../../src/store/store.ts";
import { listSource } from "../../src/ui/pager.ts";
import { lookup, type Lookup, type Sibling } from "./lookup.ts";

export type Code = readonly [code: string, meaning: string];

/** A window on codes that are in no one table. Skip To searches their meanings too. */
export function codeWindow(
  title: string,
  codes: (store: Store, sibling: Sibling) => readonly Code[],
  valueWidth?: number,
): Lookup {
  return lookup<Code>({
    title,
    valueWidth,
    source: (store, sibling) =>
      listSource(
        codes(store, sibling),
        ([code]) => code,
        (entry) => entry.join(" "),
      ),
    value: ([code]) => code,
    describe: ([, meaning]) => meaning,
  });
}
