import { IntegerMap } from "./map.ts";

/** P98X_Map2D: a map of maps. Reading never creates the inner map, and nor does a refused write. */
export class IntegerMap2D {
  static readonly signatures = {
    Clear: ["", "key1"],
    Contains: ["key1", "key1, key2"],
    ContainsValue: ["key1, value"],
    FindIndex: ["key1, value"],
    Get: ["key1, key2"],
    GetCount: ["", "key1"],
    GetKeys: ["", "key1"],
    GetValues: ["key1"],
    Remove: ["key1", "key1, key2"],
    Set: ["key1, key2, value"],
    Split: ["key1, text", "key1, text, delimiter, startIndex"],
  };

  readonly #maps = new IntegerMap();

  Clear(key1?: unknown): void {
    this.#innerOrWhole(key1).Clear();
  }

  Contains(key1: unknown, key2?: unknown): boolean {
    return key2 === undefined ? this.#maps.Contains(key1) : this.#inner(key1).Contains(key2);
  }

  ContainsValue(key1: unknown, value: unknown): boolean {
    return this.#inner(key1).ContainsValue(value);
  }

  FindIndex(key1: unknown, value: unknown): number | null {
    return this.#inner(key1).FindIndex(value);
  }

  Get(key1: unknown, key2: unknown): unknown {
    return this.#inner(key1).Get(key2);
  }

  GetCount(key1?: unknown): number {
    return this.#innerOrWhole(key1).GetCount();
  }

  GetKeys(key1?: unknown): string {
    return this.#innerOrWhole(key1).GetKeys();
  }

  GetValues(key1: unknown): string {
    return this.#inner(key1).GetValues();
  }

  Remove(key1: unknown, key2?: unknown): void {
    if (key2 === undefined) this.#maps.Remove(key1);
    else this.#inner(key1).Remove(key2);
  }

  Set(key1: unknown, key2: unknown, value: unknown): unknown {
    const inner = this.#inner(key1);
    inner.Set(key2, value);
    this.#maps.Set(key1, inner);
    return value;
  }

  Split(key1: unknown, text: unknown, delimiter?: unknown, startIndex?: unknown): number {
    const inner = this.#inner(key1);
    const count = inner.Split(text, delimiter, startIndex);
    this.#maps.Set(key1, inner);
    return count;
  }

  #inner(key1: unknown): IntegerMap {
    return (this.#maps.Get(key1) as IntegerMap | null) ?? new IntegerMap();
  }

  #innerOrWhole(key1: unknown): IntegerMap {
    return key1 === undefined ? this.#maps : this.#inner(key1);
  }
}
