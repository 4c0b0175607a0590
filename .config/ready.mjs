// Makes a clone ready for an npm script, doing only what is still undone: it installs the packages,
// then takes each step that is named, such as `node .config/ready.mjs better-sqlite3 build`.
import { spawnSync } from "node:child_process";
import { existsSync, lstatSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { holdLock } from "./lock.mjs";

const require = createRequire(import.meta.url);

/** npm writes this last, so it is there only after a whole install. */
const installedList = "node_modules/.package-lock.json";

// npm hands its own flags down, and those of `npm install -g` or `npm pack` must not apply here.
const inherited = /^npm_config_(global|location|dry_run|allow_scripts)$/i;
const kept = Object.entries(process.env).filter(([name]) => !inherited.test(name));
const env = { JOBS: "max", ...Object.fromEntries(kept) };

function run(file, words) {
  // All output goes to stderr, which leaves stdout to `npm pack --json` and the like.
  const { status, error } = spawnSync(file, words, { env, stdio: ["ignore", 2, 2] });
  if (error) console.error(`Cannot run ${file}: ${error.message}`);
  if (status !== 0) process.exit(status ?? 1);
}

function npm(purpose, ...words) {
  if (lstatSync("node_modules", { throwIfNoEntry: false })?.isSymbolicLink()) {
    console.error(`node_modules is out of date, and is a link. Run npm ci where it points.`);
    process.exit(1);
  }
  console.error(purpose);
  run("npm", words);
}

function isInstalled() {
  if (!existsSync(installedList)) return false;
  const [wanted, installed] = ["package-lock.json", installedList].map(
    (file) => JSON.parse(readFileSync(file, "utf8")).packages,
  );
  return Object.entries(wanted).every(
    ([path, { version, optional }]) => !path || optional || installed[path]?.version === version,
  );
}

function install() {
  // `npm ci` starts afresh, which would throw away addons that took minutes to compile.
  const command = existsSync(installedList) ? ["install", "--no-save"] : ["ci"];
  npm("Installing packages.", ...command, "--include=dev", "--ignore-scripts");
}

/** An addon fails to load until it is built, and again under another major version of Node. */
function addon(name, load) {
  try {
    load(require(name));
  } catch {
    npm(`Building ${name}. This can take a few minutes, once.`, "rebuild", name);
  }
}

const steps = {
  "better-sqlite3": () => addon("better-sqlite3", (Database) => new Database().close()),
  "node-pty": () => addon("node-pty", () => {}),
  build: () => run(process.execPath, [".config/build.mjs"]),
  types() {
    rmSync("dist/types", { recursive: true, force: true });
    run(process.execPath, ["node_modules/typescript/bin/tsc", "-p", ".config/tsconfig.types.json"]);
    // Either kind of module can import declarations that are CommonJS, so one set serves both.
    writeFileSync("dist/types/package.json", '{ "type": "commonjs" }\n');
  },
};

await holdLock(".ready.lock");
if (!isInstalled()) install();
for (const name of process.argv.slice(2)) steps[name]();
