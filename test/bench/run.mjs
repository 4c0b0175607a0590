// Measures p98x and its peers side by side. docs/performance.md describes the method.
import { readFileSync, writeFileSync } from "node:fs";
import { cpus, loadavg, totalmem } from "node:os";
import { parseArgs } from "node:util";
import { asTable } from "./support/report.mjs";
import { milliseconds } from "./support/sampling.mjs";

/** Each is a file in rows/, whose default export measures and gives its results. */
const rows = [
  "echo",
  "page-down",
  "filters",
  "search",
  "first-screen",
  "commands",
  "memory",
  "request",
  "no-extension",
  "three-extensions",
  "rule",
  "decision-table",
  "kept-alive",
  "switching",
  "pause",
  "following",
  "followers",
  "switch-size",
  "reports",
  "submitted",
  "submitted-fleet",
  "operators",
  "import",
  "rpg",
  "animation",
];

const usage = `Usage: npm run bench -- [ROW]... [--json | --docs]

  --json  Print JSON, not a table
  --docs  Run every row, and put the table in docs/performance.md too

The rows: ${rows.join(" ")}`;

function readArguments() {
  const flag = { type: "boolean" };
  const options = { json: flag, docs: flag, help: flag };
  const { values, positionals } = parseArgs({ options, allowPositionals: true, strict: false });
  const wrong =
    Object.keys(values).some((name) => !(name in options)) ||
    positionals.some((name) => !rows.includes(name) || values.docs);
  if (wrong || values.help) {
    console[wrong ? "error" : "log"](usage);
    process.exit(wrong ? 2 : 0);
  }
  return { ...values, chosen: positionals.length > 0 ? positionals : rows };
}

async function measure(row) {
  try {
    const results = await (await import(`./rows/${row}.mjs`)).default();
    return results.map((result) => ({ row, ...result }));
  } catch (thrown) {
    return [{ row, work: row, notRun: thrown.message }];
  }
}

function updateManual(table) {
  const page = new URL("../../docs/performance.md", import.meta.url);
  const figures = /(?<=<!-- figures -->\n\n).*(?=\n\n<!-- end of figures -->)/s;
  writeFileSync(
    page,
    readFileSync(page, "utf8").replace(figures, () => table),
  );
}

const { chosen, json, docs } = readArguments();
const machine = {
  processor: cpus()[0].model,
  cores: cpus().length,
  gigabytes: Math.round(totalmem() / 2 ** 30),
  system: `${process.platform} ${process.arch}`,
  node: process.version,
  load: loadavg()[0],
};
const results = [];
for (const row of chosen) {
  process.stderr.write(`Measuring ${row}... `);
  const taken = await milliseconds(async () => results.push(...(await measure(row))));
  console.error(`${Math.round(taken / 1000)} s`);
}

const report = { machine, results };
console.log(json ? JSON.stringify(report, undefined, 2) : asTable(report));
if (docs) updateManual(asTable(report));
process.exit(results.some(({ notRun }) => notRun) ? 1 : 0);
