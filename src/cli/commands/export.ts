import { existsSync } from "node:fs";
import { flagsExclude } from "../../model/messages/commands.ts";
import * as say from "../../model/messages/transfer.ts";
import { decisionTableKind } from "../../records/kinds/decision-table.ts";
import { inquire } from "../../records/records.ts";
import { readDeclarations } from "../../runtime/script-objects/declarations.ts";
import { writeTableSheet } from "../../transfer/decision-table.ts";
import { listingNamed } from "../../transfer/listings.ts";
import { readListing } from "../../transfer/read-listing.ts";
import { writeBundle } from "../../transfer/write-bundle.ts";
import { requireTextName, writeSheet } from "../../transfer/write-sheet.ts";
import { defineCommand, UsageError } from "../command.ts";
import { tell } from "../output.ts";
import { writeOutput } from "../transfer-files.ts";

export default defineCommand({
  flags: {
    program: { value: "PROGRAM", help: "Only this program, with all that it depends on" },
    table: {
      value: "TABLE",
      help: "Only this table, as CSV, or as a workbook if FILE ends in .xlsx",
    },
    decisionTable: { value: "NAME", help: "Only this decision table, in the same forms" },
  },
  details: [
    "FILE may be - for stdout. A bundle is sorted text with the records, sources, objects, menus",
    "and plug-ins. The journal, call log, users, keys, authority and library paths stay behind.",
    "DIR/ gets the same without the objects, as small files for p98x apply.",
  ].join("\n"),
  async run([file = ""], { program, table, decisionTable }, context) {
    if (program !== undefined && table !== undefined) {
      throw new UsageError(flagsExclude({ first: "program", second: "table" }));
    }
    if (decisionTable !== undefined && (program ?? table) !== undefined) {
      const first = program === undefined ? "table" : "program";
      throw new UsageError(flagsExclude({ first, second: "decision-table" }));
    }
    const { operator } = context;
    if (decisionTable !== undefined) {
      const record = inquire(operator, decisionTableKind, { name: decisionTable });
      return writeOutput(file, await writeTableSheet(file, record));
    }
    if (table !== undefined) {
      const listing = listingNamed(table);
      const pages = await readListing(operator, listing);
      return writeOutput(file, await writeSheet(file, listing.name, listing.columns, pages));
    }
    const declared = program ? readDeclarations(operator.environment).declared.values() : [];
    const scriptObjects = [...declared].filter(({ shipped }) => !shipped);
    if (isFolder(file)) {
      const { exportFolder } = await import("../../folders/export.ts");
      return tell(...(await exportFolder(operator, file, { program, scriptObjects })));
    }
    requireTextName(file, "a bundle");
    const bundle = await writeBundle(operator, { program, scriptObjects });
    const { chunks, records, files, warnings } = bundle;
    await writeOutput(file, chunks);
    for (const warning of warnings) tell(warning);
    if (file !== "-") tell(say.exported({ records, files, file }));
  },
});

function isFolder(name: string): boolean {
  return name !== "-" && name !== "" && (name.endsWith("/") || existsSync(`${name}/`));
}
