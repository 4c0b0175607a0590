import { createPrivateKey, generateKeyPairSync, randomUUID, type KeyObject } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, realpathSync, rmSync } from "node:fs";
import { statSync, writeFileSync } from "node:fs";
import { basename, dirname, join, resolve, sep } from "node:path";
import { Refusal, type Message } from "../model/message.ts";
import * as say from "../model/messages/fleet.ts";
import { flush, moveUnlessTaken } from "../store/durable.ts";
import { guardFile } from "../store/faults.ts";
import type { Place } from "../store/place.ts";

/** No environment's name starts with a point, so the default is inside none of them. */
export function keyFileOf({ home, name, folder }: Place, named: string | undefined): string {
  const file = resolve(named || process.env.P98X_KEY_FILE || join(home, ".keys", `${name}.pem`));
  if (isInside(file, folder)) throw new Refusal(say.keyInEnvironment({ file }));
  return file;
}

export function isInside(file: string, folder: string): boolean {
  const real = (path: string): string =>
    existsSync(path) ? realpathSync(path) : join(real(dirname(path)), basename(path));
  return real(file).startsWith(real(folder) + sep);
}

/** The private key. It is created when there is none, once, however many ask at the same time. */
export function loadSigningKey(file: string, tell: (message: Message) => void): KeyObject {
  const text = guardFile(file, () => {
    if (!existsSync(file) && create(file)) tell(say.keyCreated({ file }));
    if (statSync(file).mode & 0o004) tell(say.keyExposed({ file }));
    return readFileSync(file);
  });
  try {
    const key = createPrivateKey(text);
    if (key.asymmetricKeyType === "ed25519") return key;
  } catch {
    // What OpenSSL says of it would help nobody.
  }
  throw new Refusal(say.keyFileWrong({ file }));
}

function create(file: string): boolean {
  const pem = generateKeyPairSync("ed25519").privateKey.export({ type: "pkcs8", format: "pem" });
  const draft = `${file}.${randomUUID()}`;
  mkdirSync(dirname(file), { recursive: true, mode: 0o700 });
  try {
    writeFileSync(draft, pem, { flag: "wx", mode: 0o600, flush: true });
    return moveUnlessTaken(draft, file);
  } finally {
    rmSync(draft, { force: true });
    flush(dirname(file));
  }
}
