import { closeSync, fstatSync, openSync, readSync } from "node:fs";
import { decode, type Decoded } from "../model/decode.ts";
import { limits } from "../model/limits.ts";
import { Refusal, reasonOf } from "../model/message.ts";
import * as say from "../model/messages/files.ts";
import { codeOf } from "./faults.ts";

/** Reads a file that a user named, as text. Whatever is wrong with it is a `Refusal`. */
export function readUserText(file: string, limit: number = limits.fileBytes): Decoded {
  return decode(readUserBytes(file, limit), file);
}

export function readUserBytes(file: string, limit: number = limits.fileBytes): Buffer {
  let descriptor: number | undefined;
  try {
    descriptor = openSync(file, "r");
    const bytes = readUpTo(descriptor, limit);
    if (bytes) return bytes;
  } catch (thrown) {
    const code = codeOf(thrown);
    if (code === "ENOENT" || code === "ENOTDIR") throw new Refusal(say.missing({ file }));
    if (code === "EISDIR") throw new Refusal(say.folder({ file }));
    const reason = reasonOf(thrown).replace(/^\w+: ([^,]+),.*/s, "$1");
    throw new Refusal(say.unreadable({ file, reason }));
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
  throw new Refusal(say.tooLarge({ file, megabytes: limit / 2 ** 20 }));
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
