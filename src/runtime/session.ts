import { evaluate, type Verdict } from "../model/conditions/evaluate.ts";
import type { KeywordValues } from "../model/conditions/keywords.ts";
import type { Declaration, GivenFor, TypedOf, Values, VariablesOf } from "../model/declaration.ts";
import { Refusal } from "../model/message.ts";
import * as say from "../model/messages/runtime.ts";
import { attachDeclared, type Attached } from "./attached.ts";
import type { Conditions } from "./conditions.ts";
import { callByName, type Called } from "./direct-call.ts";
import type { Runtime } from "./runtime.ts";
import { shapeOf } from "./shape.ts";
import type { GivenKeywords } from "./sign-on.ts";

export interface SignOnDetails {
  readonly user: string;
  readonly role?: string;
  /** They take the place of what F0092 and the address book say. */
  readonly values?: GivenKeywords;
  /** DATE for conditions, as 2011/04/25. The default is the clock's. */
  readonly date?: string;
  /** The operator came in over SSH. */
  readonly remote?: boolean;
  /** Extensions may call only screens, and programs that only read. */
  readonly readOnly?: boolean;
  /** The calls in progress in other processes. The default is what P98X_CHAIN says. */
  readonly chain?: readonly string[];
}

/** One sign-on. Its conditions hold until it ends. */
export class Session {
  readonly user: string;
  /** As the host gave it. */
  readonly userId: string;
  readonly role: string;
  readonly language: string;
  readonly remote: boolean;
  readonly readOnly: boolean;
  readonly chain: readonly string[];
  /** The day that the host named, if it did. It is then a rule's DATE too. */
  readonly givenDate: string | undefined;
  /** Evaluating these on first use gives just what evaluating them all now would. */
  readonly #conditions: Conditions;
  #verdicts: Map<string, Verdict> | undefined;

  constructor(
    readonly runtime: Runtime,
    readonly values: KeywordValues,
    {
      user,
      date,
      values: given,
      remote = false,
      readOnly = false,
      chain = runtime.chain,
    }: SignOnDetails,
  ) {
    this.user = String(values.ULUSER);
    this.userId = user;
    this.role = String(values.ROSROL);
    this.language = String(values.ULLNGP || values.ABLNGP || "");
    this.remote = remote;
    this.readOnly = readOnly;
    this.chain = chain;
    this.givenDate = (date ?? given?.DATE) ? String(values.DATE) : undefined;
    this.#conditions = runtime.setup.conditions;
  }

  /** Attaches a new set of variables. The declaration may differ from the one that was compiled. */
  attach<const D extends Declaration>(
    program: string,
    declaration: D,
    values?: GivenFor<VariablesOf<D>>,
    chain = this.chain,
  ): Attached<VariablesOf<D>, TypedOf<D>> {
    if (this.runtime.closed) throw new Refusal(say.closed());
    const attached = attachDeclared(this, program, shapeOf(declaration), values, chain);
    return attached as Attached<VariablesOf<D>, TypedOf<D>>;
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
    let verdict = (this.#verdicts ??= new Map<string, Verdict>()).get(name);
    if (!verdict) {
      const condition = this.#conditions.get(name) ?? this.runtime.setup.conditions.get(name);
      this.#verdicts.set(name, (verdict = evaluate(condition?.tests ?? [], this.values)));
    }
    return verdict;
  }
}
