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
  /** Go back to the program if it is open, as Once Only in its record does for every launch. */
  readonly onceOnly?: boolean;
}

/** A handle to a program that has been started. It still answers after the program has ended. */
export interface Running {
  readonly program: string;
  /** A copy of its fields as they are now. For a list, those of the cursor's row are among them. */
  readonly variables: Readonly<Values>;
  /** The program that started it, unless that was a menu. */
  readonly opener: Running | undefined;
  readonly open: boolean;
  /** The operator left it with F12. */
  readonly cancelled: boolean;
  /** Closes its screen, and any above, without asking. */
  readonly close: () => void;
}

/** The handle, once its program has ended. It is void too, for members that say `Promise<void>`. */
export type Ended = Running & void;

/** What every handler of an interactive member is given. `Name` is any name that it declares. */
export interface Screen<Name extends string = string> extends Pick<
  CallContext,
  "user" | "role" | "language" | "folder" | "now" | "inform" | "call" | "object"
> {
  /** They hold what is typed, and what is put in them is shown. */
  readonly variables: Values<Name>;
  /** A form's detail lines that are filled in. A change to them, or to this list, is shown. */
  readonly lines: Values<Name>[];
  readonly attributes: Readonly<Values>;
  /** The program that started this one, or blank. */
  readonly parent: string;
  /** That program, with its fields. */
  readonly opener: Running | undefined;
  /** Whether the operator has the authority for this program. View mode leaves only inquire. */
  readonly may: (right: Right) => boolean;
  /** Marks a field in error and goes on, so that all errors are shown at once. `line` is of `lines`. */
  readonly mark: (field: Name, message: string, line?: number) => void;
  /** Marks a field with a warning. In `check` it stops the update until a second Enter. */
  readonly warn: (field: Name, message: string, line?: number) => void;
  /** Ends the handler with an error. In `start` or `end` it rejects the call of the program. */
  readonly reject: (message: string, field?: Name) => never;
  /** Checks authority, fires before-update, runs `write` unless that stops it, fires after-update. */
  readonly update: (action: ActionCode, write: () => unknown) => Promise<void>;
  /** Fires an event of the site's own. The shipped ones fire by themselves. */
  readonly fire: (event: string, data?: string) => Promise<Fired>;
  /** Starts a program and gives its handle, which is also a promise of its end. */
  readonly launch: (program: string, options?: LaunchOptions) => Running & Promise<Ended>;
  /** Ends the program when the handler returns. Its caller gets its parameters. */
  readonly close: () => void;
}
