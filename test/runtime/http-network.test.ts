import { execFileSync } from "node:child_process";
import dns from "node:dns";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import http from "node:http";
import https from "node:https";
import net from "node:net";
import { join } from "node:path";
import { Worker } from "node:worker_threads";
import { brotliCompressSync, deflateRawSync, deflateSync, gzipSync } from "node:zlib";
import { afterEach, beforeEach, expect, onTestFinished, test, vi } from "vitest";
import { isAddress } from "../../src/model/address.ts";
import { proxyFor } from "../../src/runtime/http/proxy.ts";
import { serve } from "../support/callee-kinds.ts";
import { emptyEnvironment } from "../support/environment.ts";
import { register, startHost } from "../support/hosting.ts";

beforeEach(() => {
  for (const name of Object.keys(process.env).filter((each) => /_proxy$/i.test(each)))
    vi.stubEnv(name, "");
});
afterEach(() => void vi.unstubAllEnvs().restoreAllMocks());

/** Gives a function that calls the address, and gives the message or the failure. */
function caller(target, record = {}, site = emptyEnvironment()) {
  register(site, "SERVICE", { kind: "HTTP", target, ...record });
  const { session } = startHost(site);
  return () =>
    session.call("SERVICE").then(
      ({ message }) => `ok ${message}`.trim(),
      ({ message }) => message,
    );
}

const answering = (status, body, headers = {}) =>
  serve((_, response) => response.writeHead(status, headers).end(body));

const hello = '{"message":"hello"}';

test.each([
  ["gzip", gzipSync(hello), "ok hello"],
  ["br", brotliCompressSync(hello), "ok hello"],
  ["deflate", deflateSync(hello), "ok hello"],
  ["deflate", deflateRawSync(hello), "ok hello"],
  ["br, GZIP", gzipSync(brotliCompressSync(hello)), "ok hello"],
  ["gzip", "", "ok"],
  ["identity", "\r\n", "ok"],
  ["gzip", hello, "it is not gzip"],
  ["gzip", gzipSync(" ".repeat(2 ** 21)), "over the limit of 1 MB"],
])("a reply in %s is read (%#)", async (encoding, body, expected) => {
  const call = caller(await answering(202, body, { "content-encoding": encoding }));
  expect(await call()).toContain(expected);
});

test.each([
  ['{"error":"Bad Request","message":"No such supplier"}', "No such supplier"],
  ['{"title":"Invalid","detail":"Amount is negative"}', "Amount is negative"],
  ['{"errors":[{"message":"One"},{"message":"two"}]}', "One; two"],
  ['{"code":17}', '{"code":17}'],
  ["<html><head><title>x</title></head><h1>Down</h1>for the night</html>", "Down for the night"],
  ["plain\n\x1b[2Jwords", "plain \ufffd[2Jwords"],
  ["", "Unprocessable Entity"],
])("a refusal with %j gives its reason", async (body, reason) => {
  expect(await caller(await answering(422, body))()).toContain(`status 422: ${reason} (5002)`);
});

test("a refusal whose body never ends still gives its status", async () => {
  const call = caller(await serve((_, response) => response.writeHead(503).write("...")));
  expect(await call()).toContain("status 503: Service Unavailable");
});

test("Ignore Reply takes any body, and still minds the status", async () => {
  const webhook = async (status) =>
    caller(await answering(status, '{"reject":"no","ok":1}'), { ignoreReply: "Y" })();
  expect(await webhook(200)).toBe("ok");
  expect(await webhook(500)).toContain("status 500");
});

test("a webhook that answers with a word is told of Ignore Reply", async () => {
  const said = await caller(await answering(200, "ok"))();
  expect(said).toContain("'ok' is not JSON. For a plain webhook, set Ignore Reply to Y");
});

test("variables fill an address, stay in their part of it, and are never shown", async () => {
  const seen = [];
  const address = await serve(({ url, headers }, response) => {
    seen.push([url, Buffer.from(headers.authorization.slice(6), "base64").toString()]);
    response.writeHead(404).end(`Cannot POST ${url}`);
  });
  const call = caller("http://me:${WORD}@${WHERE}/hook/${PLACE}?key=${KEY}&x=1");
  expect(await call()).toContain("WORD is not set");
  const values = { WORD: "p@ss/w", WHERE: new URL(address).host, PLACE: "T0/B0", KEY: "a&b#c" };
  for (const [name, value] of Object.entries(values)) vi.stubEnv(name, value);
  expect(await call()).toContain(
    "${WHERE} answered with status 404: Cannot POST /hook/***?key=***&x=1",
  );
  expect(seen).toEqual([["/hook/T0/B0?key=a%26b%23c&x=1", "me:p@ss/w"]]);
});

test("a variable can be the whole address", async () => {
  const call = caller("${HOOK}");
  vi.stubEnv("HOOK", "ftp://127.0.0.1/secret");
  expect(await call()).toContain("${HOOK} is no http or https address");
  vi.stubEnv("HOOK", await answering(200, hello));
  expect(await call()).toBe("ok hello");
  expect(["http://me:word@${HOST}/", "ftp://${HOST}/", "$HOOK"].filter(isAddress)).toEqual([]);
});

/** A server in a thread of its own, which goes on while this one is blocked. */
async function inThread(script) {
  const shared = new Int32Array(new SharedArrayBuffer(8));
  const before = `const { parentPort, workerData: shared } = require("worker_threads");`;
  const worker = new Worker(before + script, { eval: true, workerData: shared });
  onTestFinished(() => worker.terminate());
  const [port] = await once(worker, "message");
  return { port, shared };
}

test("connections are reused, but not one that was closed while the host was busy", async () => {
  const { port, shared } = await inThread(`
    let connections = 0, requests = 0;
    const server = require("http").createServer((request, response) => {
      response.end(JSON.stringify({ message: ++requests + " on " + connections }));
      if (requests === 2) response.on("close", () => {
        Atomics.wait(shared, 0, 0);
        request.socket.destroy().on("close", () => (Atomics.store(shared, 1, 1), Atomics.notify(shared, 1)));
      });
    }).on("connection", () => connections++).listen(0, "127.0.0.1", () => parentPort.postMessage(server.address().port));`);
  const call = caller(`http://127.0.0.1:${port}/`);
  expect([await call(), await call()]).toEqual(["ok 1 on 1", "ok 2 on 1"]);
  Atomics.store(shared, 0, 1);
  Atomics.notify(shared, 0);
  Atomics.wait(shared, 1, 0);
  expect(await call()).toBe("ok 3 on 2");
});

/** Listens on 127.0.0.1 with a full backlog, and accepts nothing until `release` is called. */
async function stalledServer() {
  const { port, shared } = await inThread(`
    const server = require("http").createServer((_, response) => response.end('{"message":"slow"}'));
    server.listen({ port: 0, host: "127.0.0.1", backlog: 1 }, () => {
      parentPort.postMessage(server.address().port);
      Atomics.wait(shared, 0, 0);
    });`);
  for (let filled = 0; filled < 2; filled++) {
    const socket = net.connect(port, "127.0.0.1").on("error", () => {});
    onTestFinished(() => void socket.destroy());
    await once(socket, "connect");
  }
  const addresses = ["127.0.0.1", "127.0.0.2"].map((address) => ({ address, family: 4 }));
  const { lookup } = dns;
  vi.spyOn(dns, "lookup").mockImplementation((name, options, done) =>
    name === "service.test" ? done(null, addresses) : lookup(name, options, done),
  );
  return { port, release: () => (Atomics.store(shared, 0, 1), Atomics.notify(shared, 0)) };
}

test("a slow first address is still waited for once the second has refused", async () => {
  const { port, release } = await stalledServer();
  const connect = vi.spyOn(net, "connect");
  const answer = caller(`http://service.test:${port}/`)();
  await expect.poll(() => connect.mock.results[1]?.value.destroyed).toBe(true);
  release();
  expect(await answer).toBe("ok slow");
});

test("a first address that never answers does not hold up the second", async () => {
  const { port } = await stalledServer();
  const second = http.createServer((_, response) => response.end(hello)).listen(port, "127.0.0.2");
  onTestFinished(() => void second.close().closeAllConnections());
  await once(second, "listening");
  expect(await caller(`http://service.test:${port}/`)()).toBe("ok hello");
});

test("an http address goes to the proxy whole, with the proxy's password", async () => {
  const proxy = await serve(({ url, headers }, response) => {
    const message = [url, headers.host, headers["proxy-authorization"]].join(" ");
    response.end(JSON.stringify({ message }));
  });
  const address = await answering(200, hello);
  const call = caller(`${address}a?b`);
  vi.stubEnv("HTTP_PROXY", proxy.replace("//", "//me:p%40ss@"));
  expect(await call()).toBe(`ok ${address}a?b ${new URL(address).host} Basic ${btoa("me:p@ss")}`);
  vi.stubEnv("no_proxy", "127.0.0.1");
  expect(await call()).toBe("ok hello");
});

test("an https address is tunnelled, and its certificate is still checked", async () => {
  const site = emptyEnvironment();
  const [key, cert] = ["key", "cert"].map((name) => join(site.environment.folder, name));
  const words = "req -x509 -newkey ed25519 -nodes -subj /CN=a -addext subjectAltName=DNS:localhost";
  execFileSync("openssl", [...words.split(" "), "-keyout", key, "-out", cert], { stdio: "ignore" });
  const pair = { key: readFileSync(key), cert: readFileSync(cert) };
  const service = https.createServer(pair, (_, response) => response.end(hello));
  https.globalAgent.options.ca = pair.cert;
  const asked = [];
  const proxy = http.createServer().on("connect", ({ url, headers }, socket) => {
    asked.push(url);
    if (!headers["proxy-authorization"]) return socket.end("HTTP/1.1 407 Who\r\n\r\n");
    socket.write("HTTP/1.1 200 OK\r\n\r\n");
    service.emit("connection", socket);
  });
  for (const server of [service, proxy]) await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => {
    delete https.globalAgent.options.ca;
    for (const server of [service, proxy]) server.close().closeAllConnections();
  });
  const [port, through] = [service.address().port, `127.0.0.1:${proxy.address().port}`];
  const call = caller(`https://\${NAME}:${port}/`, {}, site);
  vi.stubEnv("NAME", "localhost");
  expect(await call()).toBe("ok hello");
  vi.stubEnv("https_proxy", through);
  expect(await call()).toContain(`Proxy ${through} refused the connection with status 407 Who`);
  vi.stubEnv("https_proxy", `me:word@${through}`);
  expect([await call(), await call()]).toEqual(["ok hello", "ok hello"]);
  expect(asked).toEqual([`localhost:${port}`, `localhost:${port}`]);
  vi.stubEnv("NAME", "127.0.0.1");
  expect(await call()).toContain("ERR_TLS_CERT_ALTNAME_INVALID");
});

test.each([
  ["example.test", "http://api.example.test/", false],
  [".EXAMPLE.test", "http://example.test/", false],
  ["example.test", "http://counterexample.test/", true],
  ["a.test, b.test:8080", "http://b.test:8080/", false],
  ["b.test:8080", "http://b.test/", true],
  ["127.0.0.0/8", "http://127.1.2.3/", false],
  ["127.0.0.0/99,0.1", "http://127.0.0.1/", true],
  ["::1", "http://[::1]:81/", false],
  ["*", "http://a.test/", false],
])("with no_proxy %s, %s is proxied: %s", (exceptions, address, proxied) => {
  vi.stubEnv("http_proxy", "proxy.test:3128").stubEnv("NO_PROXY", exceptions);
  expect(proxyFor(new URL(address))?.host).toBe(proxied ? "proxy.test:3128" : undefined);
});
