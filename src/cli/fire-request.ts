import { isRecord } from "../model/declaration.ts";
import { limits } from "../model/limits.ts";
import { Refusal, type Message } from "../model/message.ts";
import { keyIgnored, keyMiscased } from "../model/messages/hosts.ts";
import * as say from "../model/messages/runtime.ts";
import { WrittenNumber } from "../model/native.ts";
import { suggest } from "../model/suggest.ts";
import { shorten } from "../runtime/slot.ts";

const bad = (reason: string) => new Refusal(say.badRequest({ reason }));
const utf8 = new TextDecoder("utf-8", { fatal: true });

const keys = "program event data variables before declares user role values signOn chain".split(
  " ",
);

export interface RequestLine {
  readonly text: string;
  readonly request: Record<string, unknown>;
}

/** No line stands for one that is over the limit. */
export function parseLine(line: Buffer | undefined): RequestLine {
  if (!line) throw bad(`the line is over the limit of ${limits.replyBytes / 2 ** 20} MB`);
  let text: string;
  let request: unknown;
  try {
    request = JSON.parse((text = utf8.decode(line)));
  } catch {
    throw bad("the line is not JSON in UTF-8");
  }
  if (!isRecord(request)) throw bad("the line is not a JSON object");
  return { text, request };
}

export function readId({ request: { id } }: RequestLine): string | number {
  if (typeof id === "string" || Number.isSafeInteger(id)) return id as string | number;
  throw bad("with --concurrent it needs an id, which is text or a whole number");
}

/** Refuses a key that differs from a known one only in case, and gives a warning for any other. */
export function checkKeys({ request }: RequestLine, concurrent: boolean): Message[] {
  const unknown = Object.keys(request).filter(
    (key) => !keys.includes(key) && !(concurrent && key === "id"),
  );
  return unknown.map((key) => {
    const known = keys.find((each) => each.toLowerCase() === key.toLowerCase());
    if (known) throw new Refusal(keyMiscased({ key, known }));
    const hint = key === "id" ? " It needs --concurrent." : suggest(key, keys);
    return keyIgnored({ key: shorten(key), hint });
  });
}

const isText = (value: unknown) => typeof value === "string";
const isNames = (value: unknown): value is string[] => Array.isArray(value) && value.every(isText);

/** What a line of `fire --stream` asks for. */
export function readRequest({ text, request }: RequestLine) {
  const field = <T>(key: string, form: string, accepts: (value: unknown) => value is T) => {
    const value = request[key] ?? undefined;
    if (value === undefined || accepts(value)) return value;
    throw bad(`${key} must be ${form}`);
  };
  const [program, event, data, user, role] = ["program", "event", "data", "user", "role"].map(
    (key) => field(key, "text", isText),
  );
  if (!program || !event) throw bad("program and event are required");
  const signOn = field("signOn", "true or false", (value) => typeof value === "boolean");
  const [chain, declares] = ["chain", "declares"].map((key) =>
    field(key, "a list of names", isNames),
  );
  const values = field("values", "an object", isRecord);
  const [variables = {}, before] = ["variables", "before"].map((key) => {
    const given = field(key, "an object", isRecord);
    return given && asWritten(given, text, key);
  });
  return { program, event, data, user, role, values, signOn, chain, declares, variables, before };
}

/** Takes each number as its digits, which floating point would round. */
function asWritten(given: Record<string, unknown>, json: string, key: string) {
  if (Object.values(given).every((value) => typeof value !== "number")) return given;
  const quoted = json.replace(/"[^"\\]*(?:\\.[^"\\]*)*"|(-?\d[\d.eE+-]*)/g, (token, number) =>
    number ? `"${token}"` : token,
  );
  const written = (JSON.parse(quoted) as Record<string, Record<string, string>>)[key];
  return Object.fromEntries(
    Object.entries(given).map(([name, value]) => [
      name,
      typeof value === "number" ? new WrittenNumber(written?.[name] ?? "") : value,
    ]),
  );
}
