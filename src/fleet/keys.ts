import { createPublicKey, sign, verify, type KeyObject } from "node:crypto";
import { promisify } from "node:util";
import { Refusal } from "../model/message.ts";
import * as say from "../model/messages/fleet.ts";

const keyForm = /^ed25519:([\w-]{43})$/;

/** A public key as one line, which a shell, a flag and a variable all take as it is. */
export function keyLineOf(key: KeyObject): string {
  return `ed25519:${createPublicKey(key).export({ format: "jwk" }).x}`;
}

export function readKeyLine(line: string): KeyObject | undefined {
  const x = keyForm.exec(line)?.[1];
  return x ? createPublicKey({ format: "jwk", key: { kty: "OKP", crv: "Ed25519", x } }) : undefined;
}

/** The keys that a host trusts, by their lines. It has two while the key is being changed. */
export type TrustedKeys = ReadonlyMap<string, KeyObject>;

export function readTrustedKeys(given: string | readonly string[] | undefined): TrustedKeys {
  const lines = [given]
    .flat()
    .join(" ")
    .match(/[^\s,]+/g) ?? [""];
  return new Map(
    lines.map((line) => {
      const key = readKeyLine(line);
      if (!key) throw new Refusal(say.keyWrong());
      return [line, key];
    }),
  );
}

/** The prefix keeps a signature from meaning anything else, should the key have another use. */
const signed = (text: string) => Buffer.from(`p98x head\n${text}`);

export function signText(text: string, privateKey: KeyObject): string {
  return sign(null, signed(text), privateKey).toString("hex");
}

const verifyAside = promisify(verify);

/** It runs on another thread, so the host goes on firing meanwhile. */
export async function isSignedBy(
  text: string,
  signature: string,
  key: KeyObject,
): Promise<boolean> {
  const wellFormed = /^[\da-f]{128}$/.test(signature);
  return wellFormed && verifyAside(null, signed(text), key, Buffer.from(signature, "hex"));
}
