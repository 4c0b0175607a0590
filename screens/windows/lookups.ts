// The F1 windows that several screens share.
import { Refusal } from "../../src/model/message.ts";
import * as say from "../../src/model/messages/screens.ts";
import { addresses } from "../../src/store/tables/addresses.ts";
import { codes } from "../../src/store/tables/codes.ts";
import { conditions } from "../../src/store/tables/conditions.ts";
import { events } from "../../src/store/tables/events.ts";
import { extensions } from "../../src/store/tables/extensions.ts";
import { libraries } from "../../src/store/tables/libraries.ts";
import { mappings } from "../../src/store/tables/mappings.ts";
import { programs } from "../../src/store/tables/programs.ts";
import { roles } from "../../src/store/tables/roles.ts";
import { users } from "../../src/store/tables/users.ts";
import { describeProgram } from "../../src/records/describe.ts";
import { tableSource } from "../../src/lists/sources.ts";
import { lookup, tableLookup, type Lookup, type Sibling } from "./lookup.ts";

/** The value of a field that a window depends on. Refuses when it is blank. */
export function needed(sibling: Sibling, field: string): string {
  if (sibling(field) === "") throw new Refusal({ ...say.fillInFirst(), field });
  return sibling(field);
}

export function codeLookup(list: string): Lookup {
  return tableLookup({ id: "81QM", title: `User Defined Codes ${list}` }, codes, "code", () => ({
    match: { list },
  }));
}

export const addressLookup = lookup({
  title: "Address Book",
  source: (store) => tableSource(store, addresses),
  value: ({ address }) => String(address),
  describe: ({ name }) => name,
});

const program = tableLookup({ id: "9801W", title: "Programs" }, programs, "program");

/** By the name of the field that each serves. */
export const lookups = {
  program,
  calls: program,
  event: tableLookup({ id: "98XSLW", title: "Event ID Selection" }, events, "event"),
  condition: tableLookup({ id: "98X04W", title: "Condition Master" }, conditions, "condition"),
  extension: tableLookup(
    { id: "98XSXW", title: "Select Extension Name" },
    extensions,
    "extension",
    (sibling) => ({
      match: { program: needed(sibling, "program") },
    }),
  ),
  version: lookup({
    title: "Mapping Versions",
    source: (store, sibling) =>
      tableSource(store, mappings, {
        match: { program: needed(sibling, "program"), calls: needed(sibling, "calls") },
      }),
    value: ({ version }) => version,
    describe: ({ calls }, store) => describeProgram(store, calls),
  }),
  library: tableLookup({ title: "Libraries" }, libraries, "library"),
  user: tableLookup({ title: "Users" }, users, "user"),
  role: tableLookup({ title: "Roles" }, roles, "role"),
} satisfies Record<string, Lookup>;
