import type { Declaration, GivenFor, Items, TypedOf } from "../model/declaration.ts";
import type { Values, VariablesOf } from "../model/declaration.ts";
import type { Outcome } from "../store/tables/call-log.ts";

/** What came of an event. */
export interface Fired {
  /** The extensions that were called, in order. */
  readonly calls: readonly { readonly extension: string; readonly outcome: Outcome }[];
  /** An extension rejected, or failed with On Error set to Stop. The host should not go on. */
  readonly stopped: boolean;
  /** Why it stopped; or else the first failure; or else what an extension told; or blank. */
  readonly message: string;
  /** The variable that a rejection is about, when it named one. */
  readonly field?: string;
  /** What rules warned of, when any did. They stop nothing. */
  readonly warnings?: readonly Warning[];
  /** The variables for which a program gave null, when there are any. They are blank or zero. */
  readonly unknown?: readonly string[];
}

export interface Warning {
  readonly extension: string;
  /** The variable that it is about, or blank. */
  readonly field: string;
  readonly message: string;
}

export interface FireOptions<V extends Values = Values> {
  /** The values before the change, for a rule's BEFORE. */
  readonly before?: GivenFor<V>;
}

/** A program's variables, joined to its extensions for one sign-on. */
export interface Attachment<V extends Values = Values, Typed = GivenFor<V>> {
  /** Set them before an event and read them after it. */
  readonly variables: V;
  /** The same variables, to read and set as numbers, booleans and Dates. */
  readonly typed: Typed;
  /** Calls the event's extensions. It rejects only on misuse, never for a fault of theirs. */
  fire(event: string, data?: string, options?: FireOptions<V>): Promise<Fired>;
}

/** What a called program knows of its call, and what it can do. */
export interface CallContext {
  /** In upper case, as conditions see it. */
  readonly user: string;
  /** The user's ID just as the host gave it. */
  readonly userId: string;
  readonly role: string;
  readonly language: string;
  /** The environment's folder. */
  readonly folder: string;
  /** The event that led to the call, and its associated data. Blank for a direct call. */
  readonly event: string;
  readonly data: string;
  /** The programs whose calls are in progress, this one last. */
  readonly chain: readonly string[];
  /** Set when a worker makes the call. It may be made again, with the same `id`. */
  readonly submission?: { readonly id: string; readonly at: string; readonly attempt: number };
  /** Aborted when the time limit passes. */
  readonly signal: AbortSignal;
  readonly now: () => Date;
  /** Ends the call, skips the extensions that follow and tells the host why. */
  readonly reject: (message: string) => never;
  /** Gives the host a message to show, without stopping anything. */
  readonly inform: (message: string) => void;
  /** Calls another program and gives all its parameters. Its rejection or failure is thrown. */
  readonly call: (program: string, parameters?: Readonly<Values>) => Promise<Values>;
  /** Lets this program fire events of its own. */
  readonly attach: <const D extends Declaration>(
    declaration: D,
    values?: GivenFor<VariablesOf<D>>,
  ) => Attachment<VariablesOf<D>, TypedOf<D>>;
  /** The sign-on's instance of a script object. */
  readonly object: <T extends object = ScriptMethods>(name: string) => Promise<T>;
}

export type ScriptMethods = Record<string, (...values: unknown[]) => unknown>;

type Changes<P extends Items> = Partial<Record<keyof P & string, string | null>> | void;

/** Something that can be called. It returns the parameters that it changes, with null for an unknown. */
export interface Procedure<P extends Items = Items> {
  readonly parameters?: P;
  run(
    this: void,
    parameters: Readonly<Values<keyof P & string>>,
    context: CallContext,
  ): Changes<P> | Promise<Changes<P>>;
}

export interface Definition<P extends Items = Items>
  extends Omit<Declaration, "parameters">, Partial<Procedure<P>> {
  /** The entry points of a procedure library. */
  readonly procedures?: Readonly<Record<string, Procedure>>;
  /** Runs once in each host, before the first call. */
  readonly setUp?: (environment: { readonly folder: string }) => void | Promise<void>;
  /** Runs when the host closes the environment, or a recompile replaces the member. */
  readonly shutDown?: () => void | Promise<void>;
}
