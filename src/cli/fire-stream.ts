import { once } from "node:events";
import type { Values } from "../model/declaration.ts";
import { toJson } from "../model/json.ts";
import { Refusal, reasonOf, type Message } from "../model/message.ts";
import * as say from "../model/messages/runtime.ts";
import { WrittenNumber } from "../model/native.ts";
import { attachExported } from "../runtime/attached.ts";
import type { Runtime } from "../runtime/runtime.ts";
import type { Session } from "../runtime/session.ts";
import { Shape } from "../runtime/shape.ts";
import { findSlot } from "../runtime/slot.ts";
import { writeOut } from "../terminal/own.ts";
import type { Context } from "./context.ts";
import { impossibleData } from "./fire-data.ts";
import { checkKeys, parseLine, readId, readRequest } from "./fire-request.ts";
import { signOnFor } from "./hosting.ts";
import { linesOf } from "./lines.ts";
import { tell } from "./output.ts";
import { requireRun } from "./running.ts";

type Request = ReturnType<typeof readRequest>;

/** Past these, the next request waits, the oldest sign-on ends, and no more is warned of. */
const most = { inProgress: 1000, signOns: 100_000, warnings: 100, shapes: 1000 };

/** `fire --stream`: answers each line of stdin until it ends, in order or else as each is done. */
export async function serveStream(context: Context, runtime: Runtime, concurrent: boolean) {
  const server = new Server(context, runtime, concurrent);
  const limit = concurrent ? most.inProgress : 1;
  let [inProgress, onAnswer] = [0, () => {}];
  const answer = () => new Promise<void>((resolve) => (onAnswer = resolve));
  for await (const line of linesOf(process.stdin)) {
    if (line?.every((byte) => byte <= 32)) continue;
    inProgress++;
    void server.answer(line).then((reply) => {
      writeOut(`${toJson(reply)}\n`);
      inProgress--;
      onAnswer();
    });
    while (inProgress >= limit) await answer();
    if (process.stdout.writableNeedDrain) await once(process.stdout, "drain");
  }
  while (inProgress > 0) await answer();
}

class Server {
  readonly #sessions = new Map<string, Session>();
  readonly #shapes = new Map<string, Shape>();
  readonly #warned = new Set<string>();

  constructor(
    private readonly context: Context,
    private readonly runtime: Runtime,
    private readonly concurrent: boolean,
  ) {}

  async answer(bytes: Buffer | undefined): Promise<object> {
    let id: string | number | null | undefined = this.concurrent ? null : undefined;
    try {
      const line = parseLine(bytes);
      if (this.concurrent) id = readId(line);
      this.#warn(checkKeys(line, this.concurrent));
      return { id, ...(await this.#fire(readRequest(line))) };
    } catch (thrown) {
      // A host that looks only at `stopped` must not take a request that was refused for consent.
      const error = reasonOf(thrown);
      return { id, calls: [], stopped: true, message: error, variables: {}, error };
    }
  }

  async #fire(request: Request) {
    const { program, event, data, chain, declares } = request;
    this.#requireOwnSignOn(request);
    await requireRun(this.context, program, { event, data });
    const session = this.#signOn(request);
    const shape = declares && this.#shapeOf(declares);
    const [variables, ahead] = this.#split(request.variables, program, shape);
    const attached = attachExported(session, program, variables, chain, shape);
    const before = request.before && (this.#split(request.before, program, shape)[0] as Values);
    const fired = await attached.fire(event, data, { before });
    this.#warn(impossibleData(attached, event, data));
    return { ...fired, variables: { ...ahead, ...attached.variables } };
  }

  #requireOwnSignOn({ user, role, values }: Request): void {
    if (!this.context.options.remote) return;
    const { operator } = this.context;
    const differs = (asked: string | undefined, own: string) =>
      asked && asked.toUpperCase() !== own;
    if (values || differs(user, operator.user) || differs(role, operator.role)) {
      throw new Refusal(say.signOnFixed());
    }
  }

  #signOn({ user, role, values, signOn }: Request): Session {
    const asked = this.context.options.remote ? {} : { user, role, values };
    // A name of F0092's is the same in any case. A longer ID is passed on just as it was given.
    const name = asked.user && asked.user.length <= 10 ? asked.user.toUpperCase() : asked.user;
    const key = JSON.stringify({ ...asked, user: name, role: asked.role?.toUpperCase() });
    const sessions = this.#sessions;
    const session = (!signOn && sessions.get(key)) || signOnFor(this.context, this.runtime, asked);
    sessions.set(key, session);
    if (sessions.size > most.signOns) sessions.delete(sessions.keys().next().value ?? "");
    return session;
  }

  #shapeOf(names: readonly string[]): Shape {
    const key = JSON.stringify(names);
    let shape = this.#shapes.get(key);
    if (!shape && this.#shapes.size >= most.shapes) {
      const reason = `declares has had more than ${most.shapes} different lists`;
      throw new Refusal(say.badRequest({ reason }));
    }
    this.#shapes.set(key, (shape ??= new Shape(names.map((name) => ({ name })))));
    return shape;
  }

  /** Sets apart the variables that the host declares and the set-up does not have yet. */
  #split(given: Record<string, unknown>, program: string, shape: Shape | undefined) {
    if (!shape) return [given, {}] as const;
    const { variables } = this.runtime.setup.plan(program.toUpperCase(), shape).current;
    const isAhead = (name: string) => shape.has(name) && !findSlot(variables, name);
    const entries = Object.entries(given);
    const ahead = entries
      .filter(([name]) => isAhead(name))
      .map(([name, value]) => [name, value instanceof WrittenNumber ? value.text : value] as const);
    const known = entries.filter(([name]) => !isAhead(name));
    return [Object.fromEntries(known), Object.fromEntries(ahead)] as const;
  }

  #warn(warnings: readonly Message[]): void {
    for (const warning of warnings) {
      if (this.#warned.has(warning.text) || this.#warned.size >= most.warnings) continue;
      this.#warned.add(warning.text);
      tell(warning);
    }
  }
}
