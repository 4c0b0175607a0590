import * as say from "../model/messages/tapes.ts";
import { KeyDecoder } from "../terminal/decoder.ts";
import { bytesOfKey, isFunctionKey } from "../terminal/keys.ts";
import { TapeError } from "./fault.ts";
import type { Line } from "./line.ts";

const modifiers = ["Ctrl", "Alt", "Shift"];

export const keyWords = [
  ...modifiers,
  ...["Enter", "Tab", "Space", "Backspace", "Delete", "Insert", "Escape"],
  ...["Up", "Down", "Left", "Right", "PageUp", "PageDown", "Home", "End"],
];

export function isKeyWord(word: string): boolean {
  return keyWords.includes(word) || isFunctionKey(word);
}

/** The bytes of a key such as `F13` or `Ctrl+K`. Undefined for a chord that is no key here. */
export function readChord(first: string, line: Line): string | undefined {
  const held = new Set<string>();
  let name = first;
  while (modifiers.includes(name)) {
    held.add(name);
    line.need("+ and a key", ({ value }) => value === "+");
    name = line.need("a key after the +").value;
  }
  const isCharacter = [...name].length === 1;
  const plain = isCharacter ? name : name === "Space" ? " " : bytesOfKey(name);
  if (plain === undefined) throw new TapeError(line.span, say.unknownKey({ word: line.written }));
  if (held.size === 0) return plain;
  if (held.size > 1) return undefined;
  if (held.has("Ctrl")) return name === "[" ? "\x1b" : bytesOfKey(`Ctrl+${name.toUpperCase()}`);
  if (held.has("Shift")) return isCharacter ? name.toUpperCase() : shifted(name);
  // Alt sends Esc first, so Alt+3 is F3.
  return isCharacter && new KeyDecoder().push(`\x1b${name}`).length > 0 ? `\x1b${name}` : undefined;
}

function shifted(name: string): string | undefined {
  if (isFunctionKey(name)) return bytesOfKey(`F${Number(name.slice(1)) + 12}`);
  return bytesOfKey(name === "Enter" ? name : `Shift+${name}`);
}
