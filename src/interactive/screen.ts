import type { Values } from "../model/declaration.ts";
import type { CallContext, Fired } from "../runtime/definition.ts";

export type Right = "inquire" | "add" | "change" | "delete";

export type ActionCode = "A" | "C" | "D";

export interface LaunchOptions {
  /** In view mode the program, and those that it starts, have no action that changes data. */
  readonly mode?: "view" | "update";
  /** The record to open on, by field name. It is typed in and inquired on. */
  readonly key?: Readonly<Values>;
  /** Values for the program to read. One with the name of a parameter is also passed as that. */
  readonly attributes?: Readonly<Values>;
}

/** What every handler of an interactive member is given. `Name` is any name that it declares. */
export interface Screen<Name extends string = string> extends Pick<
  CallContext,
  "user" | "role" | "language" | "folder" | "now" | "inform" | "call" | "object"
> {
  /** They hold what is typed, and what is put in them is shown. */
  readonly variables: Values<Name>;
  readonly attributes: Readonly<Values>;
  /** The program that started this one, or blank. */
  readonly parent: string;
  /** Whether the operator has the authority for this program. View mode leaves only inquire. */
  readonly may: (right: Right) => boolean;
  /** Marks a field in error and goes on, so that all errors are shown at once. */
  readonly mark: (field: Name, message: string) => void;
  /** Marks a field with a warning. In `check` it stops the update until a second Enter. */
  readonly warn: (field: Name, message: string) => void;
  /** Ends the handler with an error. In `start` or `end` it rejects the call of the program. */
  readonly reject: (message: string, field?: Name) => never;
  /** Checks authority, fires before-update, runs `write` unless that stops it, fires after-update. */
  readonly update: (action: ActionCode, write: () => unknown) => Promise<void>;
  /** Fires an event of the site's own. The shipped ones fire by themselves. */
  readonly fire: (event: string, data?: string) => Promise<Fired>;
  /** Starts a program, and resolves when it has ended. */
  readonly launch: (program: string, options?: LaunchOptions) => Promise<void>;
  /** Ends the program when the handler returns. Its caller gets its parameters. */
  readonly close: () => void;
}
