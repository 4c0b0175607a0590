import * as fs from "node:fs";
import { dirname, join, relative } from "node:path";
import type { Message } from "../../model/message.ts";
import * as say from "../../model/messages/recovery.ts";
import { isDatabase, isDatabaseLog, logEndings } from "../database-files.ts";
import { flush, linkOrCopy } from "../durable.ts";
import { codeOf, isDamage } from "../faults.ts";
import { takeLock, type Lock } from "../lock.ts";
import { keptName } from "../recovery/notes.ts";

/**
 * Where a restore puts the files that it replaces. It deletes none, because an application may have
 * saved to one since the environment was backed up, or be saving to it now.
 */
export class SetAside {
  readonly #root: string;

  constructor(
    /** The environment's folder. */
    readonly folder: string,
    at: string,
  ) {
    this.#root = keptName(folder, "replaced", at);
  }

  /** Moves a file or a link out of the environment, if it is still there. */
  move(path: string): void {
    const file = join(this.folder, path);
    if (!fs.lstatSync(file, { throwIfNoEntry: false })?.isSymbolicLink() && isDatabase(file)) {
      return this.#moveDatabase(file, this.#placeFor(path));
    }
    const kept = this.#placeFor(path);
    try {
      fs.renameSync(file, kept);
    } catch (thrown) {
      if (codeOf(thrown) === "ENOENT") return;
      if (codeOf(thrown) !== "EXDEV") throw thrown;
      linkOrCopy(file, kept);
      fs.rmSync(file);
    }
  }

  /** Keeps the content of a database that is about to be overwritten in place. */
  keep(path: string, content: Buffer): void {
    const kept = this.#placeFor(path);
    fs.writeFileSync(kept, content, { flush: true, mode: 0o600 });
    const modified = new Date(lastWritten(join(this.folder, path)));
    fs.utimesSync(kept, modified, modified);
  }

  /** Names the folder, and each file in it that was written after the time `began`. */
  describe(began: number): Message[] {
    if (!fs.existsSync(this.#root)) return [];
    const files = [...filesUnder(this.#root)].filter((file) => !isDatabaseLog(file));
    new Set(files.map(dirname)).forEach(flush);
    const late = files.filter((file) => lastWritten(file) >= began);
    return [
      say.filesMoved({ folder: this.#root }),
      ...late.map((kept) => say.savedMeanwhile({ path: relative(this.#root, kept), kept })),
    ];
  }

  /** Between transactions, and with its log, which would be applied to the next one of that name. */
  #moveDatabase(file: string, kept: string): void {
    let lock: Lock | undefined;
    try {
      lock = takeLock(file);
    } catch (thrown) {
      if (!isDamage(thrown)) throw thrown;
    }
    try {
      const endings = ["", ...logEndings].filter((ending) => fs.existsSync(file + ending));
      for (const ending of endings) linkOrCopy(file + ending, kept + ending);
      for (const ending of endings) fs.rmSync(file + ending, { force: true });
    } finally {
      lock?.close();
    }
  }

  /** A path is set aside again when an application has made the file anew. */
  #placeFor(path: string): string {
    const first = join(this.#root, path);
    fs.mkdirSync(dirname(first), { recursive: true });
    let kept = first;
    for (let copy = 2; fs.lstatSync(kept, { throwIfNoEntry: false }); copy++) {
      kept = `${first}.${copy}`;
    }
    return kept;
  }
}

/** A database's latest changes may be in its log alone. */
function lastWritten(file: string): number {
  const log = fs.statSync(`${file}-wal`, { throwIfNoEntry: false });
  return Math.max(fs.lstatSync(file).mtimeMs, log?.size ? log.mtimeMs : 0);
}

function* filesUnder(folder: string): Generator<string> {
  for (const entry of fs.readdirSync(folder, { withFileTypes: true })) {
    if (entry.isDirectory()) yield* filesUnder(join(folder, entry.name));
    else yield join(folder, entry.name);
  }
}
