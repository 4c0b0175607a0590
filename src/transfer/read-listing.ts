import { requireAuthority } from "../records/authority.ts";
import type { Line } from "../records/kind.ts";
import type { Operator } from "../records/operator.ts";
import { batches } from "./batches.ts";
import type { Listing } from "./listings.ts";

const pageRows = 5000;

/** The rows that the operator may see, a page at a time. */
export async function readListing(operator: Operator, listing: Listing): Promise<Iterable<Line[]>> {
  requireAuthority(operator, "inquire", listing);
  const rows = listing.rows(operator.store);
  if (listing.program !== "P98X08") return batches(rows, pageRows);
  const screen = (await import("../records/history.ts")).journalScreen(operator);
  function* screened() {
    for (const row of rows) {
      const shown = screen(row);
      if (shown) yield shown;
    }
  }
  return batches(screened(), pageRows);
}
