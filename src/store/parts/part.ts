import type { Store } from "../store.ts";

/** The names of the parts that a record's change can alter, from the words of its key. */
export type Touches = (key: readonly string[], store: Store) => readonly string[] | "all";

/**
 * One kind of the plain data that firing is prepared from. It must survive JSON, because hosts on
 * other machines get it from a snapshot.
 */
export interface Part<Data = unknown> {
  readonly kind: string;
  read(store: Store, name: string): Data | undefined;
  names(store: Store): string[];
  /** By the name that the journal has for a kind of record. */
  readonly touches: Readonly<Record<string, Touches>>;
}

/** One revision of the set-up, wherever it is kept. */
export interface Source {
  get<Data>(part: Part<Data>, name?: string): Data | undefined;
}

/** A part that may have changed. Without a name, any of its kind may have. */
export interface Touched {
  readonly kind: string;
  readonly name?: string;
}

export const sourceOf = (store: Store): Source => ({
  get: (part, name = "") => part.read(store, name),
});

export const byFirstWord: Touches = ([name = ""]) => [name];

/** For a kind that has just one part, whose name is blank. */
export const theOnlyOne = () => [""];
