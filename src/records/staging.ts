// Files that a change writes. They wait in memory while its edits run, and go into place just before
// the commit, in a way that src/store/recovery/staged.ts can take back.
import * as fs from "node:fs";
import { dirname, join } from "node:path";
import { sha256 } from "../model/digest.ts";
import { flush, linkOrCopy, setMode } from "../store/durable.ts";
import { explainFault } from "../store/faults.ts";
import { discard, manifestName, stagingPrefix, takeBack } from "../store/recovery/staged.ts";
import type { Manifest } from "../store/recovery/staged.ts";

export interface StagedFile {
  readonly bytes: Buffer;
  readonly executable: boolean;
}

/** By path from the environment's folder. Undefined deletes the file. */
export type StagedFiles = Map<string, StagedFile | undefined>;

export class Staging {
  readonly files: StagedFiles = new Map();
  #aside: string | undefined;

  constructor(private readonly folder: string) {}

  /** Call it under the write lock, as the last step before the commit of `change`. */
  place(change: number): void {
    if (this.files.size === 0) return;
    let target = this.folder;
    try {
      const aside = (this.#aside = fs.mkdtempSync(join(this.folder, stagingPrefix)));
      // Any account that works in the environment may have to recover it.
      setMode(aside, fs.statSync(this.folder).mode);
      const files = [...this.files].map(([path, file], index) => {
        target = join(this.folder, path);
        const existed = fs.existsSync(target);
        if (existed) linkOrCopy(target, join(aside, `${index}.old`));
        if (file) writeDurably(join(aside, `${index}.new`), file.bytes, file.executable);
        return { path, existed, digest: file ? sha256(file.bytes) : "" };
      });
      const manifest: Manifest = { change, files, folders: this.#missingFolders() };
      writeDurably(join(aside, "draft"), JSON.stringify(manifest));
      fs.renameSync(join(aside, "draft"), join(aside, manifestName));
      const folders = new Set<string>();
      [aside, this.folder].forEach(flush);
      files.forEach(({ path, existed }, index) => {
        target = join(this.folder, path);
        if (this.files.get(path)) {
          fs.mkdirSync(dirname(target), { recursive: true });
          fs.renameSync(join(aside, `${index}.new`), target);
        } else if (existed) fs.rmSync(target);
        else return;
        folders.add(dirname(target));
      });
      folders.forEach(flush);
    } catch (thrown) {
      this.takeBack();
      throw explainFault(thrown, target);
    }
  }

  keep(): void {
    if (this.#aside) discard(this.#aside);
  }

  takeBack(): void {
    if (this.#aside) takeBack(this.folder, this.#aside);
  }

  #missingFolders(): string[] {
    const missing = new Set<string>();
    for (const path of this.files.keys()) {
      for (let up = dirname(path); !fs.existsSync(join(this.folder, up)); up = dirname(up)) {
        missing.add(up);
      }
    }
    return [...missing].sort();
  }
}

function writeDurably(file: string, content: Buffer | string, executable = false): void {
  fs.writeFileSync(file, content, { mode: executable ? 0o777 : 0o666, flush: true });
}
