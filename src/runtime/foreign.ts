// Whose code is running. Members and plug-ins share the process, and what they leave behind can
// fail long after their call. Following that costs time, so it is off until a host asks for it.
import { AsyncLocalStorage } from "node:async_hooks";
import type { Message } from "../model/message.ts";

/** Code that is not p98x's own, with all the timers and promises that come of it. */
export interface Origin {
  readonly program: string;
  /** Takes a fault that nothing caught. One that is `fatal` also fails the call, if it is not over. */
  blame(fault: Message, fatal: boolean): void;
}

const origins = new AsyncLocalStorage<Origin | undefined>();
let onEntry: (() => void) | undefined;
let prepare: (() => Promise<void>) | undefined;
let prepared: Promise<void> | undefined;

/** Follows foreign code from now on, and tells `entering` each time that some is called. */
export function followOrigins(entering = () => {}): void {
  onEntry = entering;
}

export const followsOrigins = () => onEntry !== undefined;

export const currentOrigin = () => origins.getStore();

/** Runs `work` as the code of `origin`, or with none as p98x's own. */
export function runAs<T>(origin: Origin | undefined, work: () => T): T {
  if (!onEntry) return work();
  if (origin) onEntry();
  return origins.run(origin, work);
}

/** Puts `work` off until foreign code is first loaded, which in most commands is never. */
export function beforeForeignCode(work: () => Promise<void>): void {
  prepare = work;
}

/** Whatever loads a member or a plug-in awaits this first. */
export function readyForForeignCode(): Promise<void> {
  return (prepared ??= prepare?.()) ?? Promise.resolve();
}
