import { spawn } from "node:child_process";
import { once } from "node:events";
import { expect, onTestFinished } from "vitest";
import { startFollowing } from "../../src/fleet/follow.ts";
import { keyLineOf } from "../../src/fleet/keys.ts";
import { publish } from "../../src/fleet/publish.ts";
import { keyFileOf, loadSigningKey } from "../../src/fleet/signing-key.ts";
import { readTarget } from "../../src/fleet/target.ts";
import { eventExtensionKind } from "../../src/records/kinds/event-extension.ts";
import { transact } from "../../src/records/transaction.ts";
import { cli } from "./command.ts";
import { shared } from "./environment.ts";
import { addModule, alter, extend, hostOn } from "./hosting.ts";
import { ordersSite } from "./sites.ts";

const signingKey = ({ environment }) => loadSigningKey(keyFileOf(environment, undefined), () => {});

export const publicKey = (site) => keyLineOf(signingKey(site));

/** Publishes in this process, and gives what it said. */
export async function publishOnce(site, target, options = {}) {
  const said = [];
  const all = { key: signingKey(site), tell: (message) => said.push(message), ...options };
  await publish(site.environment, readTarget(target), all);
  return said;
}

/** `publish --watch` in this process, until the test ends or it is stopped. */
export async function startWatching(site, target) {
  const [said, controller] = [[], new AbortController()];
  const tell = (message) => said.push(message);
  const ended = publishOnce(site, target, { tell, until: controller.signal });
  const stop = () => (controller.abort(), ended);
  onTestFinished(stop);
  await expect.poll(() => numbersOf(said)).toContain(8130);
  return { said, stop };
}

/** The same as a process of its own. */
export function spawnPublisher(site, target) {
  const child = spawn(process.execPath, [cli, "publish", target, "--watch", ...site.flags]);
  const exited = once(child, "exit");
  const publisher = { stderr: "", end: (signal) => (child.kill(signal), exited) };
  child.stderr.on("data", (text) => (publisher.stderr += text));
  onTestFinished(() => publisher.end("SIGKILL"));
  return publisher;
}

/** As `startHost`, for a host that follows. */
export async function startFollower(site, from, following = {}) {
  const reports = [];
  const all = { from, key: publicKey(site), pollSeconds: 0.1, ...following };
  return hostOn(await startFollowing(all, { report: (each) => reports.push(each) }), reports);
}

export const numbersOf = (messages) => messages.map(({ number }) => number);

const withOldAndNew = shared(async () => {
  const site = await ordersSite();
  const run = `({ TEXT }, { reject }) => { if (TEXT === "no") reject("No."); if (TEXT === "bad") throw new Error("broken"); }`;
  await addModule(site, "CALLED", run);
  extend(site, "OLD", "CALLED");
  extend(site, "NEW", "CALLED", { enabled: "N" });
  return site;
});

/** ORDERS with extensions OLD and NEW, of which just one is ever enabled. */
export async function cutOverSite() {
  const site = await withOldAndNew();
  const keyOf = (extension) => ({ program: "ORDERS", event: "JDES0004", extension, data: "" });
  const rows = { OLD: keyOf("OLD"), NEW: keyOf("NEW") };
  const cutOverTo = (name) =>
    transact(site.admin, "", () => {
      for (const [each, row] of Object.entries(rows)) {
        alter(site, eventExtensionKind, row, { enabled: each === name ? "Y" : "N" });
      }
    });
  return { ...site, rows, cutOverTo };
}

/** Which extensions a firing calls now, and how each ends unless it is well. */
export async function calledOn({ fire }) {
  const { calls } = await fire();
  return calls
    .map(({ extension, outcome }) => extension + (outcome === "ok" ? "" : ` ${outcome}`))
    .join();
}
