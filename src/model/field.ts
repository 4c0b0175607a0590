import type { Message } from "./message.ts";
import * as say from "./messages/records.ts";
import { countCharacters, trimBlanks } from "./text.ts";

export type Value = string | number;

/** One item of the data dictionary. It feeds the edit, the screen's input, F1 and the manual. */
export interface Field<T extends Value = Value> {
  readonly label: string;
  readonly help: string;
  /** The most characters that it holds. */
  readonly width: number;
  readonly upper: boolean;
  readonly numeric: boolean;
  /** The values that it takes, each with its meaning. */
  readonly choices?: Readonly<Record<string, string>>;
  /** The list of user defined codes that its values come from, such as `00/CN`. */
  readonly codes?: string;
  /** What stands in a record when the text is refused, so that the other edits can go on. */
  readonly fallback: T;
  /** The value as it is stored, or why the text is not one. */
  parse(text: string): T | Message;
}

interface Options {
  readonly width?: number;
  readonly required?: boolean;
}

interface TextOptions extends Options {
  readonly upper?: boolean;
  /** Leading blanks are part of the value. */
  readonly keepLeading?: boolean;
  readonly codes?: string;
  readonly blank?: string;
  /** Corrects harmless variations before the edit. */
  readonly tidy?: (text: string) => string;
  readonly form?: { readonly pattern: RegExp; readonly described: string };
}

export function textField(label: string, help: string, options: TextOptions = {}): Field<string> {
  const {
    width = 30,
    upper = false,
    required,
    keepLeading,
    codes,
    blank = "",
    tidy,
    form,
  } = options;
  const parse = (typed: string) => {
    const trimmed = keepLeading ? trimBlanks(typed) : typed.trim();
    const cased = upper ? trimmed.toUpperCase() : trimmed;
    if (cased === "") return required ? say.required({ label }) : blank;
    const value = tidy ? tidy(cased) : cased;
    if (/[\p{Cc}\p{Cs}]/u.test(value))
      return say.controlCharacter({ label, what: controlIn(value) });
    if (countCharacters(value) > width) return say.tooLong({ label, width });
    if (form && !form.pattern.test(value))
      return say.badForm({ label, value, form: form.described });
    return value;
  };
  return { label, help, width, upper, numeric: false, codes, fallback: "", parse };
}

function controlIn(text: string): string {
  if (/[\r\n]/.test(text)) return "a line break";
  return text.includes("\t") ? "a tab" : "a control character";
}

const nameForm = {
  pattern: /^[A-Z0-9$#@£§][A-Z0-9$#@£§_]*$/,
  described: "letters, digits and $ # @ _",
};

/** The name of a program, extension, mapping version, condition, user or role. */
export function nameField(label: string, help: string, options: TextOptions = {}): Field<string> {
  const defaults = { width: 10, upper: true, required: true, form: nameForm };
  return textField(label, help, { ...defaults, ...options });
}

export function numberField(
  label: string,
  help: string,
  options: Options & { readonly blank?: number; readonly least?: number } = {},
): Field<number> {
  const { width = 4, required, blank = 0, least = 0 } = options;
  const most = 10 ** width - 1;
  const parse = (typed: string) => {
    const text = typed.trim();
    if (text === "") return required ? say.required({ label }) : blank;
    // A spreadsheet may add decimal places to a whole number.
    const value = /^\d+(\.0*)?$/.test(text) ? Number(text) : NaN;
    return value >= least && value <= most ? value : say.notInRange({ label, least, most });
  };
  return { label, help, width, upper: false, numeric: true, fallback: blank, parse };
}

/** One of a few codes. Without `blank`, an entry is required. */
export function choiceField<const T extends string, const Blank extends string = never>(
  label: string,
  help: string,
  choices: Readonly<Record<T, string>>,
  blank?: Blank,
): Field<T | Blank> {
  const codes = Object.keys(choices) as [T, ...T[]];
  const parse = (typed: string) => {
    const text = typed.trim().toUpperCase();
    if (text === "") return blank ?? say.required({ label });
    const refused = () => say.notChoice({ label, value: typed.trim(), choices: codes.join(", ") });
    return codes.find((code) => code === text) ?? refused();
  };
  const width = Math.max(...codes.map((code) => code.length));
  const fallback = blank ?? codes[0];
  return { label, help, width, upper: true, numeric: false, choices, fallback, parse };
}

export type Flag = "Y" | "N";

export function flagField(label: string, help: string, blank: Flag = "N"): Field<Flag> {
  return choiceField(label, help, { Y: "Yes", N: "No" }, blank);
}
