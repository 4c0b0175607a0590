import { isDeepStrictEqual } from "node:util";
import type { Part, Source, Touched } from "../store/parts/part.ts";

/** Something made from parts of the set-up, and made again when one of those changes. */
export interface Live<T> {
  readonly current: T;
}

interface Made<T = unknown> {
  current: T;
  readonly make: (source: Source, previous?: T) => T;
  uses: Set<Held>;
}

interface Held {
  readonly part: Part;
  readonly name: string;
  data: unknown;
  readonly users: Set<Made>;
}

/** The parts that a host has read, and what it made of each. A change costs only what it touches. */
export class Prepared {
  readonly #held = new Map<string, Map<string, Held>>();

  /** Whatever `make` gets from its source, it depends on. An unchanged part is the same object. */
  add<T>(source: Source, make: Made<T>["make"]): Live<T> {
    const uses = new Set<Held>();
    try {
      const made = { current: make(this.#noting(source, uses, new Map())), make, uses } as Made;
      for (const held of uses) held.users.add(made);
      return made as Live<T>;
    } finally {
      for (const held of uses) this.#dropUnused(held);
    }
  }

  /** If it throws, all is as it was. */
  follow(source: Source, touched: readonly Touched[]): void {
    const changed = new Map<Held, unknown>();
    for (const held of touched.flatMap((each) => this.#find(each))) {
      const data = source.get(held.part, held.name);
      if (!isDeepStrictEqual(data, held.data)) changed.set(held, data);
    }
    const stale = new Set([...changed.keys()].flatMap(({ users }) => [...users]));
    const remade = [...stale].map((made) => {
      const uses = new Set<Held>();
      return { made, uses, current: made.make(this.#noting(source, uses, changed), made.current) };
    });
    for (const [held, data] of changed) held.data = data;
    for (const { made, uses } of remade) for (const held of uses) held.users.add(made);
    for (const { made, uses, current } of remade) {
      for (const held of made.uses) {
        if (!uses.has(held)) held.users.delete(made);
        this.#dropUnused(held);
      }
      [made.uses, made.current] = [uses, current];
    }
  }

  #find({ kind, name }: Touched): Held[] {
    const ofKind = this.#held.get(kind);
    if (name === undefined) return [...(ofKind?.values() ?? [])];
    const held = ofKind?.get(name);
    return held ? [held] : [];
  }

  #noting(source: Source, uses: Set<Held>, changed: ReadonlyMap<Held, unknown>): Source {
    return {
      get: <Data>(part: Part<Data>, name = "") => {
        const ofKind = this.#held.get(part.kind) ?? new Map<string, Held>();
        const held = ofKind.get(name) ?? {
          part,
          name,
          data: source.get(part, name),
          users: new Set(),
        };
        this.#held.set(part.kind, ofKind.set(name, held));
        uses.add(held);
        return (changed.has(held) ? changed.get(held) : held.data) as Data | undefined;
      },
    };
  }

  #dropUnused(held: Held): void {
    if (held.users.size === 0) this.#held.get(held.part.kind)?.delete(held.name);
  }
}
