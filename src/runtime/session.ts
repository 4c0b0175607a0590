import { evaluate, type Verdict } from "../model/conditions/evaluate.ts";
import type { KeywordValues } from "../model/conditions/keywords.ts";
import type { Declaration, Values, VariablesOf } from "../model/declaration.ts";
import { Refusal } from "../model/message.ts";
import * as say from "../model/messages/runtime.ts";
import { attachDeclared, type Attached } from "./attached.ts";
import type { Conditions } from "./conditions.ts";
import { callByName, type Called } from "./direct-call.ts";
import type { Runtime } from "./runtime.ts";

export interface SignOnDetails {
  readonly user: string;
  readonly role?: string;
  /** DATE for conditions, as 2011/04/25. The default is the clock's. */
  readonly date?: string;
  /** The operator came in over SSH. */
  readonly remote?: boolean;
  /** The calls in progress in other processes. The default is what P98X_CHAIN says. */
  readonly chain?: readonly string[];
}

/** One sign-on. Its conditions hold until it ends. */
export class Session {
  readonly user: string;
  readonly role: string;
  readonly language: string;
  readonly remote: boolean;
  readonly chain: readonly string[];
  /** Evaluating these on first use gives just what evaluating them all now would. */
  readonly #conditions: Conditions;
  readonly #verdicts = new Map<string, Verdict>();

  constructor(
    readonly runtime: Runtime,
    readonly values: KeywordValues,
    { remote = false, chain = process.env.P98X_CHAIN?.match(/\S+/g) ?? [] }: SignOnDetails,
  ) {
    this.user = String(values.ULUSER);
    this.role = String(values.ROSROL);
    this.language = String(values.ULLNGP || values.ABLNGP || "");
    this.remote = remote;
    this.chain = chain;
    this.#conditions = runtime.setup.conditions;
  }

  /** Attaches a new set of variables. A declaration that differs from the compile's is refused. */
  attach<const D extends Declaration>(
    program: string,
    declaration: D,
    values?: Partial<VariablesOf<D>>,
    chain = this.chain,
  ): Attached<VariablesOf<D>> {
    if (this.runtime.closed) throw new Refusal(say.closed());
    return attachDeclared(this, program, declaration, values, chain) as Attached<VariablesOf<D>>;
  }

  /** Calls a program with values by name or in order. Throws a Refusal unless it succeeds. */
  call(
    program: string,
    values: Readonly<Values> | readonly string[] = {},
    chain = this.chain,
    signal?: AbortSignal,
  ): Promise<Called> {
    return callByName(this, program, values, chain, signal);
  }

  /** This sign-on's instance of a script object. */
  async object(name: string): Promise<object> {
    return (await import("./callers/method.ts")).objectsOf(this).get(name);
  }

  meets(condition: string): boolean {
    return this.verdict(condition).holds;
  }

  verdict(name: string): Verdict {
    let verdict = this.#verdicts.get(name);
    if (!verdict) {
      const condition = this.#conditions.get(name) ?? this.runtime.setup.conditions.get(name);
      this.#verdicts.set(name, (verdict = evaluate(condition?.tests ?? [], this.values)));
    }
    return verdict;
  }
}
