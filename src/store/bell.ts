// A small file beside the database, rewritten after each change to the set-up. Reading it costs a
// third of asking SQLite, and it can be watched. It is only a hint: hosts also ask on a timer.
import { closeSync, constants, fchmodSync, fchownSync, fstatSync, openSync } from "node:fs";
import { readSync, statSync, watch, writeSync, type FSWatcher } from "node:fs";

const bellOf = (database: string) => `${database}-bell`;

/** Call it after the commit. There is no file until a host has listened. */
export function ringBell(database: string): void {
  unlessItFails(() => {
    const descriptor = openSync(bellOf(database), constants.O_WRONLY | constants.O_NOFOLLOW);
    try {
      writeSync(descriptor, new Float64Array([Math.random()]), 0, 8, 0);
    } finally {
      closeSync(descriptor);
    }
  });
}

export class Bell {
  #descriptor: number | undefined;
  #inode: number | undefined;
  #watcher: FSWatcher | undefined;
  readonly #content = new Float64Array(1);
  #heard = NaN;
  #goneAt = -Infinity;

  constructor(
    private readonly database: string,
    private readonly listener: () => void,
  ) {}

  /** Whether it has rung since this was last asked. Without its file, it always may have. */
  hasRung(): boolean {
    if (this.#descriptor === undefined) return true;
    readSync(this.#descriptor, this.#content, 0, 8, 0);
    const before = this.#heard;
    this.#heard = this.#content[0] ?? NaN;
    return this.#heard !== before;
  }

  /** Opens the file, unless the one that is open is still in its place. */
  listen(): void {
    const file = bellOf(this.database);
    const inode = unlessItFails(() => statSync(file, { throwIfNoEntry: false })?.ino);
    if (inode !== undefined && inode === this.#inode) return;
    if (inode === undefined && this.#inode !== undefined) this.#goneAt = performance.now();
    this.close();
    // Its folder may be being deleted, which a new file would make fail.
    if (inode === undefined && performance.now() - this.#goneAt < 1000) return;
    unlessItFails(() => {
      const { mode, uid, gid } = statSync(this.database);
      const { O_RDONLY, O_CREAT, O_NOFOLLOW } = constants;
      const descriptor = (this.#descriptor = openSync(file, O_RDONLY | O_CREAT | O_NOFOLLOW));
      this.#inode = fstatSync(descriptor).ino;
      // Whoever may write the database must be able to ring, as with SQLite's own files.
      if (inode === undefined) {
        fchmodSync(descriptor, mode & 0o666);
        unlessItFails(() => fchownSync(descriptor, process.getuid?.() === 0 ? uid : -1, gid));
      }
      this.#watcher = watch(file, { persistent: false }, this.listener).on("error", () => {});
    });
  }

  close(): void {
    this.#watcher?.close();
    if (this.#descriptor !== undefined) closeSync(this.#descriptor);
    this.#watcher = this.#descriptor = this.#inode = undefined;
    this.#heard = NaN;
  }
}

function unlessItFails<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}
