import { asInteger, resultText } from "../values.ts";
import { joinValues, splitValues } from "./delimited.ts";

/** P98X_Map: values of any type under integer keys. */
export class IntegerMap {
  static readonly signatures = {
    Clear: [""],
    Contains: ["key"],
    ContainsValue: ["value"],
    FindIndex: ["value"],
    Get: ["key"],
    GetCount: [""],
    GetKeys: [""],
    GetValues: [""],
    Remove: ["key"],
    Set: ["key, value"],
    Split: ["text", "text, delimiter, startIndex"],
  };

  readonly #elements = new Map<number, unknown>();

  Clear(): boolean {
    this.#elements.clear();
    return true;
  }

  Contains(key: unknown): boolean {
    return this.#elements.has(asInteger(key));
  }

  ContainsValue(value: unknown): boolean {
    return this.FindIndex(value) !== null;
  }

  /** Values are compared as text, so a program's 5 is found by a mapping's "5". */
  FindIndex(value: unknown): number | null {
    const text = resultText(value);
    return this.#keys().find((key) => resultText(this.#elements.get(key)) === text) ?? null;
  }

  Get(key: unknown): unknown {
    return this.#elements.get(asInteger(key)) ?? null;
  }

  GetCount(): number {
    return this.#elements.size;
  }

  GetKeys(): string {
    return this.#keys().join(",");
  }

  GetValues(): string {
    return joinValues(this.#keys().map((key) => resultText(this.#elements.get(key))));
  }

  Remove(key: unknown): void {
    this.#elements.delete(asInteger(key));
  }

  Set(key: unknown, value: unknown): void {
    this.#elements.set(asInteger(key), value);
  }

  Split(text: unknown, delimiter: unknown = ",", startIndex: unknown = 1): number {
    const start = asInteger(startIndex);
    // A mapping drops trailing blanks, so a blank arrives as nothing.
    const values = splitValues(resultText(text), resultText(delimiter) || " ");
    values.forEach((value, offset) => this.#elements.set(start + offset, value));
    return values.length;
  }

  #keys(): number[] {
    return [...this.#elements.keys()].sort((a, b) => a - b);
  }
}
