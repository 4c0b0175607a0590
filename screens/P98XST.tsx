import { confirmDelete } from "../src/model/messages/screens.ts";
import * as say from "../src/model/messages/operations.ts";
import { isKnownSetting, knownSettings } from "../src/model/settings.ts";
import { denial } from "../src/records/authority.ts";
import { settingKind } from "../src/records/kinds/setting.ts";
import { remove } from "../src/records/records.ts";
import type { Store } from "../src/store/store.ts";
import { settings, type Setting } from "../src/store/tables/settings.ts";
import { standard } from "../src/ui/action.ts";
import type { Option } from "../src/ui/list/options.ts";
import { listSource } from "../src/ui/pager.ts";
import { Prompt } from "../src/ui/parts/prompt.tsx";
import { confirm } from "../src/ui/windows/text.tsx";
import type { Launch } from "../src/launcher/launcher.ts";
import { browse, filterInput } from "../src/lists/browse.ts";
import { matching } from "../src/lists/filters.ts";
import { openHistory } from "../src/forms/history.ts";
import { addSetting, changeSetting, settingName } from "./windows/setting.tsx";

/** A known setting is listed even while nothing is stored for it. */
type Row = Setting & { stored: "Y" | "N" };

export default function siteSettings(launch: Launch) {
  const { operator, stack } = launch;
  const name = filterInput(launch, "name", settingKind.fields.name, settingName);
  const recordOf = ({ name, value, stored }: Row) => (stored === "Y" ? { name, value } : undefined);

  const change: Option<Row> = {
    key: "2",
    label: "Change the value",
    short: "Change",
    changes: true,
    unavailable: denial(operator, "change", settingKind),
    run: (row) => changeSetting(launch, row, recordOf(row)),
  };
  const erase: Option<Row> = {
    key: "4",
    label: "Delete, or go back to the default",
    short: "Delete",
    changes: true,
    unavailable: denial(operator, "delete", settingKind),
    async run(row) {
      const record = recordOf(row);
      if (!record) return say.atDefault(row);
      if (!(await confirm(stack, "Confirm Delete", confirmDelete({ key: row.name }), "Delete")))
        return;
      return remove(operator, settingKind, record);
    },
  };

  const rows = () =>
    listSource(matching(rowsOf(operator.store), { name: name.value }), (row) => row.name);
  return browse<Row>(launch, {
    filters: [name],
    heading: () => [<Prompt input={name} />],
    source: () => ({ id: (row) => row.name, read: (seek) => rows().read(seek) }),
    columns: [
      { heading: "Setting", width: 20, grows: true, text: (row) => row.name },
      { heading: "Value", width: 24, grows: true, text: (row) => row.value },
      { heading: "Meaning", width: 29, grows: true, text: meaningOf },
    ],
    detail: { rows: 1, lines: (row) => [row.value] },
    options: () => [change, erase],
    primary: (list) => (list.readOnly || change.unavailable ? undefined : change),
    actions: (list) => [
      standard("add", () => list.thenReload(() => addSetting(launch)), {
        label: "Add a setting",
        short: "Add",
        unavailable: denial(operator, "add", settingKind),
      }),
      standard("history", () => list.onRow((row) => openHistory(launch, settingKind, row))),
    ],
  });
}

function rowsOf(store: Store): Row[] {
  const known = Object.entries(knownSettings).map(([name, { fallback }]): Row => {
    const record = settings.find(store, { name });
    return { name, value: record?.value ?? fallback, stored: record ? "Y" : "N" };
  });
  const own = settings.select(store).filter(({ name }) => !isKnownSetting(name));
  // Settings that p98x gains go last, so that a tape still finds a site's own on their rows.
  return known.toSpliced(2, 0, ...own.map((record): Row => ({ ...record, stored: "Y" })));
}

function meaningOf({ name, value, stored }: Row): string {
  if (!isKnownSetting(name)) return "For a menu's config property";
  const { choices, label } = knownSettings[name];
  return (choices?.[value] ?? label) + (stored === "Y" ? "" : " (default)");
}
