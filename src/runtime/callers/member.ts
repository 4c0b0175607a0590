// MODULE and PROCEDURE: compiled TypeScript, in this process.
import { Refusal } from "../../model/message.ts";
import { nothingToRun } from "../../model/messages/compile.ts";
import * as say from "../../model/messages/runtime.ts";
import { folderOf, type Place } from "../../store/place.ts";
import type { Callee, Invoke } from "../callee.ts";
import type { Definition } from "../definition.ts";
import { loadObject } from "../objects.ts";
import type { Runtime } from "../runtime.ts";
import { inTime } from "../waiting.ts";

/** How long calls in progress, and then shutDown, may each delay a library's end. */
const graceSeconds = 5;

/** A member that has been loaded and set up, once for all sign-ons and all its entry points. */
class Library {
  readonly ready: Promise<Definition>;
  readonly calls = new Set<Promise<unknown>>();
  retired = false;
  readonly #member: string;

  /** It waits for the version that it replaces, which may hold a file or a port that it needs. */
  constructor(callee: Callee, place: Place, replaced?: Promise<void>) {
    const { member, program } = callee;
    this.#member = member;
    const environment = {
      get folder() {
        return folderOf(place);
      },
    };
    this.ready = loadObject(place.folder, callee).then(async (definition) => {
      await replaced;
      if (definition.setUp) await inTime(definition.setUp(environment), member, program.timeout);
      return definition;
    });
  }

  async retire(): Promise<void> {
    this.retired = true;
    const definition = await this.#inTime(this.ready).catch(() => undefined);
    if (!definition?.shutDown) return;
    await this.#inTime(Promise.allSettled(this.calls)).catch(() => undefined);
    await this.#inTime(definition.shutDown());
  }

  #inTime<T>(work: T | Promise<T>): Promise<T> {
    return inTime(work, this.#member, graceSeconds);
  }
}

export async function prepare(callee: Callee, runtime: Runtime): Promise<Invoke> {
  const { member, object } = callee;
  const { keeper, place } = runtime;
  const library = keeper.keep(member, object, (replaced) => new Library(callee, place, replaced));
  const definition = await library.ready.catch((thrown) => {
    keeper.forget(library);
    throw thrown;
  });
  const run = runOf(definition, callee);
  if (!definition.shutDown) return run;

  return async (parameters, call) => {
    // A firing that began before a recompile must not call into a library that has shut down.
    if (library.retired) {
      if (runtime.closed) throw new Refusal(say.closed());
      return (await prepare(runtime.setup.callee(callee.program.program), runtime))(
        parameters,
        call,
      );
    }
    const reply = Promise.resolve(run(parameters, call));
    library.calls.add(reply);
    call.onAbandon = () => library.calls.delete(reply);
    return reply.finally(call.onAbandon);
  };
}

export function runOf(definition: Definition, { member, entry }: Callee): Invoke {
  const run = (entry ? definition.procedures?.[entry] : definition)?.run;
  if (run) return run;
  const entries = Object.keys(definition.procedures ?? {}).join(", ");
  throw new Refusal(entries ? say.isLibrary({ program: member, entries }) : nothingToRun());
}
