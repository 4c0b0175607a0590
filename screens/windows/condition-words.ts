// The windows from which a condition's expression is built.
import { keywords, type Keyword } from "../../src/model/conditions/keywords.ts";
import type { Slot } from "../../src/model/conditions/building.ts";
import { formatDate } from "../../src/model/date.ts";
import { Refusal } from "../../src/model/message.ts";
import * as say from "../../src/model/messages/maintenance.ts";
import type { Store } from "../../src/store/store.ts";
import { addresses } from "../../src/store/tables/addresses.ts";
import { users } from "../../src/store/tables/users.ts";
import type { Input } from "../../src/ui/input.ts";
import { listSource } from "../../src/ui/pager.ts";
import type { Launch } from "../../src/launcher/launcher.ts";
import { codeLookup } from "./lookups.ts";
import { people } from "./people.ts";
import { lookup, type Lookup } from "./lookup.ts";

/** For a keyword that has no list of codes: the values that are in use. */
function among(title: string, values: (store: Store) => string[]): Lookup {
  return lookup({
    title,
    source: (store) => listSource([...new Set(values(store))].filter(Boolean).sort(), String),
    value: String,
    describe: () => "",
  });
}

const today: Lookup = (launch, ...rest) =>
  among("Today's Date", () => [formatDate(launch.operator.environment.now())])(launch, ...rest);

const valueWindows: Record<Keyword, Lookup> = {
  ABAT1: codeLookup("01/ST"),
  ABCNCD: among("Consolidation Codes in Use", (store) =>
    addresses.select(store).map((row) => row.consolidation),
  ),
  ABLNGP: codeLookup("01/LP"),
  ABMCU: among("Business Units in Use", (store) =>
    addresses.select(store).map((row) => row.businessUnit),
  ),
  ABTAXC: codeLookup("H00/TA"),
  DATE: today,
  ROSROL: people.role,
  ULAN8: people.address,
  ULCO: among("Companies in Use", (store) => users.select(store).map((row) => row.company)),
  ULCTR: codeLookup("00/CN"),
  ULLNGP: codeLookup("01/LP"),
  ULUSER: people.user,
};

/** Opens the window for one part of an expression, and gives the word as it is written there. */
export async function chooseWord(
  launch: Launch,
  input: Input,
  { part, keyword }: Pick<Slot, "part" | "keyword">,
) {
  const open = (window: Lookup) => window(launch, input, () => "");
  if (part !== "value") return open(codeLookup(part === "keyword" ? "98X/KW" : "98X/RL"));
  if (!keyword) throw new Refusal(say.keywordFirst());
  const value = await open(valueWindows[keyword]);
  return value === undefined ? undefined : keywords[keyword].stored(value);
}
