import type { Rounding } from "../../model/rounding.ts";

/** What a script object's constructor is given. */
export interface ScriptContext {
  readonly user: string;
  /** The user's code from list 01/LP, or blank. */
  readonly language: string;
  /** The rounding method of a currency, or of the base currency. Throws when there is none. */
  readonly rounding: (currency?: string) => Rounding;
}

export interface ScriptClass {
  new (context: ScriptContext): object;
  /** The parameter lists of methods, by name. It is how a method declares several forms. */
  readonly signatures?: Readonly<Record<string, readonly string[]>>;
}
