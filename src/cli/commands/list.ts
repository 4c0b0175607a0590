import { toJson } from "../../model/json.ts";
import { printable } from "../../model/message.ts";
import { flagsExclude } from "../../model/messages/commands.ts";
import type { Line } from "../../records/kind.ts";
import { batches } from "../../transfer/batches.ts";
import { listingNamed, listings, type Listing } from "../../transfer/listings.ts";
import { readListing } from "../../transfer/read-listing.ts";
import { defineCommand, jsonFlag, UsageError } from "../command.ts";
import { stream } from "../stream.ts";

const tableLines = [...batches(listings, 9)].map((some) => some.map(({ name }) => name).join(" "));

export default defineCommand({
  flags: {
    json: jsonFlag,
    csv: { help: "Print CSV, which p98x import --table reads back" },
    bom: { help: "Print CSV after a byte order mark, by which Excel knows UTF-8" },
  },
  details: ["The tables, in any letter case:", ...tableLines].join("\n  "),
  async run([table = ""], { json, csv, bom }, context) {
    if (json && (csv || bom)) {
      throw new UsageError(flagsExclude({ first: "json", second: csv ? "csv" : "bom" }));
    }
    const listing = listingNamed(table);
    const pages = await readListing(context.operator, listing);
    if (json) await stream(asJson(pages));
    else if (csv || bom) {
      const { writeCsv } = await import("../../transfer/write-csv.ts");
      await stream(writeCsv(listing.columns, pages, bom));
    } else await stream(asText(listing, pages));
  },
});

function* asJson(pages: Iterable<Line[]>) {
  let opening = "[";
  for (const rows of pages) {
    yield opening + rows.map((row) => `\n  ${toJson(row)}`).join();
    opening = ",";
  }
  yield opening === "[" ? "[]\n" : "\n]\n";
}

/** Columns are aligned a page at a time, so text starts before the last row is read. */
async function* asText({ columns, bulky = [] }: Listing, pages: Iterable<Line[]>) {
  const { alignColumns } = await import("../columns.ts");
  const shown = columns.filter((column) => !bulky.includes(column));
  let first = true;
  for (const rows of pages) {
    const lines = alignColumns([shown, ...rows.map((row) => shown.map((name) => row[name] ?? ""))]);
    yield `${lines
      .slice(first ? 0 : 1)
      .map(printable)
      .join("\n")}\n`;
    first = false;
  }
  if (first) yield `${shown.join("  ")}\n`;
}
