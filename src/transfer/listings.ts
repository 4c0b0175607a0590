// What `p98x list` prints. It loads tables alone, and no kind's edits, so that it starts quickly.
import { Refusal } from "../model/message.ts";
import { unknownTable } from "../model/messages/commands.ts";
import type { WorkbenchProgram } from "../model/programs.ts";
import { suggest } from "../model/suggest.ts";
import type { Line } from "../records/kind.ts";
import type { Store } from "../store/store.ts";
import type { Query, Table } from "../store/table.ts";
import { addresses } from "../store/tables/addresses.ts";
import { authorities } from "../store/tables/authorities.ts";
import { callCounts } from "../store/tables/call-counts.ts";
import { callLog } from "../store/tables/call-log.ts";
import { codes } from "../store/tables/codes.ts";
import { compiles } from "../store/tables/compiles.ts";
import { conditionLines, conditions } from "../store/tables/conditions.ts";
import { currencies } from "../store/tables/currencies.ts";
import { decisionRows, decisionTables } from "../store/tables/decision-tables.ts";
import { eventExtensions, firingOrder } from "../store/tables/event-extensions.ts";
import { events } from "../store/tables/events.ts";
import { exportedItems } from "../store/tables/exported-items.ts";
import { programExports } from "../store/tables/exports.ts";
import { extensionLogic, extensions } from "../store/tables/extensions.ts";
import { changes, journal } from "../store/tables/journal.ts";
import { labels } from "../store/tables/labels.ts";
import { libraries } from "../store/tables/libraries.ts";
import { linkFields, links } from "../store/tables/links.ts";
import { mappingValues } from "../store/tables/mappings.ts";
import { entryParameters } from "../store/tables/parameters.ts";
import { programs } from "../store/tables/programs.ts";
import { roles, userRoles } from "../store/tables/roles.ts";
import { ruleExamples, ruleLines } from "../store/tables/rules.ts";
import { settings } from "../store/tables/settings.ts";
import { sshKeys } from "../store/tables/ssh-keys.ts";
import { trialCounts, trials } from "../store/tables/trials.ts";
import { submissionOrder, submittedCalls } from "../store/tables/submitted-calls.ts";
import { users } from "../store/tables/users.ts";
import { workers } from "../store/tables/workers.ts";

export interface Listing {
  readonly name: string;
  /** The program whose inquire authority it takes. */
  readonly program: WorkbenchProgram;
  /** The kind of record that an import of its rows writes. None if people do not maintain it. */
  readonly kind?: string;
  /** Its rows are lines of records that another table holds, so an import adds or deletes none. */
  readonly linesOnly?: boolean;
  readonly columns: readonly string[];
  /** Columns too long for a line of text. JSON and CSV have them. */
  readonly bulky?: readonly string[];
  rows(store: Store): Iterable<Line>;
}

function listing<Row extends Line>(
  table: Table<Row>,
  program: WorkbenchProgram,
  kind?: string,
  query?: Query<Row>,
): Listing {
  const { name, columns } = table;
  return { name, program, kind, columns, rows: (store) => table.iterate(store, query) };
}

/** Adds to each row some columns of the row of `other` that it refers to. */
function joined<Row extends Line>(
  base: Listing,
  other: Table<Row>,
  columns: readonly (keyof Row & string)[],
): Listing {
  return {
    ...base,
    columns: [...base.columns, ...columns],
    *rows(store) {
      for (const row of base.rows(store)) {
        const found = other.find(store, row as Partial<Row>);
        for (const column of columns) (row as Row)[column] = (found as Row)[column];
        yield row;
      }
    },
  };
}

export const listings: readonly Listing[] = [
  listing(events, "P98X00", "event"),
  listing(eventExtensions, "P98X01", "event-extension", { order: firingOrder }),
  listing(programExports, "P98X02", "exports"),
  joined(listing(extensions, "P98X03", "extension"), extensionLogic, ["calls", "version"]),
  listing(conditions, "P98X04", "condition"),
  joined(listing(conditionLines, "P98X04", "condition"), conditions, ["description"]),
  listing(links, "P98X06", "link"),
  { ...listing(linkFields, "P98X06", "link"), linesOnly: true },
  {
    ...joined(listing(journal, "P98X08"), changes, ["at", "user", "role", "origin", "summary"]),
    bulky: ["before", "after"],
  },
  { ...listing(callLog, "P98X09"), bulky: ["trace", "stack"] },
  { ...listing(compiles, "P98X12"), bulky: ["declaration", "listing", "exportsHash"] },
  listing(mappingValues, "P98X11", "mapping"),
  listing(exportedItems, "P98X12"),
  listing(extensionLogic, "P98X03", "extension"),
  { ...listing(decisionTables, "P98X14"), bulky: ["digest"] },
  { ...listing(entryParameters, "P98016", "parameters"), bulky: ["built"] },
  listing(programs, "P9801", "program"),
  listing(users, "P0092", "user"),
  listing(addresses, "P01051", "address"),
  listing(codes, "P0005", "code"),
  listing(authorities, "P00031", "authority"),
  listing(callCounts, "P98X09"),
  {
    ...listing(submittedCalls, "P98XSB", undefined, { order: submissionOrder }),
    bulky: ["content"],
  },
  listing(workers, "P98XSB"),
  listing(changes, "P98X08"),
  listing(currencies, "P0013", "currency"),
  listing(decisionRows, "P98X14"),
  listing(labels, "P98XLB", "label"),
  listing(libraries, "P9801L", "library"),
  listing(roles, "P0092R", "role"),
  { ...listing(ruleExamples, "P98X13"), bulky: ["given"] },
  listing(ruleLines, "P98X13"),
  listing(settings, "P98XST", "setting"),
  { ...listing(sshKeys, "P0092K", "ssh-key"), bulky: ["publicKey"] },
  listing(trials, "P98X01"),
  { ...listing(trialCounts, "P98X09"), bulky: ["digest"] },
  { ...listing(userRoles, "P0092", "user"), linesOnly: true },
];

/** The table of that name, in any letter case. */
export function listingNamed(table: string): Listing {
  const wanted = table.toUpperCase().replaceAll("-", "_");
  const found = listings.find(({ name }) => name.toUpperCase() === wanted);
  if (found) return found;
  const names = listings.map(({ name }) => name);
  // People know a table by what it holds, as in `users` for F0092.
  const holder = listings.find(({ kind }) => kind && `${kind}s` === table.toLowerCase());
  const suggestion = suggest(holder?.name ?? table, names);
  throw new Refusal(unknownTable({ table, suggestion, tables: names.join(", ") }));
}
