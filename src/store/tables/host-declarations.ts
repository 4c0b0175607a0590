import { hostname } from "node:os";
import type { Flag } from "../../model/field.ts";
import type { Store } from "../store.ts";
import { Table } from "../table.ts";
import { hasEnded, thisMachine } from "./workers.ts";

export type HostDeclaration = {
  program: string;
  /** The machine's name and the process's ID. */
  host: string;
  /** JSON of the variables, as `HostItem`s. */
  items: string;
  since: string;
  lastAt: string;
  ended: Flag;
};

export const hostDeclarations = new Table<HostDeclaration>({
  name: "host_declarations",
  key: ["program", "host", "items"],
  others: ["since", "lastAt", "ended"],
});

/** A host repeats what it declares this often, in milliseconds. */
export const declarationInterval = 60_000;

const silentSince = (now: number) => new Date(now - 3 * declarationInterval).toISOString();

const noteSql = `INSERT INTO host_declarations SELECT program, ?, ?, ?, ?, ? FROM F9801
  WHERE program = ? ON CONFLICT DO UPDATE SET last_at = excluded.last_at, ended = excluded.ended`;

const pruneSql = `DELETE FROM host_declarations WHERE program = ? AND (ended = 'Y' OR last_at < ?)
  AND since < (SELECT max(since) FROM host_declarations WHERE program = ?)`;

/** Of a program's hosts that have stopped, it keeps one only if none has started since. */
export function noteDeclaration(store: Store, row: HostDeclaration): void {
  const { program, host, items, since, lastAt, ended } = row;
  store.run(noteSql, host, items, since, lastAt, ended, program);
  store.run(pruneSql, program, silentSince(Date.now()), program);
}

/** A signal ends a host without a word. On this machine, that can be seen at once. */
function wasKilled(host: string): boolean {
  const [name, pid] = host.split(":");
  return (
    name === hostname() && hasEnded({ worker: host, machine: thisMachine(), pid: Number(pid) })
  );
}

/** What each running host of a program declares; or if none runs, what the last to start did. */
export function currentDeclarations(store: Store, program: string): HostDeclaration[] {
  const all = hostDeclarations.select(store, { match: { program }, order: ["since"] });
  const silent = silentSince(Date.now());
  const running = all.filter(
    ({ host, ended, lastAt }) => ended === "N" && lastAt >= silent && !wasKilled(host),
  );
  return running.length > 0 ? running : all.slice(-1);
}
