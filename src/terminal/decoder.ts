import { StringDecoder } from "node:string_decoder";
import { keyOfControl, keyOfSequence, keypadCharacter, type Key } from "./keys.ts";

const escape = "\x1b";
const pasteStart = "[200~";
const pasteEnd = "\x1b[201~";

/** A paste whose end marker is lost would swallow every key, so this long a silence ends it. */
const pasteSilence = 2000;

/** After this long, in milliseconds, what follows Esc is a person's typing. */
const humanSilence = 1000;

/** Sequences whose contents are free text: a terminal's reply strings, and a mouse report. */
const openString = /^([\]P]|\[M.?.?$)/su;

const isControl = (character: string) => character < " " || character === "\x7f";

/**
 * Turns a terminal's bytes into keys, however the reads split them. No timer is involved: Esc
 * waits for whatever comes next. A sequence that names no key is dropped whole.
 */
export class KeyDecoder {
  readonly #utf8 = new StringDecoder("utf8");
  #keys: Key[] = [];
  /** What has followed Esc so far, while a sequence is open. */
  #sequence: string | undefined;
  #paste: string | undefined;
  #previous = "";
  #lastRead = 0;

  push(bytes: Buffer | string, now = performance.now()): Key[] {
    const text = typeof bytes === "string" ? bytes : this.#utf8.write(bytes);
    this.#keys = [];
    if (now - this.#lastRead > pasteSilence) this.#endPaste();
    if (now - this.#lastRead >= humanSilence) this.#forgetEscape(text);
    this.#lastRead = now;
    let at = 0;
    for (const character of text) {
      at += character.length;
      // Esc and then an arrow or function key is not Esc Esc, though it starts the same way.
      const stray = character === escape && this.#sequence === "";
      if (stray && /^(\[.|O[A-DFHMP-S]($|\p{Cc}))/u.test(text.slice(at, at + 3))) continue;
      if (this.#paste !== undefined) this.#continuePaste(this.#paste + character, character);
      else if (this.#sequence !== undefined) this.#continueSequence(this.#sequence, character);
      else this.#plain(character);
      this.#previous = character;
    }
    return this.#keys;
  }

  /** An Esc that was pressed out of habit must not swallow the word that is typed next. */
  #forgetEscape(text: string): void {
    const sequence = this.#sequence;
    // An O with more in the same read is the late half of a function key.
    const letter = sequence === "" && /^(?!O.)\p{L}/u.test(text);
    if (letter || openString.test(sequence ?? "")) this.#sequence = undefined;
  }

  #plain(character: string): void {
    if (character === escape) this.#sequence = "";
    else if (character === "\n" && this.#previous === "\r") return;
    else if (isControl(character)) this.#emit(keyOfControl(character));
    else if (!/[\x80-\x9f\ufffd]/.test(character))
      this.#keys.push({ kind: "text", text: character });
  }

  #continueSequence(before: string, character: string): void {
    const sequence = before + character;
    const name = keyOfSequence(sequence);
    const text = keypadCharacter(sequence);
    this.#sequence = undefined;
    if (name) this.#emit(name);
    else if (text) this.#keys.push({ kind: "text", text });
    else if (sequence === pasteStart) this.#paste = "";
    // A terminal's reply string may end with a bell. Any other control cuts a sequence short.
    else if (character === "\x07") return;
    else if (isControl(character)) this.#plain(character);
    else if (openString.test(sequence)) this.#sequence = sequence.slice(0, 4);
    else if (isUnfinished(sequence)) this.#sequence = sequence;
  }

  #continuePaste(pasted: string, last: string): void {
    // Looking at the end of a long paste copies all of it, so that is done seldom.
    const ended = this.#previous + last === "1~" && pasted.endsWith(pasteEnd);
    this.#paste = ended ? pasted.slice(0, -pasteEnd.length) : pasted;
    if (ended) this.#endPaste();
  }

  #endPaste(): void {
    if (this.#paste) this.#keys.push({ kind: "paste", text: this.#paste });
    this.#paste = undefined;
  }

  #emit(name: string | undefined): void {
    if (name) this.#keys.push({ kind: "key", name });
  }
}

function isUnfinished(sequence: string): boolean {
  // rxvt ends a shifted key with $, which anywhere else would come before the final letter.
  if (sequence.length > 256 || /^\[\d+\$$/.test(sequence)) return false;
  return /^(\[\[|\[[ -?]*|O[\d;]*)$/.test(sequence);
}
