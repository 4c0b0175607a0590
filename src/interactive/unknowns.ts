import type { Attached } from "../runtime/attached.ts";
import type { Fired } from "../runtime/definition.ts";

/** The variables that an extension gave as unknown. A screen shows ? for one, until it changes. */
export class Unknowns {
  /** Each with the blank or the zero that it holds. */
  readonly #held = new Map<string, string | undefined>();

  constructor(private readonly attached: Attached) {}

  has(name: string): boolean {
    if (this.#held.get(name) !== this.attached.variables[name]) this.#held.delete(name);
    return this.#held.has(name);
  }

  forget(names: Iterable<string>): void {
    for (const name of names) this.#held.delete(name);
  }

  note(event: string, { calls, unknown = [] }: Fired): void {
    const { plan, variables } = this.attached;
    // A zero that is known looks no different, so what an extension has answered for is cleared.
    for (const { row, linkage } of this.#held.size > 0 ? (plan.steps.get(event) ?? []) : []) {
      if (!calls.some((call) => call.extension === row.extension && call.outcome === "ok"))
        continue;
      this.forget(linkage?.outputs.map(({ variable }) => variable.name) ?? []);
    }
    for (const name of unknown) this.#held.set(name, variables[name]);
  }
}
