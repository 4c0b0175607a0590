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
import { steps } from "../../src/launcher/steps/steps.ts";
import { tableSource } from "../../src/lists/sources.ts";
import { lookup, tableLookup, type Lookup, type Sibling } from "./lookup.ts";

/** The value of a field that a window depends on. Refuses when it is blank. */
export function needed(sibling: Sibling, field: string): string {
  if (sibling(field) === "") throw new Refusal({ ...say.fillInFirst(), field });
  return sibling(field);
}

export function codeLookup(list: string): Lookup {
  return tableLookup(
    { id: "81QM", title: `User Defined Codes ${list}`, adds: (code) => steps.code(list, code) },
    codes,
    "code",
    () => ({
      match: { list },
    }),
  );
}

export const addressLookup = lookup({
  title: "Address Book",
  adds: steps.address,
  source: (store) => tableSource(store, addresses),
  value: ({ address }) => String(address),
  describe: ({ name }) => name,
});

const program = tableLookup(
  { id: "9801W", title: "Programs", adds: steps.program },
  programs,
  "program",
);

/** By the name of the field that each serves. */
export const lookups = {
  program,
  calls: program,
  event: tableLookup(
    { id: "98XSLW", title: "Event ID Selection", adds: (event) => steps.event(event) },
    events,
    "event",
  ),
  condition: tableLookup(
    { id: "98X04W", title: "Condition Master", adds: steps.condition },
    conditions,
    "condition",
  ),
  extension: tableLookup(
    {
      id: "98XSXW",
      title: "Select Extension Name",
      adds: (name, sibling) => steps.extension(sibling("program"), name),
    },
    extensions,
    "extension",
    (sibling) => ({
      match: { program: needed(sibling, "program") },
    }),
  ),
  version: lookup({
    title: "Mapping Versions",
    adds: (name, sibling) => steps.mapping(sibling("program"), sibling("calls"), name),
    source: (store, sibling) =>
      tableSource(store, mappings, {
        match: { program: needed(sibling, "program"), calls: needed(sibling, "calls") },
      }),
    value: ({ version }) => version,
    describe: ({ calls }, store) => describeProgram(store, calls),
  }),
  library: tableLookup({ title: "Libraries", adds: steps.library }, libraries, "library"),
  user: tableLookup({ title: "Users", adds: steps.user }, users, "user"),
  role: tableLookup({ title: "Roles", adds: steps.role }, roles, "role"),
} satisfies Record<string, Lookup>;
