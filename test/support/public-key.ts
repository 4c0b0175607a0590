import { randomBytes } from "node:crypto";

/** A line of a .pub file that is new each time, for tests that never sign with it. */
export function publicKeyLine(comment = "") {
  const blob = Buffer.concat([Buffer.from("\0\0\0\x0bssh-ed25519\0\0\0\x20"), randomBytes(32)]);
  return `ssh-ed25519 ${blob.toString("base64")} ${comment}`.trimEnd();
}
