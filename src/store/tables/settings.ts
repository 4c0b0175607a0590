import { knownSettings, type KnownSetting } from "../../model/settings.ts";
import type { Store } from "../store.ts";
import { Table } from "../table.ts";

export type Setting = {
  name: string;
  value: string;
};

export const settings = new Table<Setting>({
  name: "settings",
  key: ["name"],
  others: ["value"],
});

export function settingOf(store: Store, name: KnownSetting): string {
  return settings.find(store, { name })?.value ?? knownSettings[name].fallback;
}
