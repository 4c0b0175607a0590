// Builds the command and the library into dist/, unless dist/ is current. Each file is replaced
// whole, so that two builds can run at once.
import { createHash } from "node:crypto";
import * as fs from "node:fs";
import { join } from "node:path";
import { filesUnder } from "./build/files.mjs";

const stampFile = ".inputs";

function hashInputs() {
  const hash = createHash("sha256");
  for (const file of ["package.json", ...[".config", "src", "screens"].flatMap(filesUnder)]) {
    hash.update(file).update(fs.readFileSync(file));
  }
  return hash.digest("hex");
}

function install(name, text) {
  const aside = join("dist", `${name}.${process.pid}.new`);
  fs.writeFileSync(aside, text, { mode: text.startsWith("#!") ? 0o755 : 0o644 });
  fs.renameSync(aside, join("dist", name));
}

const inputs = hashInputs();
const stamp = join("dist", stampFile);
if (!fs.existsSync(stamp) || fs.readFileSync(stamp, "utf8") !== inputs) {
  const { makeModules } = await import("./build/modules.mjs");
  const { makeEntries } = await import("./build/entries.mjs");
  const files = [...(await makeModules()), ...makeEntries()];
  const outputs = new Map(files.map(({ fileName, code, source }) => [fileName, code ?? source]));
  fs.mkdirSync("dist", { recursive: true });
  for (const [name, text] of outputs) install(name, text);
  for (const name of fs.readdirSync("dist")) {
    const isStale = /\.(c?js|map|d\.c?ts)$|^cache$/.test(name) && !outputs.has(name);
    if (isStale) fs.rmSync(join("dist", name), { force: true, recursive: true });
  }
  install(stampFile, inputs);
}
