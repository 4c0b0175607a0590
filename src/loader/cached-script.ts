import * as fs from "node:fs";
import { basename, dirname, join } from "node:path";
import { Script } from "node:vm";

/**
 * A bundle, with the bytecode that earlier processes compiled for it. That is kept in cache/ beside
 * the bundle and nowhere else, so whoever can change it could change the bundle too.
 */
export class CachedScript {
  readonly #script: Script;
  readonly #cacheFile: string;
  /** The bundle's first line is its hash. V8 itself would compare only the length of the source. */
  readonly #identity: string;
  /** What the processes that wrote the cache were doing. */
  readonly #work: Set<string>;

  constructor(filename: string, source: string, cacheName: string) {
    const { version, platform, arch } = process;
    const name = [basename(filename, ".bundle.js"), cacheName, version, platform, arch].join("-");
    this.#cacheFile = join(dirname(filename), "cache", name);
    this.#identity = source.slice(0, source.indexOf("\n"));
    const cache = this.#read();
    this.#script = new Script(source, { filename, cachedData: cache?.bytecode });
    this.#work = new Set(this.#script.cachedDataRejected ? [] : cache?.work);
  }

  run(): unknown {
    return this.#script.runInThisContext();
  }

  knows(work: string): boolean {
    return this.#work.has(work);
  }

  /** Writes the cache, with all that it held and all that has been compiled since. */
  keep(work: string): void {
    this.#work.add(work);
    const aside = `${this.#cacheFile}.${process.pid}`;
    try {
      fs.mkdirSync(dirname(aside), { recursive: true, mode: 0o755 });
      const descriptor = fs.openSync(aside, "w", 0o644);
      try {
        const bytecode = this.#script.createCachedData();
        const header = [this.#identity, bytecode.length, ...this.#work].join("\t");
        // V8 trusts the bytes, so they reach the disk before the name does.
        fs.writeFileSync(descriptor, Buffer.concat([Buffer.from(`${header}\n`), bytecode]));
        fs.fsyncSync(descriptor);
        fs.renameSync(aside, this.#cacheFile);
      } finally {
        fs.closeSync(descriptor);
        fs.rmSync(aside, { force: true });
      }
    } catch {
      // An install that cannot be written to only starts more slowly.
    }
  }

  #read(): { work: string[]; bytecode: Buffer } | undefined {
    try {
      const bytes = fs.readFileSync(this.#cacheFile);
      const end = bytes.indexOf("\n");
      const [identity, length, ...work] = bytes.toString("utf8", 0, end).split("\t");
      const bytecode = bytes.subarray(end + 1);
      const whole = identity === this.#identity && Number(length) === bytecode.length;
      return whole ? { work, bytecode } : undefined;
    } catch {
      return undefined;
    }
  }
}
