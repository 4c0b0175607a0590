import { statSync } from "node:fs";
import type Database from "better-sqlite3";
import { Refusal } from "../model/message.ts";
import { notDatabase } from "../model/messages/environment.ts";
import { isDatabase } from "./database-files.ts";
import { driver } from "./driver.ts";

const carriedSettings = ["busy_timeout", "synchronous", "foreign_keys", "cache_size"];

const open = new Set<Connection>();

/**
 * A connection that follows its path when the file there is replaced. The old file and the new
 * share one -shm file, and closing either connection drops the other's lock on it. Another process
 * would then truncate what this one has mapped. So the old are all closed before a new one opens.
 */
export class Connection {
  #database: Database.Database | undefined;
  #inode: number | undefined;
  #settings = "";

  /** `onLoss` is told that whatever was prepared on the database is no use now. */
  constructor(
    private readonly path: string,
    private readonly options: Database.Options,
    private readonly onLoss: () => void,
  ) {
    this.#connect();
  }

  get database(): Database.Database {
    return this.#database ?? this.#connect();
  }

  /** Lets go of a file that has been replaced. */
  follow(): void {
    const inode = this.#findInode();
    if (inode === undefined || (inode === this.#inode && open.has(this))) return;
    const stale = [...open].filter((each) => each.path === this.path && each.#inode !== inode);
    if (stale.length === 0) return;
    // The old file is better than none.
    if (!isDatabase(this.path)) throw new Refusal(notDatabase({ file: this.path }));
    for (const each of stale) each.#disconnect();
  }

  close(): void {
    open.delete(this);
    this.#database?.close();
  }

  #connect(): Database.Database {
    this.follow();
    const database = new (driver())(this.path, this.options);
    [this.#database, this.#inode] = [database, this.#findInode()];
    open.add(this);
    if (this.#settings) database.exec(this.#settings);
    return database;
  }

  #disconnect(): void {
    const { database } = this;
    const setting = (name: string) =>
      `PRAGMA ${name} = ${Number(database.pragma(name, { simple: true }))}`;
    if (database.open) this.#settings = carriedSettings.map(setting).join(";");
    this.close();
    this.#database = undefined;
    this.onLoss();
  }

  #findInode(): number | undefined {
    return statSync(this.path, { throwIfNoEntry: false })?.ino;
  }
}
