import { once } from "node:events";
import { isRecord } from "../model/declaration.ts";
import { limits } from "../model/limits.ts";
import { Refusal, reasonOf } from "../model/message.ts";
import * as say from "../model/messages/runtime.ts";
import { attachExported } from "../runtime/attached.ts";
import type { Runtime } from "../runtime/runtime.ts";
import type { Session } from "../runtime/session.ts";
import type { Context } from "./context.ts";
import { requireRun, signOnFor } from "./hosting.ts";
import { toJson } from "./output.ts";

/** `fire --stream`: answers each line of stdin, in order, until it ends. */
export async function serveStream(context: Context, runtime: Runtime): Promise<void> {
  const sessions = new Map<string, Session>();

  async function answer(line: Buffer | undefined) {
    const { program, event, data, variables, user, role, signOn, chain } = readRequest(line);
    if (context.options.remote) {
      const differs = (asked: string | undefined, own: string) =>
        asked && asked.toUpperCase() !== own;
      if (differs(user, context.operator.user) || differs(role, context.operator.role)) {
        throw new Refusal(say.signOnFixed());
      }
      requireRun(context, program);
    }
    const asked = context.options.remote ? {} : { user, role };
    const key = JSON.stringify(asked).toUpperCase();
    const session = (!signOn && sessions.get(key)) || signOnFor(context, runtime, asked);
    sessions.set(key, session);
    const attached = attachExported(session, program, variables, chain);
    return { ...(await attached.fire(event, data)), variables: attached.variables };
  }

  for await (const line of linesOf(process.stdin)) {
    if (line?.every((byte) => byte <= 32)) continue;
    // A host that looks only at `stopped` must not take a request that was refused for consent.
    const reply = await answer(line).catch((thrown) => {
      const error = reasonOf(thrown);
      return { calls: [], stopped: true, message: error, variables: {}, error };
    });
    if (!process.stdout.write(`${toJson(reply)}\n`)) await once(process.stdout, "drain");
  }
}

/** Each line, or undefined for one that is over the limit, which is never whole in memory. */
async function* linesOf(input: AsyncIterable<Buffer>): AsyncGenerator<Buffer | undefined> {
  let [parts, size]: [Buffer[], number] = [[], 0];
  const gather = (part: Buffer) => (size += part.length) <= limits.replyBytes && parts.push(part);
  const take = () => {
    const line = size > limits.replyBytes ? undefined : Buffer.concat(parts);
    [parts, size] = [[], 0];
    return line;
  };
  for await (let chunk of input) {
    for (let end = chunk.indexOf(10); end >= 0; end = chunk.indexOf(10)) {
      gather(chunk.subarray(0, end));
      chunk = chunk.subarray(end + 1);
      yield take();
    }
    gather(chunk);
  }
  if (size > 0) yield take();
}

const bad = (reason: string) => new Refusal(say.badRequest({ reason }));
const utf8 = new TextDecoder("utf-8", { fatal: true });

function readRequest(line: Buffer | undefined) {
  if (!line) throw bad(`the line is over the limit of ${limits.replyBytes / 2 ** 20} MB`);
  let request: unknown;
  try {
    request = JSON.parse(utf8.decode(line));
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
  // A whole number that JSON carries exactly can lose nothing, so it need not be quoted.
  const values = Object.entries(field("variables", "an object", isRecord) ?? {}).map(
    ([name, value]) => [name, Number.isSafeInteger(value) ? String(value) : value] as const,
  );
  return { program, event, data, user, role, signOn, chain, variables: Object.fromEntries(values) };
}
