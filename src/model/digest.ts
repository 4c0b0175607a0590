/** node:crypto is loaded on first use, because most commands never need it. */
export function sha256(content: Uint8Array | string, encoding: "hex" | "base64" = "hex"): string {
  return process
    .getBuiltinModule("node:crypto")
    .createHash("sha256")
    .update(content)
    .digest(encoding);
}
