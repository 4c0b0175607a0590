import { requireAuthority } from "../rules/authority.ts";
import type { Line } from "../rules/kind.ts";
import type { Operator } from "../rules/operator.ts";
import { batches } from "./batches.ts";
import type { Listing } from "./listings.ts";

/** The rows that the operator may see, a page at a time. */
export async function readListing(operator: Operator, listing: Listing): Promise<Iterable<Line[]>> {
  requireAuthority(operator, "inquire", listing);
  let rows = listing.rows(operator.store);
  if (listing.program === "P98X08") {
    rows = (await import("./screen-journal.ts")).screenJournal(operator, rows);
  }
  return batches(rows, 5000);
}
