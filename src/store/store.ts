import type Database from "better-sqlite3";
import { ringBell } from "./bell.ts";
import { Connection } from "./connection.ts";
import { guardFile } from "./faults.ts";

export type Parameter = string | number | null;

export interface ConnectOptions {
  readonly create?: boolean;
  /** The file that messages name, when the one that is opened is a scratch copy of it. */
  readonly name?: string;
  /** What it is a copy of, perhaps on another disk. Messages about its content name that. */
  readonly original?: string;
  /** How long to wait for another process's lock, in milliseconds. */
  readonly wait?: number;
}

/** One connection: cached statements, transactions, and faults as numbered messages. */
export class Store {
  readonly file: string;
  readonly original: string;
  /** Runs as each write begins, under the lock. It throws to refuse the write. */
  beforeWrite: (() => void) | undefined;
  /** Set by a write that running hosts are to be told of, once it has committed. */
  setupChanged = false;
  readonly #connection: Connection;
  readonly #statements = new Map<string, Database.Statement<Parameter[]>>();

  constructor(path: string, options: ConnectOptions = {}) {
    const { create = false, wait = 30_000, name = path, original = name } = options;
    [this.file, this.original] = [name, original];
    const settings = { fileMustExist: !create, timeout: wait };
    this.#connection = this.guard(
      () => new Connection(path, settings, () => this.#statements.clear()),
    );
  }

  get database(): Database.Database {
    return this.#connection.database;
  }

  get<Row>(sql: string, ...parameters: Parameter[]): Row | undefined {
    return this.guard(() => this.#prepare(sql).get(...parameters) as Row | undefined);
  }

  all<Row>(sql: string, ...parameters: Parameter[]): Row[] {
    return this.guard(() => this.#prepare(sql).all(...parameters) as Row[]);
  }

  run(sql: string, ...parameters: Parameter[]): Database.RunResult {
    return this.guard(() => this.#prepare(sql).run(...parameters));
  }

  /** Runs `work` on one snapshot of the database. */
  read<T>(work: () => T): T {
    return this.#transaction("BEGIN", work);
  }

  /** Runs `work` under the write lock, all or nothing. Inside another transaction, it joins it. */
  write<T>(work: () => T): T {
    if (this.database.inTransaction) return work();
    return this.#transaction("BEGIN IMMEDIATE", () => {
      this.beforeWrite?.();
      return work();
    });
  }

  /** Runs `work`, and explains any fault of the disk or the database that it meets. */
  guard<T>(work: () => T): T {
    return guardFile(this.file, work, this.original);
  }

  close(): void {
    this.#connection.close();
  }

  #transaction<T>(begin: string, work: () => T): T {
    if (this.database.inTransaction) return work();
    this.guard(() => this.#connection.follow());
    this.run(begin);
    try {
      const result = work();
      this.run("COMMIT");
      if (this.setupChanged) ringBell(this.file);
      return result;
    } finally {
      this.setupChanged = false;
      if (this.database.inTransaction) this.run("ROLLBACK");
    }
  }

  #prepare(sql: string): Database.Statement<Parameter[]> {
    let statement = this.#statements.get(sql);
    if (!statement) this.#statements.set(sql, (statement = this.database.prepare(sql)));
    return statement;
  }
}

/** Runs `work` on a connection of its own. */
export function withStore<T>(file: string, work: (store: Store) => T): T {
  const store = new Store(file);
  try {
    return work(store);
  } finally {
    store.close();
  }
}
