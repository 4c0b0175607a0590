import { readlinkSync } from "node:fs";
import { hostname } from "node:os";
import { codeOf } from "../faults.ts";
import type { Store } from "../store.ts";
import { Table } from "../table.ts";

export type WorkerProcess = { worker: string; machine: string; pid: number };

export type WorkerRow = WorkerProcess & { queue: string; seen: string; expires: string };

export const workers = new Table<WorkerRow>({
  name: "workers",
  key: ["worker"],
  others: ["queue", "machine", "pid", "seen", "expires"],
});

/** How often a worker says that it is running. */
export const beatMilliseconds = 2000;

let machine: string | undefined;

/** Containers can share a host name, and each numbers its own processes. */
export function thisMachine(): string {
  try {
    return (machine ??= `${hostname()} ${readlinkSync("/proc/self/ns/pid")}`);
  } catch {
    return (machine = hostname());
  }
}

/** Whether a worker is known to have ended, which can be seen only from its own machine. */
export function hasEnded({ machine, pid }: WorkerProcess): boolean {
  try {
    if (machine === thisMachine() && pid > 0) process.kill(pid, 0);
    return false;
  } catch (thrown) {
    return codeOf(thrown) === "ESRCH";
  }
}

export function countRunning(store: Store, queue?: string): number {
  const lately = new Date(Date.now() - 8 * beatMilliseconds).toISOString();
  return workers
    .select(store, { filters: { queue } })
    .filter((each) => each.seen > lately && !hasEnded(each)).length;
}
