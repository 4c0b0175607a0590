// Sends one POST, directly or through a proxy, over a connection that is known to be open.
import { once } from "node:events";
import http, { type ClientRequestArgs, type IncomingMessage } from "node:http";
import https from "node:https";
import type { Socket } from "node:net";
import { unescape } from "node:querystring";
import type { Duplex } from "node:stream";
import { setImmediate } from "node:timers/promises";
import { Refusal } from "../../model/message.ts";
import { proxyRefused } from "../../model/messages/calling.ts";
import { connect } from "./connect.ts";
import { portOf, unbracketed } from "./proxy.ts";

export interface Post {
  readonly url: URL;
  readonly proxy: URL | undefined;
  readonly headers: Readonly<Record<string, string>>;
  readonly body: string;
  readonly signal: AbortSignal;
}

/** What an agent is told with each request: how to reach the other end, if it must. */
type Options = ClientRequestArgs & { open: () => Promise<Socket> };

type Connected = (fault: Error | null, socket: Duplex) => void;

function hand(connecting: Promise<Duplex | null | undefined>, connected: Connected): undefined {
  connecting.then((socket) => connected(null, socket as Duplex), connected as () => void);
}

class PlainAgent extends http.Agent {
  override createConnection({ open }: Options, connected: Connected) {
    return hand(open(), connected);
  }
}

class SecureAgent extends https.Agent {
  override createConnection(options: Options, connected: Connected) {
    // A host may have given Node's own agent its certificates.
    const secure = (socket: Socket) =>
      super.createConnection({ ...https.globalAgent.options, ...options, socket } as Options);
    return hand(options.open().then(secure), connected);
  }
}

/** Servers close an idle connection after 2 s or more, so one that is dropped sooner never races them. */
const pooling = { keepAlive: true, timeout: 1000 };

const agents = new Map<string, http.Agent>();

function agentFor({ protocol }: URL, proxy: URL | undefined): http.Agent {
  const key = `${protocol} ${proxy?.href}`;
  const agent =
    agents.get(key) ?? (protocol === "https:" ? new SecureAgent(pooling) : new PlainAgent(pooling));
  agents.set(key, agent);
  return agent;
}

/** Gives the response as soon as its headers have come. Nothing is ever sent twice. */
export async function send({ url, proxy, headers, body, signal }: Post): Promise<IncomingMessage> {
  const tunnelled = proxy && url.protocol === "https:";
  const peer = proxy && !tunnelled ? proxy : url;
  const agent = agentFor(peer, proxy);
  await dropClosed(agent);
  const request = requestTo(peer, {
    method: "POST",
    path: (peer === url ? "" : url.origin) + url.pathname + url.search,
    headers: {
      host: url.host,
      ...credentials("authorization", url),
      ...(peer !== url && credentials("proxy-authorization", peer)),
      ...headers,
    },
    agent,
    signal,
    open: () => (tunnelled ? tunnel(proxy, url, signal) : connectTo(peer, signal)),
  });
  return new Promise((resolve, reject) => {
    request.on("response", resolve).on("error", reject).end(body);
  });
}

/** A busy host has not yet read of the connections that were closed meanwhile. This lets it. */
async function dropClosed(agent: http.Agent): Promise<void> {
  const idle = () => Object.values(agent.freeSockets).flatMap((sockets) => sockets ?? []);
  if (idle().length === 0) return;
  const started = performance.now();
  // The event loop polls its sockets between one immediate and the next.
  await setImmediate();
  await setImmediate();
  const busyAgain = performance.now() - started > 50;
  for (const socket of idle()) if (busyAgain || !socket.readable) socket.destroy();
}

async function tunnel(proxy: URL, url: URL, signal: AbortSignal): Promise<Socket> {
  const path = `${url.hostname}:${portOf(url)}`;
  const request = requestTo(proxy, {
    method: "CONNECT",
    path,
    headers: { host: path, ...credentials("proxy-authorization", proxy) },
    agent: agentFor(proxy, proxy),
    signal,
    open: () => connectTo(proxy, signal),
  });
  const [response, socket] = (await once(request.end(), "connect")) as [IncomingMessage, Socket];
  if (response.statusCode === 200) return socket;
  socket.destroy();
  const status = `${response.statusCode} ${response.statusMessage}`.trim();
  throw new Refusal(proxyRefused({ proxy: proxy.host, status }));
}

function requestTo(peer: URL, options: Options): http.ClientRequest {
  const { request } = peer.protocol === "https:" ? https : http;
  return request({ host: unbracketed(peer.hostname), port: portOf(peer), ...options });
}

const connectTo = (peer: URL, signal: AbortSignal) =>
  connect(unbracketed(peer.hostname), portOf(peer), signal);

function credentials(header: string, { username, password }: URL): Record<string, string> {
  if (!username && !password) return {};
  const pair = Buffer.from(`${unescape(username)}:${unescape(password)}`);
  return { [header]: `Basic ${pair.toString("base64")}` };
}
