// Standard Webhooks: an HMAC of the ID, the time and the body, once for each key.
import { createHmac, randomUUID } from "node:crypto";
import { Refusal } from "../../model/message.ts";
import { secretUnusable } from "../../model/messages/submitted.ts";
import type { Secrets } from "./secrets.ts";

/** `written` is the program's Signing Secret. Only a submitted call has an `id`, signed or not. */
export function webhookHeaders(
  written: string,
  secrets: Secrets,
  body: string,
  id?: string,
): Record<string, string> {
  if (!written) return id ? { "webhook-id": id } : {};
  const [ownId, timestamp] = [id ?? randomUUID(), String(Math.floor(Date.now() / 1000))];
  const sign = (secret: string) => {
    const [, key] = /^(?:whsec_)?([A-Za-z0-9+/]{2,}={0,2})$/.exec(secret) ?? [];
    if (!key) throw new Refusal(secretUnusable({ variable: written }));
    const hmac = createHmac("sha256", Buffer.from(key, "base64"));
    return `v1,${hmac.update(`${ownId}.${timestamp}.${body}`).digest("base64")}`;
  };
  return {
    "webhook-id": ownId,
    "webhook-timestamp": timestamp,
    "webhook-signature": secrets.fill(written).trim().split(/ +/).map(sign).join(" "),
  };
}
