// RESIDENT: one process for all calls, a JSON line each way. It is started again if it ends.
import type { Socket } from "node:net";
import type { Values } from "../../model/declaration.ts";
import { limits } from "../../model/limits.ts";
import { Refusal } from "../../model/message.ts";
import * as say from "../../model/messages/runtime.ts";
import type { Place } from "../../store/place.ts";
import type { Program } from "../../store/tables/programs.ts";
import { tooLarge, type Call } from "../call.ts";
import type { Callee, Invoke } from "../callee.ts";
import type { Runtime } from "../runtime.ts";
import { Piped } from "./process.ts";
import { badReply, obeyReply, parseReply, writeRequest } from "./protocol.ts";

interface Request {
  readonly id: number;
  readonly parameters: Values;
  readonly call: Call;
  readonly resolve: (changes: unknown) => void;
  readonly reject: (thrown: unknown) => void;
}

/** Requests go one at a time, so a fault costs only the call that met it. */
class Resident {
  #piped: Piped | undefined;
  #partial: Buffer[] = [];
  #size = 0;
  #lastId = 0;
  /** The first has been sent. */
  readonly #queue: Request[] = [];
  #onIdle: (() => void) | undefined;

  constructor(
    private readonly program: Program,
    private readonly place: Place,
  ) {}

  ask(parameters: Values, call: Call): Promise<unknown> {
    return new Promise((resolve, reject) => {
      const request = { id: ++this.#lastId, parameters, call, resolve, reject };
      call.onAbandon = () => {
        const index = this.#queue.indexOf(request);
        if (index === 0) this.#fail(undefined);
        else if (index > 0) this.#queue.splice(index, 1);
      };
      if (this.#queue.push(request) === 1) this.#send();
    });
  }

  /** Lets the calls finish, closes the process's input, and gives it a second to end. */
  async retire(): Promise<void> {
    if (this.#queue.length > 0) await new Promise<void>((resolve) => (this.#onIdle = resolve));
    const piped = this.#piped;
    if (!piped) return;
    piped.child.ref();
    piped.child.stdin.end();
    const timer = setTimeout(() => piped.kill(), 1000);
    await piped.ended;
    clearTimeout(timer);
  }

  #send(): void {
    const [request] = this.#queue;
    if (!request) return this.#onIdle?.();
    try {
      if (this.#piped?.alive === false) this.#discard();
      this.#piped ??= this.#start();
      this.#piped.child.stdin.write(writeRequest(request.parameters, request.call, request.id));
    } catch (thrown) {
      this.#fail(thrown);
    }
  }

  #start(): Piped {
    // It outlives the call that starts it, so only its own name is in its chain.
    const piped = new Piped(this.program, this.place, [this.program.program]);
    const { child } = piped;
    // An idle process must not keep the host alive. During a call, the time limit's timer does.
    for (const handle of [child, child.stdin, child.stdout, child.stderr])
      (handle as Socket).unref();
    child.stdout.on("data", (chunk: Buffer) => this.#piped === piped && this.#read(chunk));
    void piped.ended.then((fault) => this.#piped === piped && this.#fail(fault ?? piped.failure()));
    return piped;
  }

  #read(chunk: Buffer): void {
    const [request] = this.#queue;
    if (!request) return this.#discard();
    if ((this.#size += chunk.length) > limits.replyBytes) return this.#fail(tooLarge());
    this.#partial.push(chunk);
    if (!chunk.includes(10)) return;
    let reply;
    try {
      reply = parseReply(this.#partial.length === 1 ? chunk : Buffer.concat(this.#partial));
      // Without this, one stray line would give each user the answer meant for the one before.
      if (reply.id !== request.id) throw badReply("it does not have the request's id");
    } catch (thrown) {
      return this.#fail(thrown);
    }
    [this.#partial, this.#size] = [[], 0];
    try {
      request.resolve(obeyReply(reply, request.call));
    } catch (thrown) {
      request.reject(thrown);
    }
    this.#queue.shift();
    this.#send();
  }

  #fail(thrown: unknown): void {
    this.#discard();
    this.#queue.shift()?.reject(thrown);
    this.#send();
  }

  #discard(): void {
    this.#piped?.kill();
    [this.#piped, this.#partial, this.#size] = [undefined, [], 0];
  }
}

export function prepare({ program }: Callee, runtime: Runtime): Invoke {
  const name = `process ${program.program}`;
  const version = `${program.directory}\n${program.target}`;
  const start = () => new Resident(program, runtime.place);
  return (parameters, call) => {
    if (runtime.closed) throw new Refusal(say.closed());
    return runtime.keeper.keep(name, version, start).ask(parameters, call);
  };
}
