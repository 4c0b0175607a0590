import type { Store } from "../store.ts";

/** A number that moves with every change to the set-up, and with nothing else. */
export function readRevision(store: Store): number {
  return store.get<{ number: number }>("SELECT number FROM revision")?.number ?? 0;
}

export function moveRevision(store: Store): void {
  store.run("UPDATE revision SET number = number + 1");
  store.setupChanged = true;
}

/** Moves it past a revision that hosts elsewhere may already have. */
export function raiseRevision(store: Store, past: number): void {
  store.run("UPDATE revision SET number = max(number, ?) + 1", past);
  store.setupChanged = true;
}
