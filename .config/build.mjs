// Bundles the command and the library into dist/, unless dist/ is current. Each file is replaced
// whole, so a build harms neither a p98x that is running nor another build.
import { createHash } from "node:crypto";
import * as fs from "node:fs";
import { join } from "node:path";
import { filesUnder } from "./build/files.mjs";

const stampFile = ".inputs";

function hashInputs() {
  const hash = createHash("sha256").update(process.env.P98X_DEBUG ? "debug" : "");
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
  const { makeOutputs } = await import("./build/outputs.mjs");
  const outputs = await makeOutputs();
  fs.mkdirSync("dist", { recursive: true });
  for (const [name, text] of Object.entries(outputs)) install(name, text);
  for (const name of fs.readdirSync("dist")) {
    if (/\.c?js$/.test(name) && !(name in outputs)) fs.rmSync(join("dist", name), { force: true });
  }
  install(stampFile, inputs);
}
