import type { Message } from "../../model/message.ts";
import type { Typed } from "./form.tsx";

export type Step = "first" | "previous" | "next" | "last";

export interface Saved<R> {
  readonly record: R;
  readonly message: Message;
}

/** The records behind a maintenance form. Each method throws a Refusal for what it will not do. */
export interface Records<R> {
  /** The fields that identify a record. */
  readonly key: readonly string[];
  inquire(typed: Typed): R | Promise<R>;
  /** With `stopOnWarning`, warnings are thrown too, and nothing is saved. */
  add(typed: Typed, stopOnWarning: boolean): Saved<R> | Promise<Saved<R>>;
  change(before: R, typed: Typed, stopOnWarning: boolean): Saved<R> | Promise<Saved<R>>;
  /** Throws now what `remove` would, so that nobody is asked to confirm in vain. */
  checkRemove?(before: R): void;
  remove(before: R): Message | Promise<Message>;
  /** The record beside the key that is typed, or at one end. */
  step(step: Step, typed: Typed): R | undefined | Promise<R | undefined>;
  /** A record as the form shows it. */
  show(record: R): Typed;
  /** Why the operator may not do something, if they may not. */
  denial(right: "add" | "change" | "delete"): Message | undefined;
}
