import { createPublicKey } from "node:crypto";
import { sha256 } from "./digest.ts";
import type { Message } from "./message.ts";
import { keyUnusable } from "./messages/reading.ts";
import * as say from "./messages/ssh.ts";
import { firstCharacters } from "./text.ts";

export interface PublicKey {
  /** The type, a blank and the base64, and so safe to put in an authorized_keys line. */
  readonly publicKey: string;
  /** As `ssh-keygen -l` shows it. */
  readonly fingerprint: string;
  readonly comment: string;
}

/** The types that are taken, and how many length-prefixed parts a key of each has. */
const partsOfType = new Map([
  ["ssh-ed25519", 2],
  ["ssh-rsa", 3],
  ["ecdsa-sha2-nistp256", 3],
  ["ecdsa-sha2-nistp384", 3],
  ["ecdsa-sha2-nistp521", 3],
  ["sk-ssh-ed25519@openssh.com", 3],
  ["sk-ecdsa-sha2-nistp256@openssh.com", 4],
]);

const empty = Buffer.alloc(0);
const privateKey = /PRIVATE KEY-|^PuTTY-User-Key-File/m;

/** Reads one line of a .pub file. */
export function parsePublicKey(line: string): PublicKey | Message {
  if (privateKey.test(line)) return say.privateKey();
  const match = /(?:^|\s)((?:ssh|ecdsa|sk)-\S+)\s+(AAAA\S*)(.*)/s.exec(line.trim());
  if (!match) return say.notPublicKey();
  const [, type = "", base64 = "", comment = ""] = match;
  if (!partsOfType.has(type)) return say.keyTypeRefused({ type });
  if (match.index > 0) return say.keyHasOptions({ type });

  const bytes = Buffer.from(base64, "base64");
  const parts = partsOf(bytes);
  const whole = parts?.length === partsOfType.get(type) && parts?.[0]?.toString() === type;
  if (!whole || bytes.toString("base64") !== base64) return say.keyCutShort({ type });
  const reason = faultOf(type, parts ?? []);
  if (reason) return keyUnusable({ reason });
  return {
    publicKey: `${type} ${base64}`,
    fingerprint: `SHA256:${sha256(bytes, "base64").replace(/=+$/, "")}`,
    comment: firstCharacters(comment.replace(/[\s\p{Cc}]+/gu, " ").trim(), 100).trimEnd(),
  };
}

/** What sshd would hold against a key that has all its parts. */
function faultOf(type: string, [, first = empty, second = empty]: Buffer[]): string | undefined {
  if (type.includes("ed25519")) return first.length === 32 ? undefined : "it has the wrong length";
  if (type === "ssh-rsa") {
    if ([first, second].some(([top = 0x80]) => top >= 0x80))
      return "one of its numbers is negative";
    const bits = BigInt(`0x${second.toString("hex")}`).toString(2).length;
    return bits >= 1024 && bits <= 16_384
      ? undefined
      : `it has ${bits} bits, and RSA needs 1024 to 16384`;
  }
  const [, curve = "", size = ""] = /(nistp(\d+))/.exec(type) ?? [];
  const half = Math.ceil(Number(size) / 8);
  const [x, y] = [second.subarray(1, 1 + half), second.subarray(1 + half)].map((part) =>
    part.toString("base64url"),
  );
  try {
    createPublicKey({ format: "jwk", key: { kty: "EC", crv: `P-${size}`, x, y } });
    if (first.toString() === curve && second[0] === 4 && second.length === 1 + 2 * half)
      return undefined;
  } catch {
    // The point is not on the curve.
  }
  return `it is no point on curve ${curve}`;
}

/** Reads a file of OpenSSH lines, or of the RFC 4716 blocks that PuTTYgen saves. */
export function parsePublicKeys(text: string): (PublicKey | Message)[] {
  if (privateKey.test(text)) return [say.privateKey()];
  const block = /---- BEGIN SSH2 PUBLIC KEY ----(.*?)---- END SSH2 PUBLIC KEY ----/gs;
  const lines = text
    .replace(/\r\n?/g, "\n")
    .replace(block, (_, body: string) => lineOfBlock(body))
    .split("\n")
    .filter((line) => !/^\s*(#|$)/.test(line));
  return lines.length > 0 ? lines.map(parsePublicKey) : [say.notPublicKey()];
}

function lineOfBlock(body: string): string {
  const joined = body.replaceAll("\\\n", "");
  const comment = /^\s*Comment: *"?(.*?)"?\s*$/im.exec(joined)?.[1] ?? "";
  const base64 = joined.replace(/^.*:.*$/gm, "").replace(/\s/g, "");
  const bytes = Buffer.from(base64, "base64");
  const type = bytes.subarray(4, 4 + (bytes[3] ?? 0)).toString();
  return `${type.replace(/\s/g, "")} ${base64} ${comment}`;
}

function partsOf(bytes: Buffer): Buffer[] | undefined {
  const parts: Buffer[] = [];
  let at = 0;
  while (at + 4 <= bytes.length) {
    const end = at + 4 + bytes.readUInt32BE(at);
    parts.push(bytes.subarray(at + 4, end));
    at = end;
  }
  return at === bytes.length ? parts : undefined;
}
