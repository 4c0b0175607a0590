// RESIDENT: processes that serve many calls, a JSON line each way. One that ends is started again.
import { performance } from "node:perf_hooks";
import type { Values } from "../../model/declaration.ts";
import { Refusal } from "../../model/message.ts";
import * as say from "../../model/messages/runtime.ts";
import { overloaded } from "../../model/messages/survival.ts";
import type { Place } from "../../store/place.ts";
import type { Program } from "../../store/tables/programs.ts";
import type { Call } from "../call.ts";
import type { Callee, Invoke } from "../callee.ts";
import type { Runtime } from "../runtime.ts";
import { Instance, type Request } from "./resident-instance.ts";

/** Shares calls among the instances. A call that could not be answered in time is never sent. */
class Resident {
  readonly #instances: Instance[];
  /** In order, each with the timer that refuses it. */
  readonly #queue = new Map<Request, { timer: NodeJS.Timeout; since: number }>();
  #lastId = 0;
  /** A moving mean of the milliseconds that an answer takes. */
  #usual = 0;
  #onFree: (() => void) | undefined;

  constructor(program: Program, place: Place) {
    const start = () => new Instance(program, place, (taken) => this.#freed(taken));
    this.#instances = Array.from({ length: program.instances }, start);
  }

  ask(parameters: Values, call: Call): Promise<unknown> {
    return new Promise((resolve, reject) => {
      const request = { id: ++this.#lastId, parameters, call, resolve, reject };
      // The first that is free, so that the others start only under load.
      const instance = this.#instances.find(({ free }) => free);
      if (instance) return instance.send(request);
      const patience = this.#patience(call);
      const wait = Math.floor(this.#queue.size / this.#instances.length) * this.#usual;
      if (wait > patience) return this.#refuse(request);
      const timer = setTimeout(() => this.#refuse(request), patience);
      this.#queue.set(request, { timer, since: performance.now() });
      call.onAbandon = () => this.#leave(request);
    });
  }

  /** Lets the calls finish, and ends the processes. */
  async retire(): Promise<void> {
    while (this.#queue.size > 0 || this.#instances.some(({ awaited }) => awaited)) {
      await new Promise<void>((resolve) => (this.#onFree = resolve));
    }
    await Promise.all(this.#instances.map((instance) => instance.retire()));
  }

  /** How long a call may stand in the queue, and still have time to be answered. */
  #patience({ callee }: Call): number {
    const limit = callee.program.timeout * 1000;
    return limit - Math.min(Math.max(this.#usual * 1.5, limit * 0.2), limit * 0.8);
  }

  #freed(taken: number | undefined): void {
    if (taken) this.#usual += (taken - this.#usual) / (this.#usual ? 4 : 1);
    for (const [request, { since }] of this.#queue) {
      const instance = this.#instances.find(({ free }) => free);
      if (!instance) break;
      this.#leave(request);
      if (performance.now() - since > this.#patience(request.call)) this.#refuse(request);
      else instance.send(request);
    }
    this.#onFree?.();
  }

  #refuse(request: Request): void {
    const { program, timeout: seconds } = request.call.callee.program;
    this.#leave(request);
    request.reject(new Refusal(overloaded({ program, seconds })));
  }

  #leave(request: Request): void {
    clearTimeout(this.#queue.get(request)?.timer);
    this.#queue.delete(request);
    this.#onFree?.();
  }
}

export function prepare({ program }: Callee, runtime: Runtime): Invoke {
  const name = `process ${program.program}`;
  const version = `${program.instances}\n${program.directory}\n${program.target}`;
  const start = () => new Resident(program, runtime.place);
  return (parameters, call) => {
    if (runtime.closed) throw new Refusal(say.closed());
    return runtime.keeper.keep(name, version, start).ask(parameters, call);
  };
}
