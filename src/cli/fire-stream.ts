import { once } from "node:events";
import { toJson } from "../model/json.ts";
import { limits } from "../model/limits.ts";
import { Refusal, reasonOf } from "../model/message.ts";
import * as say from "../model/messages/runtime.ts";
import { attachExported } from "../runtime/attached.ts";
import type { Runtime } from "../runtime/runtime.ts";
import type { Session } from "../runtime/session.ts";
import type { Context } from "./context.ts";
import { readRequest } from "./fire-request.ts";
import { signOnFor } from "./hosting.ts";
import { requireRun } from "./running.ts";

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
    }
    await requireRun(context, program, { event, data });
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
