import { performance } from "node:perf_hooks";
import type { Socket } from "node:net";
import type { Values } from "../../model/declaration.ts";
import { limits } from "../../model/limits.ts";
import type { Place } from "../../store/place.ts";
import type { Program } from "../../store/tables/programs.ts";
import { tooLarge, type Call } from "../call.ts";
import { Piped } from "./process.ts";
import { badReply, obeyReply, parseReply, writeRequest } from "./protocol.ts";

export interface Request {
  readonly id: number;
  readonly parameters: Values;
  readonly call: Call;
  readonly resolve: (changes: unknown) => void;
  readonly reject: (thrown: unknown) => void;
}

/** One process of a RESIDENT. It has one request at a time, so a fault costs only that call. */
export class Instance {
  #piped: Piped | undefined;
  #partial: Buffer[] = [];
  #size = 0;
  #request: Request | undefined;
  /** When the request was sent, unless the process had to be started for it. */
  #timedFrom: number | undefined;
  #overdue: NodeJS.Timeout | undefined;

  /** `onChange` follows the end of a call, with the milliseconds that a running process took. */
  constructor(
    private readonly program: Program,
    private readonly place: Place,
    private readonly onChange: (taken?: number) => void,
  ) {}

  get free(): boolean {
    return this.#request === undefined;
  }

  send(request: Request): void {
    const { id, parameters, call } = request;
    const sent = performance.now();
    this.#request = request;
    // Its caller may have spent time in the queue. The process has the whole limit for itself.
    call.onAbandon = () => {
      if (this.#request !== request) return;
      const left = sent + call.callee.program.timeout * 1000 - performance.now();
      if (left <= 0) return this.#fail(undefined);
      this.#overdue = setTimeout(() => this.#fail(undefined), left).unref();
      this.onChange();
    };
    try {
      if (this.#piped?.alive === false) this.#discard();
      this.#timedFrom = this.#piped && sent;
      this.#piped ??= this.#start();
      this.#piped.child.stdin.write(writeRequest(parameters, call, id));
    } catch (thrown) {
      this.#fail(thrown);
    }
  }

  /** Whether a caller still waits for its answer. */
  get awaited(): boolean {
    return this.#request?.call.abandoned === false;
  }

  /** Closes the process's input, and gives it a second to end. */
  async retire(): Promise<void> {
    const piped = this.#piped;
    if (!piped) return;
    piped.child.ref();
    piped.child.stdin.end();
    const timer = setTimeout(() => piped.kill(), 1000);
    await piped.ended;
    clearTimeout(timer);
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
    const request = this.#request;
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
    this.#free(this.#timedFrom && performance.now() - this.#timedFrom);
  }

  #fail(thrown: unknown): void {
    this.#discard();
    this.#request?.reject(thrown);
    this.#free();
  }

  #free(taken?: number): void {
    clearTimeout(this.#overdue);
    this.#request = undefined;
    this.onChange(taken);
  }

  #discard(): void {
    this.#piped?.kill();
    [this.#piped, this.#partial, this.#size] = [undefined, [], 0];
  }
}
