import { move } from "../model/conversion.ts";
import { describeType, type FieldType } from "../model/field-type.ts";
import { Refusal, type Message } from "../model/message.ts";
import { valueUnfit } from "../model/messages/hosts.ts";
import * as say from "../model/messages/runtime.ts";
import { dateText, numberText, readDateText, readFlagText } from "../model/native.ts";
import { writtenDigits, WrittenNumber, type Format } from "../model/native.ts";

/** Is told of each value that was cut. */
export interface Losses {
  lose(message: Message): void;
}

/** A variable or a parameter, as something that values are moved into. */
export class Slot {
  readonly name: string;
  readonly type: Required<FieldType>;
  readonly format: Format | undefined;

  constructor(name: string, item: FieldType & { format?: Format }) {
    const { type, length, decimals = 0, adjust = "L" } = item;
    this.format = item.format;
    // A string that has been a property's key is interned, which makes each later look-up quicker.
    this.name = Object.keys({ [name]: true })[0] ?? name;
    this.type = { type, length, decimals, adjust };
  }

  /** The value as this slot holds it. Throws when it is no text, or no number where one is due. */
  take(value: unknown, from: FieldType, losses: Losses): string {
    const { type } = this;
    if (typeof value !== "string")
      throw new Refusal(say.wrongType({ name: this.name, found: kindOf(value) }));
    // Most values need no conversion, and seeing that is far cheaper than converting.
    const ready =
      type.type === "A" ? from.type === "A" && isText(value, type) : isNumber(value, type);
    return ready ? value : this.#convert(value, from, losses);
  }

  /** A value that someone gave for this very slot. One that does not fit is refused, not cut. */
  accept(value: unknown): string {
    const { name, type } = this;
    const text = typeof value === "string" && !this.format ? value : this.#textOf(value);
    if (type.type === "A" ? isText(text, type) : isNumber(text, type)) return text;
    return this.#convert(text, type, {
      lose() {
        const reason = `'${shorten(text)}' does not fit ${describeType(type)}.`;
        throw new Refusal(say.valueWrong({ name, reason }));
      },
    });
  }

  #textOf(value: unknown): string {
    const { name, format } = this;
    if (value === null || (typeof value === "string" && value.trim() === "")) return "";
    const text = format ? formats[format].read(value) : this.#digitsOf(value);
    if (text !== undefined) return text;
    const form = format ? formats[format].form : "text or a number";
    throw new Refusal(valueUnfit({ name, form, found: describeGiven(value) }));
  }

  /** With the slot's own decimal places, so that most numbers need no conversion. */
  #digitsOf(value: unknown): string | undefined {
    if (value instanceof WrittenNumber) {
      return this.type.type === "A" ? value.text : writtenDigits(value, this.type.decimals);
    }
    if (typeof value === "bigint") return String(value);
    if (typeof value !== "number" || !Number.isFinite(value)) return undefined;
    const [text, { decimals }] = [numberText(value), this.type];
    if (decimals === 0) return text;
    const point = text.indexOf(".");
    return point < 0 ? `${text}.${"0".repeat(decimals)}` : text.padEnd(point + 1 + decimals, "0");
  }

  #convert(value: string, from: FieldType, losses: Losses): string {
    const { name, type } = this;
    let moved;
    try {
      moved = move(value, from, type);
    } catch (thrown) {
      if (!(thrown instanceof Refusal)) throw thrown;
      throw new Refusal(say.valueWrong({ name, reason: thrown.problems[0].text }));
    }
    if (moved.lost) {
      const [text, kept] = [shorten(value), shorten(moved.text)];
      losses.lose(say.dataLost({ text, kept, name, type: describeType(type) }));
    }
    return moved.text;
  }
}

const formats = {
  flag: {
    form: "true, false, Y or N",
    read: (value: unknown) =>
      typeof value === "string" || typeof value === "boolean"
        ? readFlagText(String(value))
        : undefined,
  },
  date: {
    form: "a Date or a day such as 2011-04-25",
    read: (value: unknown) =>
      value instanceof Date
        ? dateText(value)
        : typeof value === "string"
          ? readDateText(value)
          : undefined,
  },
};

function describeGiven(value: unknown): string {
  if (typeof value === "string") return `'${shorten(value)}'`;
  if (value instanceof WrittenNumber) return shorten(value.text);
  if (value instanceof Date) return dateText(value) ? "a Date" : "an invalid Date";
  return typeof value === "number" ? String(value) : kindOf(value);
}

/** The slot of that name, in any case. */
export function findSlot(slots: ReadonlyMap<string, Slot>, name: string): Slot | undefined {
  return (
    slots.get(name) ??
    [...slots.values()].find((slot) => slot.name.toUpperCase() === name.toUpperCase())
  );
}

export function shorten(text: string, most = 70): string {
  return text.length > most ? `${text.slice(0, most).replace(/[\ud800-\udbff]$/, "")}...` : text;
}

export function kindOf(value: unknown): string {
  if (value === undefined || value === null) return String(value);
  if (typeof value === "object") return Array.isArray(value) ? "a list" : "an object";
  return `a ${typeof value}`;
}

const [blank, minus, point, zero, nine] = [32, 45, 46, 48, 57];

function isText(text: string, { length, adjust }: Required<FieldType>): boolean {
  if (text === "") return true;
  return adjust === "L" && text.length <= length && text.charCodeAt(text.length - 1) !== blank;
}

/** Whether the text is written just as conversion would write it. -0.5 takes the long way. */
function isNumber(text: string, { length, decimals }: Required<FieldType>): boolean {
  if (text === "") return false;
  const start = text.charCodeAt(0) === minus ? 1 : 0;
  const end = decimals === 0 ? text.length : text.length - decimals - 1;
  if (end <= start || end - start > length - decimals) return false;
  if (text.charCodeAt(start) === zero && end > 1) return false;
  for (let index = start; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (index === end ? code !== point : code < zero || code > nine) return false;
  }
  return true;
}
