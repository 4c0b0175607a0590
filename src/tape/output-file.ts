import { closeSync, mkdirSync, openSync, readSync, statSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { Refusal, reasonOf } from "../model/message.ts";
import * as say from "../model/messages/tapes.ts";

/** What marks a file as one that may be replaced. */
export interface FileKind {
  readonly kind: string;
  readonly start: string;
}

/** A file that is written as things happen, so that it is of use however the process ends. */
export class OutputFile {
  readonly #descriptor: number;

  constructor(
    readonly file: string,
    replaces?: FileKind,
  ) {
    this.#descriptor = this.#guard(() => {
      if (replaces && holdsOtherThan(file, replaces.start)) {
        throw new Refusal(say.wouldOverwrite({ file, kind: replaces.kind }));
      }
      mkdirSync(dirname(file), { recursive: true });
      return openSync(file, "w");
    });
  }

  write(text: string): this {
    this.#guard(() => writeFileSync(this.#descriptor, text));
    return this;
  }

  close(): void {
    closeSync(this.#descriptor);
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

function holdsOtherThan(file: string, start: string): boolean {
  const status = statSync(file, { throwIfNoEntry: false });
  if (!status?.isFile() || status.size === 0) return false;
  const [head, descriptor] = [Buffer.alloc(start.length), openSync(file, "r")];
  readSync(descriptor, head);
  closeSync(descriptor);
  return head.toString() !== start;
}
