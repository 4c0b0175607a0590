import type { IncomingMessage } from "node:http";
import { brotliDecompressSync, inflateRawSync, unzipSync } from "node:zlib";
import { isRecord } from "../../model/declaration.ts";
import { limits } from "../../model/limits.ts";
import { codeOf } from "../../store/faults.ts";
import { tooLarge } from "../call.ts";
import { badReply } from "../callers/protocol.ts";

const bounded = { maxOutputLength: limits.replyBytes };

const decoders: Record<string, (bytes: Buffer) => Buffer> = {
  identity: (bytes) => bytes,
  gzip: (bytes) => unzipSync(bytes, bounded),
  "x-gzip": (bytes) => unzipSync(bytes, bounded),
  br: (bytes) => brotliDecompressSync(bytes, bounded),
  // Some servers leave out the zlib wrapper, which starts with the number of its method.
  deflate: (bytes) => ((bytes.readUInt8() & 15) === 8 ? unzipSync : inflateRawSync)(bytes, bounded),
};

/** The whole body, uncompressed. The limit holds before that and after. */
export async function readBody(response: IncomingMessage): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of response as AsyncIterable<Buffer>) {
    if ((size += chunk.length) > limits.replyBytes) throw tooLarge();
    chunks.push(chunk);
  }
  const encodings = response.headers["content-encoding"]?.toLowerCase().match(/[^\s,]+/g) ?? [];
  return [...encodings].reduceRight<Buffer>(decode, Buffer.concat(chunks));
}

function decode(bytes: Buffer, encoding: string): Buffer {
  // An encoding that does not exist is mostly a character set in the wrong header.
  const decoder = Object.hasOwn(decoders, encoding) ? decoders[encoding] : undefined;
  try {
    return decoder && bytes.length > 0 ? decoder(bytes) : bytes;
  } catch (thrown) {
    throw codeOf(thrown) === "ERR_BUFFER_TOO_LARGE"
      ? tooLarge()
      : badReply(`it is not ${encoding}, as its header says`);
  }
}

/** A body that decides nothing. One that is slow, large or broken counts as empty. */
export async function skimBody(response: IncomingMessage): Promise<string> {
  const timer = setTimeout(() => response.destroy(), 500);
  const body = await readBody(response).catch(() => Buffer.of());
  clearTimeout(timer);
  const isLatin = /charset="?(iso-8859-1|windows-1252)/i.test(
    `${response.headers["content-type"]}`,
  );
  return body.toString(isLatin ? "latin1" : "utf8").trim();
}

/** Where services put their reason: this protocol, RFC 9457, OAuth and the usual frameworks. */
const reasonKeys = ["reject", "detail", "message", "error_description", "error", "errors", "title"];

/** Why a service refused, in its own words. */
export function reasonIn(body: string, { headers, statusMessage = "" }: IncomingMessage): string {
  if (headers.location) return `it has moved to ${headers.location}`;
  try {
    return wordsOf(JSON.parse(body)) || (/\w/.test(body) ? body : statusMessage);
  } catch {
    return (body.startsWith("<") ? withoutMarkup(body) : body) || statusMessage;
  }
}

function wordsOf(value: unknown): string {
  if (typeof value === "string") return value;
  if (Array.isArray(value)) return value.map(wordsOf).filter(Boolean).join("; ");
  if (!isRecord(value)) return "";
  return reasonKeys.map((key) => wordsOf(value[key])).find(Boolean) ?? "";
}

function withoutMarkup(page: string): string {
  return page
    .slice(0, 20_000)
    .replace(/<(head|script|style)\b.*?(<\/\1>|$)|<[^>]*(>|$)/gis, " ")
    .replace(/\s+/g, " ")
    .trim();
}
