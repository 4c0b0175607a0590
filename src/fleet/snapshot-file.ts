// A snapshot as a file: a first line, the head, its signature, and then a line for each blob.
import {
  closeSync,
  existsSync,
  openSync,
  readSync,
  renameSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { readFile, stat } from "node:fs/promises";
import { dirname, join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { Refusal, reasonOf } from "../model/message.ts";
import * as say from "../model/messages/fleet.ts";
import { flush, setMode } from "../store/durable.ts";
import { codeOf, guardFile } from "../store/faults.ts";
import { withWorkFolder } from "../store/work-folder.ts";
import type { Feed } from "./following-origin.ts";
import type { Decide, Outlet } from "./publisher.ts";
import { isSameSeal, type Sealed, type Snapshot, type Verifier } from "./snapshot.ts";
import { blobsBeyond } from "./tree.ts";

const firstLine = "p98x snapshot";

/** Git may have given it other line ends. */
function split(text: string): { sealed?: Sealed; texts: string[] } {
  const [first, head = "", signature = "", ...texts] = text.replace(/\r?\n$/, "").split(/\r?\n/);
  return { sealed: first === firstLine ? { head, signature } : undefined, texts };
}

const stampOf = (file: { ino: number; size: number; mtimeMs: number; ctimeMs: number }) =>
  `${file.ino} ${file.size} ${file.mtimeMs} ${file.ctimeMs}`;

/** It asks by name each time, so it follows a rename and a link that is pointed elsewhere. */
export class FileFeed implements Feed {
  readonly pollMilliseconds = 100;
  #last: { stamp: string; fault?: Error } | undefined;

  constructor(
    private readonly file: string,
    private readonly verifier: Verifier,
  ) {}

  async fetch(current?: Snapshot): Promise<Snapshot> {
    const stamp = stampOf(await stat(this.file).catch(this.#unreadable));
    if (current && stamp === this.#last?.stamp) {
      if (this.#last.fault) throw this.#last.fault;
      return current;
    }
    const { sealed, texts } = split(await readFile(this.file, "latin1").catch(this.#unreadable));
    try {
      if (!sealed) throw this.verifier.refusal("it is no snapshot");
      const snapshot = await this.verifier.open(sealed, texts, current);
      // What the host has already could make up for an altered line, but the file must be whole itself.
      const lines = snapshot && blobsBeyond(snapshot.tree).map(({ text }) => text);
      if (!snapshot || !isDeepStrictEqual(lines, texts)) throw this.verifier.refusal();
      this.#last = { stamp };
      return snapshot;
    } catch (thrown) {
      this.#last = { stamp, fault: thrown as Error };
      throw thrown;
    }
  }

  async close(): Promise<void> {}

  readonly #unreadable = (thrown: unknown): never => {
    const reason = codeOf(thrown) === "ENOENT" ? "there is no such file" : reasonOf(thrown);
    throw new Refusal(say.fileUnreadable({ target: this.file, reason }));
  };
}

/** Replaces the file in one step, so no host reads half of it. */
export class FileOutlet implements Outlet {
  #written: { size: number; sealed: Sealed } | undefined;

  constructor(readonly shown: string) {}

  async put(decide: Decide): Promise<boolean> {
    const { shown: file } = this;
    const snapshot = await decide(guardFile(file, () => this.#readSeal()));
    const repeated = isSameSeal(snapshot.sealed, this.#written?.sealed);
    guardFile(file, () => {
      this.#replace(snapshot);
      this.#written = { size: statSync(file).size, sealed: snapshot.sealed };
    });
    return repeated;
  }

  isIntact(): Promise<boolean> {
    const status = statSync(this.shown, { throwIfNoEntry: false });
    // Another publisher of this environment may have written the same.
    const same =
      status?.size === this.#written?.size && isSameSeal(this.#readSeal(), this.#written?.sealed);
    return Promise.resolve(same);
  }

  async close(): Promise<void> {}

  #readSeal(): Sealed | undefined {
    const { shown: target } = this;
    if (!existsSync(target)) return undefined;
    const [descriptor, start] = [openSync(target, "r"), Buffer.alloc(1024)];
    try {
      return split(start.toString("latin1", 0, readSync(descriptor, start))).sealed;
    } finally {
      closeSync(descriptor);
    }
  }

  #replace({ sealed, tree }: Snapshot): void {
    const { shown: file } = this;
    const lines = [
      firstLine,
      sealed.head,
      sealed.signature,
      ...blobsBeyond(tree).map(({ text }) => text),
    ];
    const text = `${lines.join("\n")}\n`;
    const mode = statSync(file, { throwIfNoEntry: false })?.mode;
    withWorkFolder(dirname(file), ".p98x-export", (work) => {
      const draft = join(work, "snapshot");
      writeFileSync(draft, text, { flush: true });
      if (mode !== undefined) setMode(draft, mode & 0o777);
      renameSync(draft, file);
    });
    flush(dirname(file));
  }
}
