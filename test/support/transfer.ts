import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { listingNamed } from "../../src/transfer/listings.ts";
import { runImport } from "../../src/transfer/run-import.ts";
import { writeBundle } from "../../src/transfer/write-bundle.ts";
import { writeCsv } from "../../src/transfer/write-csv.ts";

export async function exportText({ admin }, request = {}) {
  return (await writeBundle(admin, request)).chunks.join("");
}

/** Imports text. Errors and warnings come as `[line, message number]`. */
export async function importText({ admin }, text, request = {}) {
  const { counts, findings, change } = await runImport(admin, { file: "in", text, ...request });
  const of = (wanted) =>
    findings
      .inLineOrder()
      .filter(({ severity }) => severity === wanted)
      .map(({ line, number }) => [line, number]);
  return { ...counts, change, errors: of("error"), warnings: of("warning") };
}

export const rowsOf = ({ store }, table) => [...listingNamed(table).rows(store)];

export function csvOf(site, table) {
  return [...writeCsv(listingNamed(table).columns, [rowsOf(site, table)], false)].join("");
}

export const bundleOf = (...lines) => ["p98x bundle 1", ...lines, "end", ""].join("\n");

export const lineWith = (text, part) => text.split("\n").findIndex((l) => l.includes(part)) + 1;

export function putFile(folder, path, content, mode = 0o644) {
  mkdirSync(dirname(join(folder, path)), { recursive: true });
  writeFileSync(join(folder, path), content, { mode });
}
