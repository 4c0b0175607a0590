// One program, written for each kind of called program. What it does depends on its TEXT.
import { once } from "node:events";
import { mkdirSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { onTestFinished } from "vitest";
import { compileMember, listParameters, register } from "./hosting.ts";

const behaviour = `async function behave(TEXT, { user, reject, inform }) {
  if (TEXT === "throw") throw new Error("out of order");
  if (TEXT === "throw undefined") throw undefined;
  if (TEXT === "hang") await new Promise(() => {});
  if (TEXT === "reject") reject("Over the limit.");
  if (TEXT === "inform") inform("Hello, " + user + ".");
  if (TEXT === "wrong type") return { TEXT: "changed", RESULT: 12.5 };
  if (TEXT === "no number") return { TEXT: "changed", RESULT: "twelve" };
  if (TEXT === "misspelt") return { TEXT: "changed", RESALT: "1" };
  if (TEXT === "malformed") return ["changed"];
  if (TEXT === "oversized") return { TEXT: "x".repeat(2 ** 20 + 1), RESULT: "1".repeat(2 ** 20 + 1) };
  if (TEXT === "nothing") return undefined;
  await new Promise(setImmediate);
  return { RESULT: /^-?[0-9]/.test(TEXT) ? TEXT : "12.5" };
}`;

/** Speaks the JSON protocol on top of `behave`. */
const answering = `${behaviour}
async function answer({ id, parameters, user }) {
  const reply = { id };
  const reject = (message) => { reply.reject = message; };
  const inform = (message) => { reply.message = message; };
  reply.parameters = await behave(parameters.TEXT, { user, reject, inform });
  return JSON.stringify(reply) + "\\n";
}`;

const entry = `parameters: { TEXT: alpha(20), RESULT: packed(9, 2) }, run: ({ TEXT }, context) => behave(TEXT, context)`;

/** Registers a Node script as a COMMAND, RESIDENT or EXTERNAL program. */
export function addScript(site, program, kind, script, record = {}) {
  writeFileSync(join(site.environment.folder, `${program}.cjs`), script);
  register(site, program, { kind, target: `"${process.execPath}" ${program}.cjs`, ...record });
}

/** A server on loopback for the length of the test. Gives its address. */
export async function serve(listener) {
  const server = createServer(listener).listen(0, "127.0.0.1");
  onTestFinished(() => void server.close().closeAllConnections());
  await once(server, "listening");
  return `http://127.0.0.1:${server.address().port}/`;
}

const installers = {
  async MODULE(site) {
    register(site, "CALLED");
    await compileMember(site, "CALLED", `{ ${entry} }`, behaviour);
  },
  async PROCEDURE(site) {
    register(site, "LIBRARY");
    const body = `{ procedures: { behave: defineProcedure({ ${entry} }) }, shutDown() {} }`;
    await compileMember(site, "LIBRARY", body, behaviour);
    register(site, "CALLED", { kind: "PROCEDURE", target: "LIBRARY.behave" });
  },
  async SCREEN(site) {
    register(site, "CALLED", { kind: "SCREEN" });
    await compileMember(site, "CALLED", `{ ${entry} }`, behaviour);
  },
  COMMAND(site) {
    const main = `const alive = setInterval(() => {}, 1000);
      answer(JSON.parse(require("fs").readFileSync(0))).then((reply) => { process.stdout.write(reply); clearInterval(alive); });`;
    addScript(site, "CALLED", "COMMAND", `${answering}\n${main}`);
  },
  RESIDENT(site) {
    const main = `require("readline").createInterface({ input: process.stdin })
      .on("line", async (line) => process.stdout.write(await answer(JSON.parse(line))));`;
    addScript(site, "CALLED", "RESIDENT", `${answering}\n${main}`);
  },
  async HTTP(site) {
    const answer = new Function(`${answering}; return answer;`)();
    const target = await serve(async (request, response) => {
      const reply = await answer(JSON.parse(await text(request))).catch(() => undefined);
      response.writeHead(reply ? 200 : 500).end(reply);
    });
    register(site, "CALLED", { kind: "HTTP", target });
  },
  METHOD(site) {
    const folder = join(site.environment.folder, "plugins/called/ReportScriptObjects");
    mkdirSync(folder, { recursive: true });
    const data =
      "<ScriptObjectData><Name>Called</Name><Assembly>called</Assembly><Class>Called</Class></ScriptObjectData>";
    const method = `export class Called { async Behave(text) { return (await behave(text, {})).RESULT; } }`;
    writeFileSync(join(folder, "../called.mjs"), `${behaviour}\n${method}`);
    writeFileSync(
      join(folder, "called.xml"),
      `<ScriptObjectsData><ScriptObjects>${data}</ScriptObjects></ScriptObjectsData>`,
    );
    register(site, "CALLED", { kind: "METHOD", target: "Called.Behave" });
  },
};

export const calleeKinds = Object.keys(installers);

/** Adds program CALLED, with parameters TEXT and RESULT. */
export async function addCallee(site, kind) {
  await installers[kind](site);
  listParameters(site, "CALLED", ["TEXT", "RESULT"]);
}
