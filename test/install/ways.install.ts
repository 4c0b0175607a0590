// Every way in which p98x reaches a user, with the real npm. `npm run test:install` runs it.
import { cpSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { packageFile } from "../../src/store/package-files.ts";
import { scratchFolder } from "../support/environment.ts";
import { example } from "../support/manual.ts";
import { PtyScreen } from "../support/pty.ts";
import { commitWorkTree, reusingSqlite, run } from "./tools.ts";

const shared = mkdtempSync(join(tmpdir(), "p98x-install-"));
const repository = join(shared, "repository");
const gitUrl = `git+file://${repository}`;
const [packing, fromGit] = example("install.md", "npm pack").split("\n");
let npmSettings;

beforeAll(async () => {
  await commitWorkTree(repository);
  const sqlite = await reusingSqlite(join(shared, "prebuilds"));
  npmSettings = { ...sqlite, npm_config_prefer_offline: "true" };
});
afterAll(() => rmSync(shared, { recursive: true, force: true }));

const npm = (cwd, ...words) => run(cwd, "npm", words, npmSettings);

async function freshClone() {
  const folder = scratchFolder();
  await run(folder, "git", ["clone", repository, "."]);
  return folder;
}

function emptyProject() {
  const folder = scratchFolder();
  writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
  return folder;
}

test("npm start opens G98X on a fresh clone, beside one that is installing or running", async () => {
  const cwd = await freshClone();
  const env = { ...npmSettings, P98X_HOME: scratchFolder() };
  // The block's other line is `npm test`, which .ci/run runs.
  const [command, word] = example("README.md", "npm start").split(" ");
  const start = () => new PtyScreen(command, [word], { cwd, env });
  const opened = (screen) =>
    expect.poll(() => screen.text, { timeout: 600_000 }).toMatch(/Extensions Workbench|npm error/);

  const first = start();
  await first.shows("Installing packages.");
  const second = start();
  await second.shows("Waiting for another install");
  await opened(first);
  await opened(second);
  for (const screen of [first, second, start()]) {
    await screen.shows("Extensions Workbench");
    screen.type("22{Enter}");
    await screen.shows("CREDIT");
  }
  expect(await run(cwd, "git", ["status", "--short"])).toBe("");
});

test("a packed file installs globally", async () => {
  const clone = await freshClone();
  const [{ files }] = JSON.parse(await npm(clone, "pack", "--json"));
  const strays = files.filter(({ path }) => /^(src|test|fixtures\/formats)\//.test(path));
  expect(strays).toEqual([]);
  await useGlobally(clone, `${packing}\n${example("install.md", "--allow-scripts")}`);
});

test("a git URL installs globally", () =>
  useGlobally(shared, fromGit.replace("/path/to/clone", repository)));

test("a git URL installs into a project", async () => {
  const project = emptyProject();
  await npm(project, "install", gitUrl);
  await use(join(project, "node_modules", ".bin", "p98x"), project);
});

async function useGlobally(cwd, script) {
  const prefix = scratchFolder();
  await run(cwd, "sh", ["-ec", script], { ...npmSettings, npm_config_prefix: prefix });
  const project = emptyProject();
  await run(project, "npm", ["link", "p98x"], { npm_config_prefix: prefix });
  await use(join(prefix, "bin", "p98x"), project);
}

/** Runs the demo and compiles a member from an unrelated folder, then uses the library. */
async function use(command, project) {
  const cwd = scratchFolder();
  const env = { P98X_HOME: scratchFolder(), P98X_ENV: "demo" };
  const p98x = (...words) => run(cwd, command, words, env);

  const screen = new PtyScreen(command, ["demo", "P04105"], { cwd, env });
  await screen.shows("Voucher Entry");
  screen.type("{F13}");
  await screen.shows(/2,?500\.00/);

  const sources = packageFile("test", "install", "project");
  cpSync(
    join(sources, "DISCOUNT.ts"),
    join(env.P98X_HOME, "demo/source/CUSTOM/JDESRC/DISCOUNT.ts"),
  );
  await p98x("register", "CUSTOM", "DISCOUNT");
  await p98x("compile", "DISCOUNT");
  await p98x("check");
  await expect(p98x("chek")).rejects.toThrow("Did you mean check?");
  expect(await p98x("call", "DISCOUNT", "FREE", "12.50")).toMatch(/AMOUNT.*0\.00/);

  cpSync(sources, project, { recursive: true });
  for (const [module, moduleResolution] of [
    ["preserve", "bundler"],
    ["nodenext", "nodenext"],
  ]) {
    const strict = { strict: true, skipLibCheck: false, lib: ["es2022"], types: [] };
    const compilerOptions = { ...strict, module, moduleResolution, target: "es2022" };
    writeFileSync(join(project, "tsconfig.json"), JSON.stringify({ compilerOptions }));
    await run(project, packageFile("node_modules", ".bin", "tsc"), []);
  }
  const printed = await run(project, process.execPath, ["host.js"], { ...env, FORCE_COLOR: "0" });
  expect(printed).toBe("false 12.50 12.5 true [ 'NOTE' ]\n");
}
