export type Severity = "error" | "warning" | "notice";

/** Something said to a person. `text` lacks the number; `show` adds it. */
export interface Message {
  readonly number: number;
  readonly severity: Severity;
  readonly text: string;
  /** An application's own message is not in the catalogue, and so brings this with it. */
  readonly explanation?: { readonly cause: string; readonly remedy: string };
}

/** A message tied to the place in a record that it is about. */
export interface Problem extends Message {
  readonly field?: string;
  /** Index into the lines that were given, from 0. */
  readonly line?: number;
  /** Offset into the field's text, from 0. */
  readonly column?: number;
}

/** A catalogue entry, as F7, `p98x help NUMBER` and the manual show it. */
export interface MessageEntry {
  readonly number: number;
  readonly severity: Severity;
  readonly template: string;
  readonly cause: string;
  readonly remedy: string;
}

type Placeholder<T> = T extends `${string}{${infer Name}}${infer Rest}`
  ? Name | Placeholder<Rest>
  : never;

export type Values<T> = [Placeholder<T>] extends [never]
  ? []
  : [values: Record<Placeholder<T>, string | number>];

export type MessageDefinition<T extends string> = MessageEntry &
  ((...values: Values<T>) => Message);

/** A noun after a count takes its number from it: `{count} row(s)` gives `1 row` or `2 rows`. */
export function fill(template: string, values: Record<string, string | number>): string {
  return template.replace(/\{(\w+)\}(?:( \w+)\(s\))?/g, (_, name: string, noun?: string) => {
    const value = String(values[name]);
    return noun ? `${value}${noun}${value === "1" ? "" : "s"}` : value;
  });
}

/** An address can turn up in any message, as when it is typed in the wrong place. */
function withoutPasswords(text: string): string {
  return text.replace(/(postgres(?:ql)?:\/\/[^\s:/@]*:)(?!PASSWORD@)\S*@/gi, "$1***@");
}

function definer(severity: Severity) {
  return <T extends string>(number: number, template: T, cause: string, remedy: string) => {
    const say = (values: Record<string, string | number> = {}): Message => ({
      number,
      severity,
      text: printable(withoutPasswords(fill(template, values))),
    });
    const entry: MessageEntry = { number, severity, template, cause, remedy };
    return Object.assign(say, entry) as MessageDefinition<T>;
  };
}

/** Each defines a message from its number, its text with `{placeholders}`, a cause and a remedy. */
export const error = definer("error");
export const warning = definer("warning");
export const notice = definer("notice");

/** An entry's text for a reader. Some are nothing but a place for another's words. */
export function wordingOf({ template }: MessageEntry): string {
  return /^\{\w+\}$/.test(template)
    ? "Its words vary: they are the program's, or the compiler's."
    : template;
}

export function show(message: Message): string {
  return `${message.text} (${message.number})`;
}

/** Text that a terminal can only display: line breaks become blanks, other controls U+FFFD. */
export function printable(text: string): string {
  return text
    .replace(/[\t\r\n]+/g, " ")
    .replace(/[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu, "\ufffd");
}

/** What every layer throws for a fault that a person can put right. */
export class Refusal extends Error {
  override readonly name = "Refusal";
  readonly problems: readonly [Problem, ...Problem[]];

  constructor(first: Problem, rest: readonly Problem[] = []) {
    super([first, ...rest].map(show).join("\n"));
    this.problems = [first, ...rest];
  }

  /** The number of the first message. */
  get number(): number {
    return this.problems[0].number;
  }
}

/** Throws when there is any problem at all. */
export function refuseAny(problems: readonly Problem[]): void {
  const [first, ...rest] = problems;
  if (first) throw new Refusal(first, rest);
}

/** The text of anything that can be thrown. */
export function reasonOf(thrown: unknown): string {
  try {
    return String(thrown instanceof Error ? thrown.message : thrown);
  } catch {
    return "a value that has no text";
  }
}
