// HTTP: one JSON POST for each call. Nothing is retried, and no redirect is followed.
import type { IncomingMessage } from "node:http";
import { writtenHost } from "../../model/address.ts";
import { Refusal } from "../../model/message.ts";
import { mayBeWebhook } from "../../model/messages/calling.ts";
import * as say from "../../model/messages/runtime.ts";
import { codeOf } from "../../store/faults.ts";
import type { Call } from "../call.ts";
import type { Callee, Invoke } from "../callee.ts";
import { proxyFor } from "../http/proxy.ts";
import { readBody, reasonIn, skimBody } from "../http/response.ts";
import { Secrets } from "../http/secrets.ts";
import { send } from "../http/send.ts";
import { webhookHeaders } from "../http/signature.ts";
import { shorten } from "../slot.ts";
import { obeyReply, parseReply, writeRequest } from "./protocol.ts";

const usualHeaders = {
  "content-type": "application/json",
  accept: "application/json",
  "accept-encoding": "gzip",
};

const faults: Record<string, string> = {
  ECONNREFUSED: "nothing listens there",
  ECONNRESET: "the connection was cut",
  ENOTFOUND: "the name is not known",
  EAI_AGAIN: "the name could not be looked up",
};

export function prepare({ program }: Callee): Invoke {
  return async (parameters, call) => {
    const secrets = new Secrets();
    const url = secrets.address(program.target);
    const headers = { ...usualHeaders, ...call.traceHeaders, ...secrets.headers(program.headers) };
    const proxy = proxyFor(url);
    const host = writtenHost(program.target) + (proxy ? ` through proxy ${proxy.host}` : "");
    const broken = (thrown: unknown): never => {
      if (thrown instanceof Refusal) throw thrown;
      const code = codeOf(thrown);
      const reason = faults[code] ? `${faults[code]} (${code})` : code || "it broke off";
      throw new Refusal(say.httpFailed({ host, reason }));
    };
    const body = writeRequest(parameters, call);
    Object.assign(
      headers,
      webhookHeaders(program.signingSecret, secrets, body, call.submission?.id),
    );
    const response = await send({ url, proxy, headers, body, signal: call.signal }).catch(broken);
    await requireSuccess(response, host, secrets);
    if (program.ignoreReply === "Y") return void (await skimBody(response));
    return obey(await readBody(response).catch(broken), call, secrets);
  };
}

async function requireSuccess(response: IncomingMessage, host: string, { hide }: Secrets) {
  const status = response.statusCode ?? 0;
  if (status >= 200 && status <= 299) return;
  const reason = shorten(hide(reasonIn(hide(await skimBody(response)), response)), 300);
  throw new Refusal(say.httpStatus({ host, status, reason: reason || "it gave no reason" }));
}

function obey(body: Buffer, call: Call, { hide }: Secrets): unknown {
  if (body.every((byte) => " \t\r\n".includes(String.fromCharCode(byte)))) return undefined;
  const reply = replyIn(body, hide);
  for (const key of ["message", "reject", "error"]) {
    if (typeof reply[key] === "string") reply[key] = hide(reply[key]);
  }
  return obeyReply(reply, call);
}

/** Most webhooks answer with a word or a page, which the program can be told to ignore. */
function replyIn(body: Buffer, hide: Secrets["hide"]) {
  try {
    return parseReply(body, hide);
  } catch (thrown) {
    if (!(thrown instanceof Refusal)) throw thrown;
    throw new Refusal(mayBeWebhook({ reason: thrown.problems[0].text }));
  }
}
