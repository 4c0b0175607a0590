import { Refusal } from "../model/message.ts";
import * as say from "../model/messages/transfer.ts";
import { kindNamed } from "../records/all-kinds.ts";
import type { AnyKind, Line } from "../records/kind.ts";
import type { Store } from "../store/store.ts";
import { batches } from "./batches.ts";
import { staysBehind } from "./bundle-format.ts";
import { Gatherer } from "./gatherer.ts";
import { readHeadings } from "./headings.ts";
import type { Importer } from "./importer.ts";
import type { Input } from "./input.ts";
import { listingNamed } from "./listings.ts";
import { openSheet } from "./sheet.ts";
import { layoutOf, shapeOf, valuesOf } from "./table-layout.ts";
import { tablePolicy } from "./table-policy.ts";

const pageSize = 1000;

/** Reads one table from CSV or a workbook, and gives the work that applies it. */
export async function importTable(
  importer: Importer,
  input: Input,
  table: string,
  deleting: boolean,
) {
  const { operator, findings } = importer;
  const listing = listingNamed(table);
  const kind = kindNamed(listing.kind ?? "");
  if (!kind) throw new Refusal(say.notMaintained({ table: listing.name }));
  const layout = layoutOf(listing, kind);
  const sheet = await openSheet(input, shapeOf(layout, kind, operator.store, input.file), findings);
  if (!sheet) {
    const columns = layout.columns.join(", ");
    throw new Refusal(say.noHeader({ file: input.file, table: layout.table, columns }));
  }
  const before = findings.errors;
  const columns = readHeadings(sheet.header, layout, findings);
  const gatherer = new Gatherer(kind, sheet, findings);
  for await (const { cells, line } of findings.errors > before ? [] : sheet.rows) {
    gatherer.take(valuesOf(cells, columns), line);
  }

  return () => {
    const policy = tablePolicy(importer, listing, sheet, columns, deleting);
    let done = 0;
    for (const entries of batches(gatherer.entries(), pageSize)) {
      importer.saveAll(entries, policy, { done, total: gatherer.rows });
      done += entries.length;
      if (importer.isSwamped()) return importer.finish();
    }
    // A record on a line that could not be read is not absent.
    for (const keys of deleting && findings.errors === 0 ? pagesOfKeys(operator.store, kind) : []) {
      if (listing.linesOnly) {
        const absent = keys.filter((key) => importer.lineOf(kind, key) === undefined);
        importer.saveAll(
          absent.map((values) => ({ kind, line: 0, values, lines: [] })),
          policy,
        );
      } else {
        importer.deleteAbsent(
          kind,
          keys.filter((key) => !staysBehind(kind, key)),
        );
      }
      if (importer.isSwamped()) break;
    }
    importer.finish();
  };
}

function* pagesOfKeys(store: Store, kind: AnyKind): Generator<Line[]> {
  let keys = kind.keys(store, { limit: pageSize });
  while (keys.length > 0) {
    yield keys;
    const after = kind.key.map((field) => keys.at(-1)?.[field] ?? "");
    keys = kind.keys(store, { after, limit: pageSize });
  }
}
