import type { KeywordValues } from "../../model/conditions/keywords.ts";
import { knownSettings, type KnownSetting } from "../../model/settings.ts";
import type { Store } from "../store.ts";
import { addresses } from "../tables/addresses.ts";
import { conditionLines, type StoredConditionLine } from "../tables/conditions.ts";
import { currencies, type Currency } from "../tables/currencies.ts";
import { events } from "../tables/events.ts";
import { rolesOf } from "../tables/roles.ts";
import { settingOf } from "../tables/settings.ts";
import { users } from "../tables/users.ts";
import { byFirstWord, theOnlyOne, type Part } from "./part.ts";

/** What is the same for every program. */
export interface GeneralData {
  readonly events: readonly string[];
  /** Those whose associated data is an action code. */
  readonly actionEvents: readonly string[];
  /** Only p98x's own. A site's other settings are for its menus. */
  readonly settings: Readonly<Record<KnownSetting, string>>;
  readonly currencies: readonly Currency[];
}

export const generalPart: Part<GeneralData> = {
  kind: "general",
  names: theOnlyOne,
  read: (store) => ({
    events: events.select(store).map(({ event }) => event),
    actionEvents: events.where(store, { fieldName: "ACTION" }).map(({ event }) => event),
    settings: Object.fromEntries(
      Object.keys(knownSettings).map((name) => [name, settingOf(store, name as KnownSetting)]),
    ) as GeneralData["settings"],
    currencies: currencies.select(store),
  }),
  touches: { event: theOnlyOne, setting: theOnlyOne, currency: theOnlyOne },
};

/** All in one, because a sign-on keeps every condition as it was at that moment. */
export const conditionsPart: Part<readonly StoredConditionLine[]> = {
  kind: "conditions",
  names: theOnlyOne,
  read: (store) => conditionLines.select(store),
  touches: { condition: theOnlyOne },
};

/** A user's keywords. One who has just one role signs on in it. */
export const userPart: Part<KeywordValues> = {
  kind: "user",
  names: (store) => users.select(store).map(({ user }) => user),
  read(store, user) {
    const record = users.find(store, { user });
    if (!record) return undefined;
    const address = addresses.find(store, { address: record.address });
    const held = rolesOf(store, user);
    return {
      ROSROL: held.length === 1 ? held[0] : "",
      ULAN8: record.address,
      ULCO: record.company,
      ULCTR: record.country,
      ULLNGP: record.language,
      ABAT1: address?.searchType,
      ABCNCD: address?.consolidation,
      ABLNGP: address?.language,
      ABMCU: address?.businessUnit,
      ABTAXC: address?.taxCode,
    };
  },
  touches: {
    user: byFirstWord,
    address: ([address], store) =>
      users.where(store, { address: Number(address) }).map(({ user }) => user),
  },
};

/** What conditions can ask of a user, but for the date. */
export function readKeywords(store: Store, user: string, role: string): KeywordValues {
  const known = userPart.read(store, user);
  return { ...known, ULUSER: user, ROSROL: role || (known?.ROSROL ?? "") };
}
