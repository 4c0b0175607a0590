// Members and plug-ins are guests in the host's process, and what they leave behind can fail long
// after their call. Following whose code is running costs time, so it is off until it is asked for.
import { AsyncLocalStorage } from "node:async_hooks";
import type { Message } from "../model/message.ts";

/** Code that is not p98x's own, with all the timers and promises that come of it. */
export interface Guest {
  readonly program: string;
  /** Takes a fault that nothing caught. One that is `fatal` also fails the call, if it is not over. */
  blame?(fault: Message, fatal: boolean, thrown: unknown): void;
}

const guests = new AsyncLocalStorage<Guest | undefined>();
let following = false;
let entering: (() => void) | undefined;
let prepare: (() => Promise<void>) | undefined;
let prepared: Promise<void> | undefined;

export function followGuests(): void {
  following = true;
}

export const followsGuests = () => following;

/** Tells `listener` each time that a guest's code is about to be called. */
export function onEntry(listener: () => void): void {
  entering = listener;
}

export const currentGuest = () => guests.getStore();

/** Runs `work` as the code of `guest`, or with none as p98x's own. */
export function runAs<T>(guest: Guest | undefined, work: () => T): T {
  if (!following) return work();
  if (guest) entering?.();
  return guests.run(guest, work);
}

/** Puts `work` off until a guest's code is first loaded, which in most commands is never. */
export function beforeGuests(work: () => Promise<void>): void {
  prepare = work;
}

/** Loads or calls a guest's code, within the call in progress if there is one. */
export async function runGuest<T>(program: string, work: () => Promise<T>): Promise<T> {
  await readyForGuests();
  return runAs(currentGuest() ?? { program }, work);
}

export function readyForGuests(): Promise<void> {
  return (prepared ??= prepare?.()) ?? Promise.resolve();
}
