import { isRecord } from "../model/declaration.ts";
import { limits } from "../model/limits.ts";
import { Refusal } from "../model/message.ts";
import * as say from "../model/messages/runtime.ts";

const bad = (reason: string) => new Refusal(say.badRequest({ reason }));
const utf8 = new TextDecoder("utf-8", { fatal: true });

/** What a line of `fire --stream` asks for. No line stands for one that is over the limit. */
export function readRequest(line: Buffer | undefined) {
  if (!line) throw bad(`the line is over the limit of ${limits.replyBytes / 2 ** 20} MB`);
  let text: string;
  let request: unknown;
  try {
    request = JSON.parse((text = utf8.decode(line)));
  } catch {
    throw bad("the line is not JSON in UTF-8");
  }
  if (!isRecord(request)) throw bad("the line is not a JSON object");
  const field = <T>(key: string, form: string, accepts: (value: unknown) => value is T) => {
    const value = request[key] ?? undefined;
    if (value === undefined || accepts(value)) return value;
    throw bad(`${key} must be ${form}`);
  };
  const isText = (value: unknown) => typeof value === "string";
  const [program, event, data, user, role] = ["program", "event", "data", "user", "role"].map(
    (key) => field(key, "text", isText),
  );
  if (!program || !event) throw bad("program and event are required");
  const signOn = field("signOn", "true or false", (value) => typeof value === "boolean");
  const chain = field(
    "chain",
    "a list of names",
    (value): value is string[] => Array.isArray(value) && value.every(isText),
  );
  const given = field("variables", "an object", isRecord) ?? {};
  const quoted = Object.values(given).every((value) => typeof value !== "number");
  const variables = quoted ? given : variablesAsWritten(text);
  return { program, event, data, user, role, signOn, chain, variables };
}

/** Takes each number as its digits, which floating point would round. */
function variablesAsWritten(json: string): Record<string, unknown> {
  const quoted = json.replace(/"[^"\\]*(?:\\.[^"\\]*)*"|(-?\d[\d.eE+-]*)/g, (token, number) =>
    number ? `"${token}"` : token,
  );
  return (JSON.parse(quoted) as { variables: Record<string, unknown> }).variables;
}
