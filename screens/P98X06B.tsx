import { nameIn } from "../src/model/text.ts";
import { denial } from "../src/records/authority.ts";
import { linkKind } from "../src/records/kinds/link.ts";
import { linkFields, links, type LinkRow } from "../src/store/tables/links.ts";
import { standard } from "../src/ui/action.ts";
import { fillAndEnter } from "../src/ui/fill.ts";
import type { Option } from "../src/ui/list/options.ts";
import { Prompt } from "../src/ui/parts/prompt.tsx";
import type { Launch } from "../src/launcher/launcher.ts";
import { browse, filterInput } from "../src/lists/browse.ts";
import { openHistory } from "../src/forms/history.ts";
import { openRecord } from "../src/forms/open-record.ts";
import { tableSource } from "../src/lists/sources.ts";
import { anyProgram } from "./windows/people.ts";

export default function browseLinkBrowse(launch: Launch) {
  const { operator, launcher } = launch;
  const { store } = operator;
  const filter = filterInput(launch, "browse", linkKind.fields.browse, anyProgram);
  const open: Option<LinkRow> = {
    key: "2",
    label: "Open the link",
    short: "Open",
    run: (link) => openRecord(launch, linkKind.name, link),
  };
  const create = () =>
    launcher.launch("P98X06", {
      prepare: (panel) => fillAndEnter(panel, { action: "A", browse: nameIn(filter.value) }, 0),
    });
  const pairsOf = ({ browse, option }: LinkRow) =>
    linkFields.where(store, { browse, option }).map(({ field, value }) => `${field}=${value}`);

  return browse<LinkRow>(launch, {
    filters: [filter],
    heading: () => [<Prompt input={filter} />],
    source: () => tableSource(store, links, { filters: { browse: filter.value.trim() } }),
    columns: [
      { heading: "Browse", width: 10, text: (link) => link.browse },
      { heading: "Action\nOption", width: 6, text: (link) => link.option },
      { heading: "Description", width: 24, grows: true, text: (link) => link.description },
      { heading: "Pri-\nmary", width: 4, text: (link) => link.primary },
      { heading: "URL to Execute", width: 27, grows: true, text: (link) => link.execute },
    ],
    detail: { rows: 1, lines: (link) => [`Index ${link.index}  ${pairsOf(link).join("  ")}`] },
    empty: "No link matches. F8 adds one.",
    options: () => [open],
    primary: () => open,
    actions: (list) => [
      standard("add", () => list.thenReload(create), {
        label: "Add a link",
        short: "Add",
        unavailable: denial(operator, "add", linkKind),
      }),
      standard("history", () => list.onRow((link) => openHistory(launch, linkKind, link))),
    ],
  });
}
