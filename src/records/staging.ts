// Files that a change writes. They wait in memory while its edits run, and go into place just before
// the commit. What they replace is kept aside until then, so that a change which fails, or whose
// process dies, can be taken back.
import * as fs from "node:fs";
import { dirname, join } from "node:path";
import { flush } from "../store/durable.ts";
import { explainFault } from "../store/faults.ts";
import type { Store } from "../store/store.ts";
import { changes } from "../store/tables/journal.ts";

export interface StagedFile {
  readonly bytes: Buffer;
  readonly executable: boolean;
}

/** By path from the environment's folder. Undefined deletes the file. */
export type StagedFiles = Map<string, StagedFile | undefined>;

interface Manifest {
  readonly change: number;
  readonly files: readonly { path: string; existed: boolean }[];
}

const prefix = ".staging-";
const manifestName = "manifest.json";

export class Staging {
  readonly files: StagedFiles = new Map();
  #aside: string | undefined;

  constructor(private readonly folder: string) {}

  /** Call it under the write lock, as the last step before the commit of `change`. */
  place(change: number): void {
    if (this.files.size === 0) return;
    let target = this.folder;
    try {
      const aside = (this.#aside = fs.mkdtempSync(join(this.folder, prefix)));
      const files = [...this.files].map(([path, file], index) => {
        target = join(this.folder, path);
        const existed = fs.existsSync(target);
        if (existed) fs.linkSync(target, join(aside, `${index}.old`));
        if (file) writeDurably(join(aside, `${index}.new`), file.bytes, file.executable);
        return { path, existed };
      });
      writeDurably(join(aside, "draft"), JSON.stringify({ change, files } satisfies Manifest));
      fs.renameSync(join(aside, "draft"), join(aside, manifestName));
      const folders = new Set<string>();
      flush(aside);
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
    if (this.#aside) restore(this.folder, this.#aside);
  }
}

/** Finishes or takes back what a dead process left. Call it under the write lock. */
export function recoverStaging(store: Store, folder: string): void {
  for (const name of fs.readdirSync(folder).filter((each) => each.startsWith(prefix))) {
    const aside = join(folder, name);
    const manifest = readManifest(aside);
    if (manifest && changes.find(store, manifest)) discard(aside);
    else restore(folder, aside);
  }
}

function restore(folder: string, aside: string): void {
  readManifest(aside)?.files.forEach(({ path, existed }, index) => {
    const [target, old] = [join(folder, path), join(aside, `${index}.old`)];
    const placed = !fs.existsSync(join(aside, `${index}.new`));
    if (placed && !existed) fs.rmSync(target, { force: true });
    else if (placed && fs.existsSync(old)) fs.renameSync(old, target);
  });
  discard(aside);
}

/** Without a manifest, nothing has been moved. */
function readManifest(aside: string): Manifest | undefined {
  try {
    return JSON.parse(fs.readFileSync(join(aside, manifestName), "utf8")) as Manifest;
  } catch {
    return undefined;
  }
}

function discard(aside: string): void {
  fs.rmSync(join(aside, manifestName), { force: true });
  fs.rmSync(aside, { recursive: true, force: true });
}

function writeDurably(file: string, content: Buffer | string, executable = false): void {
  fs.writeFileSync(file, content, { mode: executable ? 0o777 : 0o666, flush: true });
}
