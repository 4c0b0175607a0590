// An application's own numbered messages. One travels as text that ends with its number, so that a
// program of any kind, or a rule, can say it.
import { fill, Refusal, type Values } from "./message.ts";
import { badOwnMessage } from "./messages/applications.ts";

export interface Wording<Text extends string = string> {
  /** It may have `{placeholders}`. */
  readonly text: Text;
  readonly cause: string;
  readonly remedy: string;
}

export interface OwnMessage extends Wording {
  readonly number: number;
}

type Sayer<W extends Wording> = ((...values: Values<W["text"]>) => string) & OwnMessage;

/** Numbers below this are p98x's. */
export const firstOwnNumber = 10_000;

/**
 * Numbered messages, from 10000 to 999999. Give the result as the member's `messages`, and pass what
 * one returns to `reject`, `inform`, `mark` or `warn`.
 */
export function defineMessages<const M extends Readonly<Record<number, Wording>>>(
  wordings: M,
): { readonly [Key in keyof M]: M[Key] extends Wording ? Sayer<M[Key]> : never } {
  const entries = Object.entries<Partial<Wording> | undefined>(wordings).map(
    ([number, wording]) => {
      const { text, cause, remedy } = wording ?? {};
      const worded = [text, cause, remedy].every((part) => typeof part === "string" && part.trim());
      if (!text || !worded || !/^[1-9]\d{4,5}$/.test(number))
        throw new Refusal(badOwnMessage({ number }));
      const say = (values = {}) => `${fill(text, values)} (${number})`;
      return [number, Object.assign(say, { number: Number(number), text, cause, remedy })];
    },
  );
  return Object.fromEntries(entries) as never;
}

/** What `defineMessages` made, as plain data. Anything else of that name is the member's own affair. */
export function readOwnMessages(given: unknown): OwnMessage[] {
  return Object.values(given ?? {}).flatMap((each: unknown) => {
    if (typeof each !== "function" || !("remedy" in each)) return [];
    const { number, text, cause, remedy } = each as unknown as OwnMessage;
    return [{ number, text, cause, remedy }];
  });
}

/** The words and the number of a text that ends as an application's message does. */
export function splitOwnNumber(text: string): { words: string; number: number } | undefined {
  const [, words, number] = /^(.*) \(([1-9]\d{4,5})\)$/.exec(text) ?? [];
  return words === undefined ? undefined : { words, number: Number(number) };
}
