// The small files by which the package is entered: the command, and `require` and types for each
// public module. Node's `require` loads an ES module, so both ways get the same one.
import { readFileSync } from "node:fs";
import { parse } from "node:path";

function publicModule(name) {
  const types = `export * from "./types/src/api/${name}.js";\n`;
  return [
    { fileName: `${name}.cjs`, code: `module.exports = require("./${name}.js");\n` },
    { fileName: `${name}.d.ts`, code: types },
    { fileName: `${name}.d.cts`, code: types },
  ];
}

export function makeEntries() {
  const { exports } = JSON.parse(readFileSync("package.json", "utf8"));
  const names = Object.values(exports).flatMap((way) => (way.import ? parse(way.import).name : []));
  return [
    ...names.flatMap(publicModule),
    // Sites' sshd_config and authorized_keys name this file, so it keeps its name.
    { fileName: "cli.cjs", code: `#!/usr/bin/env node\nrequire("./main.js").main();\n` },
  ];
}
