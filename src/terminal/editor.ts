import type { Editable, Placed } from "./fields.ts";
import { pastedLine, type Key } from "./keys.ts";
import { glyphsOf } from "./width.ts";

/** The cursor of one screen or window, and the keys that edit its fields. */
export class Editor<Field extends Editable> {
  focus: Field | undefined;
  /** In characters from the start of the field. It may lie beyond the text. */
  offset = 0;
  inserting = false;
  /** How many characters of the last paste did not fit. */
  lost = 0;
  #places: readonly Placed<Field>[] = [];

  /** The fields on the screen, in reading order. */
  get places(): readonly Placed<Field>[] {
    return this.#places;
  }

  get place(): Placed<Field> | undefined {
    return this.#places.find(({ field }) => field === this.focus);
  }

  /** Takes the fields of a new frame. A cursor whose field has gone moves to the nearest one. */
  arrange(places: readonly Placed<Field>[]): void {
    const before = this.place;
    this.#places = places.toSorted((a, b) => a.row - b.row || a.column - b.column);
    if (this.place) return;
    const above = before && this.#places.findLast(({ row }) => row <= before.row);
    this.moveTo((above ? this.#nearest(above.row, before.column) : this.#places[0])?.field);
  }

  moveTo(field: Field | undefined, offset = 0): void {
    this.focus = field;
    this.offset = offset;
  }

  /** Applies an editing key. False when the key is not one, and so is the program's. */
  press(key: Key): boolean {
    if (key.kind === "key") return this.#named(key.name);
    if (key.kind === "text") this.#type(key.text);
    else this.lost = this.#paste(key.text);
    return true;
  }

  #named(name: string): boolean {
    const { focus, offset } = this;
    const last = (focus?.capacity ?? 1) - 1;
    switch (name) {
      case "Tab":
        this.#step(1);
        break;
      case "Shift+Tab":
        this.#step(-1);
        break;
      case "Up":
      case "Down":
        this.#stepRow(name === "Up" ? -1 : 1);
        break;
      case "Left":
        if (offset > 0) this.offset = Math.min(offset, last) - 1;
        if (offset === 0 || this.offset < 0) this.#step(-1);
        break;
      case "Right":
        if (offset < last) this.offset++;
        else this.#step(1);
        break;
      case "Home":
        this.offset = 0;
        break;
      case "End":
        this.offset = glyphsOf(focus?.value ?? "").length;
        break;
      case "Insert":
        this.inserting = !this.inserting;
        break;
      case "Delete":
        this.#splice(Math.min(offset, last), 1);
        break;
      case "Backspace":
        if (offset > 0) this.#splice(--this.offset, 1);
        break;
      case "Ctrl+K":
        this.#splice(offset, Infinity);
        this.#step(1);
        break;
      case "Ctrl+U":
        this.#splice((this.offset = 0), Infinity);
        break;
      default:
        return false;
    }
    return true;
  }

  #type(character: string): void {
    const full = this.#enter(character) && this.offset === this.focus?.capacity;
    if (full && this.#places.length > 1) this.#step(1);
  }

  /** A paste stays in its field: spilling into the next could type an option on some row. */
  #paste(text: string): number {
    const characters = [...pastedLine(text)];
    const entered = characters.findIndex((character) => !this.#enter(character));
    return entered < 0 ? 0 : [...characters.slice(entered).join("").trimEnd()].length;
  }

  #enter(typed: string): boolean {
    const { focus, offset } = this;
    if (!focus) return false;
    if (glyphsOf(typed).length === 0) {
      // An accent that arrives by itself joins the character before it.
      const joined = glyphsOf((glyphsOf(focus.value)[offset - 1] ?? "") + typed)[0];
      return joined === undefined || this.#splice(offset - 1, 1, joined.normalize());
    }
    const upper = typed.toUpperCase();
    const character = focus.upper && upper.length === typed.length ? upper : typed;
    const entered =
      offset < focus.capacity && this.#splice(offset, this.inserting ? 0 : 1, character);
    if (entered) this.offset++;
    return entered;
  }

  /** False, and nothing changes, when the result would not fit. */
  #splice(at: number, count: number, ...inserted: string[]): boolean {
    const { focus } = this;
    if (!focus) return false;
    const glyphs = glyphsOf(focus.value);
    while (glyphs.length < at) glyphs.push(" ");
    glyphs.splice(at, count, ...inserted);
    while (glyphs.at(-1) === " ") glyphs.pop();
    if (inserted.length > 0 && glyphs.length > focus.capacity) return false;
    focus.value = glyphs.join("");
    return true;
  }

  #step(direction: 1 | -1): void {
    const index = this.#places.findIndex(({ field }) => field === this.focus);
    this.moveTo(this.#places.at((index + direction) % this.#places.length)?.field);
  }

  #stepRow(direction: 1 | -1): void {
    const { place } = this;
    if (!place) return;
    const rows = [...new Set(this.#places.map(({ row }) => row))];
    const row = rows.at((rows.indexOf(place.row) + direction) % rows.length) ?? place.row;
    this.moveTo(this.#nearest(row, place.column)?.field);
  }

  #nearest(row: number, column: number): Placed<Field> | undefined {
    const distance = (place: Placed) => Math.abs(place.column - column);
    return this.#places
      .filter((place) => place.row === row)
      .sort((a, b) => distance(a) - distance(b))[0];
  }
}
