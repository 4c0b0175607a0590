// HTTP: one JSON POST for each call. Nothing is retried, and no redirect is followed.
import type { IncomingMessage } from "node:http";
import { parseHeaders } from "../../model/headers.ts";
import { limits } from "../../model/limits.ts";
import { Refusal } from "../../model/message.ts";
import * as say from "../../model/messages/runtime.ts";
import { codeOf } from "../../store/faults.ts";
import { tooLarge } from "../call.ts";
import type { Callee, Invoke } from "../callee.ts";
import { obeyReply, parseReply, writeRequest } from "./protocol.ts";

export async function prepare({ program }: Callee): Promise<Invoke> {
  const url = new URL(program.target);
  const { host } = url;
  const { request } = await (url.protocol === "https:"
    ? import("node:https")
    : import("node:http"));
  const broken = (thrown: unknown) =>
    new Refusal(say.httpFailed({ host, reason: codeOf(thrown) || "it broke off" }));

  return async (parameters, call) => {
    const { headers, secrets } = fillHeaders(program.headers);
    const response = await new Promise<IncomingMessage>((resolve, reject) => {
      const outgoing = request(url, { method: "POST", headers }, resolve);
      call.onAbandon = () => outgoing.destroy();
      outgoing.on("error", (thrown) => reject(broken(thrown))).end(writeRequest(parameters, call));
    });
    const status = response.statusCode ?? 0;
    if (status < 200 || status > 299) {
      response.destroy();
      throw new Refusal(say.httpStatus({ host, status }));
    }
    const body = await readBody(response).catch((thrown) => {
      throw thrown instanceof Refusal ? thrown : broken(thrown);
    });
    if (status === 204) return undefined;
    // A service may quote the request's headers, and what it says can reach the call log.
    const hide = (text: string) =>
      secrets.reduce((rest, secret) => rest.replaceAll(secret, "***"), text);
    const reply = parseReply(body, hide);
    for (const key of ["message", "reject", "error"]) {
      if (typeof reply[key] === "string") reply[key] = hide(reply[key]);
    }
    return obeyReply(reply, call);
  };
}

/** Reads each `${NAME}` from the environment now, so that a secret is never kept. */
function fillHeaders(written: string) {
  const headers: Record<string, string> = {
    "content-type": "application/json",
    accept: "application/json",
  };
  const secrets: string[] = [];
  for (const [header, value] of parseHeaders(written) ?? []) {
    headers[header.toLowerCase()] = value.replace(/\$\{(\w+)\}/g, (_, name: string) => {
      const secret = process.env[name] ?? "";
      if (!/^[ -~]+$/.test(secret)) throw new Refusal(say.secretMissing({ name }));
      secrets.push(secret);
      return secret;
    });
  }
  return { headers, secrets };
}

async function readBody(response: AsyncIterable<Buffer>): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of response) {
    if ((size += chunk.length) > limits.replyBytes) throw tooLarge();
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}
