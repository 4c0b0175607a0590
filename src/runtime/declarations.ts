import { hostname } from "node:os";
import { declarationInterval, type HostDeclaration } from "../store/tables/host-declarations.ts";
import type { LivePlan } from "./setup.ts";
import type { Shape } from "./shape.ts";

export const hostName = () => `${hostname()}:${process.pid}`;

/** What this host has attached with. It tells the environment, so that `check` can compare. */
export class Declarations {
  readonly #noted = new Map<LivePlan, { items: string; since: string }>();
  #untold: LivePlan[] = [];
  #toldAll = Date.now();

  note(live: LivePlan, { signature: items }: Shape): void {
    if (this.#noted.has(live)) return;
    this.#noted.set(live, { items, since: new Date().toISOString() });
    this.#untold.push(live);
  }

  /** Those that are new, or all of them when it is time to say that the host still runs. */
  due(ending: boolean): HostDeclaration[] {
    if (ending || Date.now() - this.#toldAll > declarationInterval) {
      [this.#untold, this.#toldAll] = [[...this.#noted.keys()], Date.now()];
    }
    return this.#untold.flatMap((live) => {
      const [noted, { program }] = [this.#noted.get(live), live.current];
      const [host, lastAt] = [hostName(), new Date().toISOString()];
      return noted ? { ...noted, program, host, lastAt, ended: ending ? "Y" : "N" } : [];
    });
  }

  told(): void {
    this.#untold = [];
  }
}
