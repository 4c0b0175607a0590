// Follows docs/adopting.md, and rolls the order service forward and back.
import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { promisify } from "node:util";
import { expect, onTestFinished, test } from "vitest";
import { checkEnvironment } from "../../src/check/check.ts";
import { applyFolder } from "../../src/folders/apply.ts";
import { packageFile } from "../../src/store/package-files.ts";
import { cli } from "../support/command.ts";
import { emptyEnvironment, scratchFolder } from "../support/environment.ts";
import { examples } from "../support/manual.ts";
import { freePort } from "../support/ports.ts";
import { putFile } from "../support/transfer.ts";

/** What `npm install` leaves, without the network. */
function install(project, names) {
  const modules = join(project, "node_modules");
  mkdirSync(join(modules, ".bin"), { recursive: true });
  for (const name of names) {
    symlinkSync(
      name === "p98x" ? packageFile() : packageFile("node_modules", name),
      join(modules, name),
    );
  }
  symlinkSync(cli, join(modules, ".bin/p98x"));
}

test("the page leads from npm install to a refused order, in one file and three commands", async () => {
  const port = await freePort();
  const blocks = examples("adopting.md", "```").map(({ language, code }) => ({
    language,
    code: code.replaceAll("8098", port),
  }));
  const expected = blocks.findIndex(({ language }) => language === "json");
  const steps = blocks.slice(0, expected);
  // Only the test comes after the reply.
  expect(blocks).toHaveLength(expected + 2);
  const project = scratchFolder();
  const pathOf = (code) => /^\/\/ (\S+)/.exec(code)[1];
  const script = steps
    .map(({ language, code }) =>
      language === "sh" ? code : `cat > ${pathOf(code)} <<'FILE'\n${code}FILE\n`,
    )
    .join("")
    .replace(
      /^npm install (.*)\n/,
      (_, names) => (install(project, [...names.split(" "), "vitest"]), ""),
    );
  expect([
    steps.filter(({ language }) => language === "js").length,
    script.match(/^npx p98x /gm).length,
  ]).toEqual([1, 3]);

  const env = {
    ...process.env,
    P98X_HOME: join(project, "home"),
    P98X_ENV: "",
    npm_config_offline: "true",
    no_proxy: "*",
  };
  const shell = spawn("bash", ["-ec", `trap 'kill $!' EXIT\n${script}`], { cwd: project, env });
  const [said, complaints] = await Promise.all([text(shell.stdout), text(shell.stderr)]);
  expect(said.split("\n").at(-1), complaints).toBe(
    JSON.stringify(JSON.parse(blocks[expected].code)),
  );

  const node = (...words) => promisify(execFile)(process.execPath, words, { cwd: project, env });
  await node(cli, "export", "setup/");
  await node(cli, "apply", "setup", "--check");
  const { code } = blocks.at(-1);
  putFile(project, pathOf(code), code);
  const { stdout } = await node(
    packageFile("node_modules/vitest/vitest.mjs"),
    "run",
    "--reporter=json",
  );
  expect(JSON.parse(stdout)).toMatchObject({ numPassedTests: 1, numFailedTests: 0 });
});

/** A checkout of the order service, with edits to its set-up. */
function release(project, name, edits = {}) {
  const folder = join(project, name);
  cpSync(packageFile("fixtures/hosts/orders"), folder, { recursive: true });
  for (const [path, [old, replacement]] of Object.entries(edits)) {
    const before = readFileSync(join(folder, "setup", path), "utf8");
    expect(before).toMatch(old);
    putFile(folder, `setup/${path}`, before.replace(old, replacement));
  }
  return folder;
}

test("the service rolls forward and back across an added and a removed field, and no request fails", async () => {
  const project = scratchFolder();
  install(project, ["p98x", "fastify"]);
  const site = emptyEnvironment();
  const field = (name) => ({ "ORDERS.mjs": [/(?=RUSH:)/, `${name}: alpha(10), `] });
  const older = release(project, "older", field("FAX"));
  const newer = release(project, "newer", {
    ...field("CHANNEL"),
    "tables/LIMITS.csv": ["5000", "6000"],
  });

  const apply = async (folder) => {
    const { findings, change } = await applyFolder(site.admin, join(folder, "setup"));
    expect([findings.located(), typeof change]).toEqual([[], "number"]);
  };
  let serving;
  async function deploy(folder) {
    const env = {
      ...process.env,
      P98X_HOME: site.environment.home,
      P98X_ENV: "default",
      PORT: "0",
    };
    const child = spawn(process.execPath, ["server.mjs"], {
      cwd: folder,
      env,
      stdio: ["ignore", "pipe", "inherit"],
    });
    onTestFinished(() => void child.kill("SIGKILL"));
    const [port] = await Promise.race([once(child.stdout, "data"), once(child, "exit")]);
    const replaced = serving;
    serving = { child, port: Number(port) };
    return replaced?.child;
  }
  async function post(TOTAL) {
    const headers = { "content-type": "application/json", "x-country": "AR" };
    const request = { method: "POST", headers, body: JSON.stringify({ TOTAL, COUPON: "TENOFF" }) };
    const response = await fetch(`http://127.0.0.1:${serving.port}/orders`, request);
    return [response.status, await response.json()];
  }
  await apply(older);
  await deploy(older);

  const answers = [];
  let steady = true;
  const client = async (total) => {
    while (steady) {
      const [status, { order, message }] = await post(total).catch((thrown) => [
        String(thrown),
        {},
      ]);
      answers.push(`${status} ${order?.TOTAL ?? message}`);
      await new Promise((resolve) => setTimeout(resolve, 10));
    }
  };
  const clients = Promise.all([30, 30, 9010].map(client));
  onTestFinished(() => ((steady = false), clients));

  const seen = [];
  // Each way, once with the set-up first and once with the service first.
  const moves = [
    [apply, newer],
    [deploy, newer],
    [apply, older],
    [deploy, older],
    [deploy, newer],
    [apply, newer],
    [deploy, older],
    [apply, older],
  ];
  for (const [move, folder] of moves) {
    const replaced = await move(folder);
    const enough = answers.length + 12;
    await expect.poll(() => answers.length).toBeGreaterThan(enough);
    if (replaced?.kill("SIGTERM")) expect(await once(replaced, "exit")).toEqual([0, null]);
    const [[, { order }], [status]] = [await post(30), await post(5510)];
    seen.push(`${"FAX" in order ? "older" : "newer"}/${status === 201 ? "newer" : "older"}`);
  }
  steady = false;
  await clients;
  expect(new Set(answers)).toEqual(new Set(["201 20", "422 An order of 9000.00 needs approval."]));
  // The service's release, and then the set-up's.
  expect(seen.join(" ")).toBe(
    "older/newer newer/newer newer/older older/older newer/older newer/newer older/newer older/older",
  );
  expect(
    (await checkEnvironment(site.admin)).filter(({ severity }) => severity === "error"),
  ).toEqual([]);
});
