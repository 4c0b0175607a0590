/** A named key such as `F13`, `Shift+Tab` or `Ctrl+K`, a typed character, or pasted text. */
export type Key =
  | { readonly kind: "key"; readonly name: string }
  | { readonly kind: "text" | "paste"; readonly text: string };

export function isFunctionKey(name: string): boolean {
  return /^F\d+$/.test(name);
}

/** What follows Esc for each key. The first spelling of a key is xterm's. */
const sequences = new Map<string, string>();

function define(name: string, ...spellings: (string | undefined)[]): void {
  for (const spelling of spellings) if (spelling) sequences.set(spelling, name);
}

define("Up", "[A", "OA");
define("Down", "[B", "OB");
define("Right", "[C", "OC");
define("Left", "[D", "OD");
define("Home", "[H", "OH", "[1~", "[7~");
define("End", "[F", "OF", "[4~", "[8~");
define("Insert", "[2~");
define("Delete", "[3~");
define("PageUp", "[5~");
define("PageDown", "[6~");
define("Shift+Tab", "[Z", "\t");
define("Enter", "OM");

[11, 12, 13, 14, 15, 17, 18, 19, 20, 21, 23, 24].forEach((code, index) => {
  const letter = "PQRS"[index];
  const linux = "ABCDE"[index];
  define(`F${index + 1}`, letter && `O${letter}`, `[${code}~`, linux && `[[${linux}`);
  const shifted = letter ? [`[1;2${letter}`, `O2${letter}`, `O1;2${letter}`] : [];
  define(`F${index + 13}`, ...shifted, `[${code};2~`);
  // As in tn5250, for terminals that cannot send every function key.
  define(`F${index + 1}`, "1234567890-="[index]);
  define(`F${index + 13}`, "!@#$%^&*()_+"[index]);
});

// The vt220's F13 to F20, which linux, PuTTY and rxvt follow, then rxvt's own F21 to F24.
["25~", "26~", "28~", "29~", "31~", "32~", "33~", "34~", "23$", "24$", "11^", "12^"].forEach(
  (code, index) => define(`F${index + 13}`, `[${code}`),
);
define("F12", "\x1b");

const controls = new Map([
  ["\r", "Enter"],
  ["\n", "Enter"],
  ["\t", "Tab"],
  ["\x7f", "Backspace"],
  ["\b", "Backspace"],
  ["\x10", "F24"],
]);

export function keyOfSequence(afterEscape: string): string | undefined {
  return sequences.get(afterEscape);
}

/** In application mode, the keypad sends O and a letter that is 64 above its character. */
export function keypadCharacter(afterEscape: string): string | undefined {
  if (afterEscape === "OX") return "=";
  return /^O[j-y]$/.test(afterEscape)
    ? String.fromCharCode(afterEscape.charCodeAt(1) - 64)
    : undefined;
}

export function keyOfControl(character: string): string | undefined {
  const code = character.charCodeAt(0);
  const letter = code >= 1 && code <= 26 ? `Ctrl+${String.fromCharCode(64 + code)}` : undefined;
  return controls.get(character) ?? letter;
}

/** The bytes that xterm sends for a named key. */
export function bytesOfKey(name: string): string | undefined {
  const [, letter] = /^Ctrl\+([A-Z])$/.exec(name) ?? [];
  if (letter) return String.fromCharCode(letter.charCodeAt(0) - 64);
  if (name === "Escape") return "\x1b";
  const control = [...controls].find(([, key]) => key === name && !isFunctionKey(key));
  const sequence = [...sequences].find(([, key]) => key === name);
  return control?.[0] ?? (sequence && `\x1b${sequence[0]}`);
}

/** The bytes that a terminal sends for pasted text. */
export function bytesOfPaste(text: string): string {
  return `\x1b[200~${text.replaceAll("\x1b", "")}\x1b[201~`;
}

/** What a one-line field makes of pasted text. */
export function pastedLine(text: string): string {
  const lines = text.split(/[\r\n]+/);
  if (lines.at(-1) === "") lines.pop();
  return lines
    .join(" ")
    .replace(/\t+/g, " ")
    .replace(/\p{Cc}/gu, "");
}
