import { execFileSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { json } from "node:stream/consumers";
import { expect, onTestFinished, test } from "vitest";
import { open } from "../../src/api/index.ts";
import { compileProgram } from "../../src/compile/compile.ts";
import { libraryKind } from "../../src/records/kinds/library.ts";
import { programKind } from "../../src/records/kinds/program.ts";
import { add } from "../../src/records/records.ts";
import { packageFile } from "../../src/store/package-files.ts";
import { callCounts } from "../../src/store/tables/call-counts.ts";
import { serve } from "../support/callee-kinds.ts";
import { cli } from "../support/command.ts";
import { addModule, alter, extend, listParameters, orders, register } from "../support/hosting.ts";
import { ordersSite } from "../support/sites.ts";

/** ORDERS is compiled from the example's own folder, and has one extension. */
async function exampleSite() {
  const site = await ordersSite();
  add(site.admin, libraryKind, { library: "HOSTS", path: packageFile("fixtures/hosts") });
  alter(site, programKind, { program: "ORDERS" }, { library: "HOSTS", sourceFile: "service" });
  expect(await compileProgram(site.admin, "ORDERS")).toMatchObject({ result: "ok", listing: [] });
  const run = `async ({ TEXT, AMOUNT }, { user, reject }) => {
    await new Promise((resolve) => setTimeout(resolve, (AMOUNT * 7) % 20));
    return AMOUNT > 1000 ? reject("Over the limit.") : { TEXT: TEXT + " for " + user };
  }`;
  await addModule(site, "LIMIT", run);
  const row = extend(site, "LIMIT", "LIMIT");
  const env = { ...process.env, P98X_HOME: site.environment.home, P98X_ENV: "default", PORT: "0" };
  return { site, row, env };
}

function openFor({ environment }) {
  const opened = open({ home: environment.home, env: environment.name });
  onTestFinished(() => opened.close());
  return opened;
}

test("the HTTP service serves many users at once, and their values do not mix", async () => {
  const { site, row, env } = await exampleSite();
  const service = spawn(process.execPath, [packageFile("fixtures/hosts/service/server.mjs")], {
    env,
    stdio: ["ignore", "pipe", "inherit"],
  });
  onTestFinished(() => void service.kill("SIGKILL"));
  const [port] = await Promise.race([once(service.stdout, "data"), once(service, "exit")]);
  const post = async (user, order) => {
    const request = { method: "POST", headers: { "x-user": user }, body: JSON.stringify(order) };
    const response = await fetch(`http://127.0.0.1:${Number(port)}/`, request);
    return [response.status, await response.json()];
  };
  const numbers = Array.from({ length: 50 }, (_, index) => index);
  expect(
    await Promise.all(numbers.map((n) => post(`U${n}`, { NOTE: `n${n}`, TOTAL: `${n}` }))),
  ).toEqual(numbers.map((n) => [201, { NOTE: `n${n} for U${n}`, TOTAL: `${n}.00` }]));
  expect(await post("U", { TOTAL: "1000.01" })).toEqual([422, { message: "Over the limit." }]);
  expect(await post("U", { TOTAL: "much" })).toEqual([
    400,
    { message: "TOTAL: 'much' is not a number. (5026)" },
  ]);
  service.kill("SIGTERM");
  expect(await once(service, "exit")).toEqual([0, null]);
  expect(callCounts.find(site.store, row)).toMatchObject({ count: 51, rejections: 1 });
});

test.skipIf(spawnSync("python3", ["--version"]).error)(
  "the Python job does the same through fire --stream",
  async () => {
    const { env } = await exampleSite();
    const job = [packageFile("fixtures/hosts/python/orders.py"), process.execPath, cli];
    const input = "CLERK,rush,12.5\nCLERK,big,5000\n";
    expect(execFileSync("python3", job, { env, input, encoding: "utf8" })).toBe(
      "added: rush for CLERK 12.50\nrefused: Over the limit.\n",
    );
  },
);

test("misuse of the host API is refused by name", async () => {
  const site = await ordersSite();
  const environment = openFor(site);
  const signOn = environment.signOn("anyone");
  expect(() => signOn.attach("ORDERS", orders, { OTHER: "" })).toThrow("(5041)");
  expect(() => signOn.attach("ORDERS", orders, { TOTAL: true })).toThrow("(8003)");
  expect(() => signOn.attach("ORDERS", orders, { TOTAL: "1.005" })).toThrow("does not fit P 9,2");
  expect(() => signOn.attach("ABSENT", orders)).toThrow("(2301)");
  const attached = signOn.attach("ORDERS", orders);
  await expect(attached.fire("CUSP0001")).rejects.toThrow("(2302)");
  await environment.close();
  await expect(attached.fire("JDES0004")).rejects.toThrow("(5042)");
  expect(() => signOn.attach("ORDERS", orders)).toThrow("(5042)");
});

test("a service that passes on the chain cannot be made to call itself for ever", async () => {
  const site = await ordersSite();
  const environment = openFor(site);
  const fire = (chain) =>
    environment.signOn("ADMIN", { chain }).attach("ORDERS", orders).fire("JDES0004");
  const target = await serve(async (request, response) => {
    const { message } = await fire((await json(request)).chain);
    response.end(JSON.stringify({ error: message }));
  });
  register(site, "SELF", { kind: "HTTP", target });
  listParameters(site, "SELF");
  extend(site, "LOOP", "SELF");
  expect((await fire()).message).toContain("Recursive call: SELF > SELF.");
});
