import { randomUUID } from "node:crypto";
import {
  closeSync,
  fstatSync,
  openSync,
  readSync,
  statSync,
  unlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { decode, type Chunks, type Decoded } from "./text/decode.ts";
import { limits } from "../model/limits.ts";
import { Refusal, reasonOf } from "../model/message.ts";
import * as say from "../model/messages/files.ts";
import { codeOf, guardFile } from "./faults.ts";

/** Reads a file that a user named, as text. Whatever is wrong with it is a `Refusal`. */
export function readUserText(file: string, limit: number = limits.fileBytes): Decoded {
  return decode(readUserBytes(file, limit), file);
}

export function readUserBytes(file: string, limit: number = limits.fileBytes): Buffer {
  const descriptor = explained(file, () => openSync(file, "r"));
  try {
    const bytes = explained(file, () => readUpTo(descriptor, limit));
    if (bytes) return bytes;
  } finally {
    closeSync(descriptor);
  }
  throw tooLarge(file, limit);
}

/** The same for a regular file of any size. It is opened for each reading, a chunk at a time. */
export function userChunks(file: string, limit: number): Chunks {
  if (explained(file, () => statSync(file)).size > limit) throw tooLarge(file, limit);
  return function* () {
    const descriptor = explained(file, () => openSync(file, "r"));
    try {
      yield* chunksAt(descriptor, file);
    } finally {
      closeSync(descriptor);
    }
  };
}

/** A pipe can be read only once, so it is copied to a temporary file that lasts as long as the process. */
export async function pipedChunks(
  pipe: AsyncIterable<Buffer>,
  file: string,
  limit: number,
): Promise<Chunks> {
  const copy = join(tmpdir(), `p98x-input-${randomUUID()}`);
  const descriptor = guardFile(copy, () => openSync(copy, "wx+", 0o600));
  unlinkSync(copy);
  let size = 0;
  try {
    for await (const chunk of pipe) {
      if ((size += chunk.length) > limit) throw tooLarge(file, limit);
      guardFile(copy, () => writeFileSync(descriptor, chunk));
    }
  } catch (thrown) {
    closeSync(descriptor);
    throw thrown instanceof Refusal ? thrown : explain(thrown, file);
  }
  return () => chunksAt(descriptor, file);
}

function* chunksAt(descriptor: number, file: string): Generator<Buffer> {
  for (let position = 0; ;) {
    const chunk = Buffer.allocUnsafe(65_536);
    const count = explained(file, () => readSync(descriptor, chunk, { position }));
    if (count === 0) return;
    position += count;
    yield chunk.subarray(0, count);
  }
}

function tooLarge(file: string, limit: number): Refusal {
  return new Refusal(say.tooLarge({ file, megabytes: limit / 2 ** 20 }));
}

function explained<T>(file: string, work: () => T): T {
  try {
    return work();
  } catch (thrown) {
    throw explain(thrown, file);
  }
}

function explain(thrown: unknown, file: string): Refusal {
  const code = codeOf(thrown);
  if (code === "ENOENT" || code === "ENOTDIR") return new Refusal(say.missing({ file }));
  if (code === "EISDIR") return new Refusal(say.folder({ file }));
  const reason = reasonOf(thrown).replace(/^\w+: ([^,]+),.*/s, "$1");
  return new Refusal(say.unreadable({ file, reason }));
}

/** A pipe has no size to ask for, so what is read is counted too. */
function readUpTo(descriptor: number, limit: number): Buffer | undefined {
  const { size } = fstatSync(descriptor);
  if (size > limit) return undefined;
  let bytes = Buffer.allocUnsafe(size + 1);
  for (let length = 0; length <= limit;) {
    if (length === bytes.length) bytes = Buffer.concat([bytes], length * 2 + 65_536);
    const count = readSync(descriptor, bytes, length, bytes.length - length, null);
    if (count === 0) return bytes.subarray(0, length);
    length += count;
  }
  return undefined;
}
