import {
  closeSync,
  mkdirSync,
  openSync,
  readdirSync,
  readSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { basename, dirname, join } from "node:path";
import { Refusal, reasonOf } from "../model/message.ts";
import * as say from "../model/messages/tapes.ts";

/** What marks a file as one that may be replaced. */
interface FileKind {
  readonly kind: string;
  readonly start: string;
}

/**
 * A file that is written as things happen, so that it is of use however the process ends. One that
 * is of use only when it is whole is written `aside`, and gets its name when it is closed.
 */
export class OutputFile {
  readonly #descriptor: number;
  #move: { from: string; to: string } | undefined;
  readonly #discard = () => this.#move && rmSync(this.#move.from, { force: true });

  constructor(
    readonly file: string,
    replaces?: FileKind,
    { aside = false } = {},
  ) {
    this.#descriptor = this.#guard(() => {
      if (replaces && holdsOtherThan(file, replaces.start)) {
        throw new Refusal(say.wouldOverwrite({ file, kind: replaces.kind }));
      }
      mkdirSync(dirname(file), { recursive: true });
      const status = statSync(file, { throwIfNoEntry: false });
      if (!aside || (status && !status.isFile())) return openSync(file, "w");
      const to = status ? realpathSync(file) : file;
      clearParts(to);
      this.#move = { from: `${to}.${process.pid}.part`, to };
      process.on("exit", this.#discard);
      return openSync(this.#move.from, "w", status?.mode);
    });
  }

  write(content: string | Uint8Array): this {
    this.#guard(() => writeFileSync(this.#descriptor, content));
    return this;
  }

  close(): void {
    closeSync(this.#descriptor);
    this.#guard(() => this.#move && renameSync(this.#move.from, this.#move.to));
    process.off("exit", this.#discard);
  }

  #guard<T>(work: () => T): T {
    try {
      return work();
    } catch (thrown) {
      if (thrown instanceof Refusal) throw thrown;
      const reason = reasonOf(thrown).replace(/^\w+: ([^,]+),.*/s, "$1");
      throw new Refusal(say.cannotWrite({ file: this.file, reason }));
    }
  }
}

/** Removes what killed runs left of this file. */
function clearParts(file: string): void {
  const [folder, start] = [dirname(file), `${basename(file)}.`];
  try {
    for (const name of readdirSync(folder).filter((each) => each.startsWith(start))) {
      const [, pid] = /^(\d+)\.part$/.exec(name.slice(start.length)) ?? [];
      if (pid && hasEnded(Number(pid))) rmSync(join(folder, name));
    }
  } catch {
    // A leftover only takes room, so one that cannot be removed stops nothing.
  }
}

function hasEnded(pid: number): boolean {
  try {
    return !process.kill(pid, 0);
  } catch (thrown) {
    return (thrown as NodeJS.ErrnoException).code === "ESRCH";
  }
}

function holdsOtherThan(file: string, start: string): boolean {
  const status = statSync(file, { throwIfNoEntry: false });
  if (!status?.isFile() || status.size === 0) return false;
  const [head, descriptor] = [Buffer.alloc(start.length), openSync(file, "r")];
  readSync(descriptor, head);
  closeSync(descriptor);
  return head.toString() !== start;
}
