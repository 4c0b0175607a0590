// The slowest of the workbench's filters, and of its F1 windows, at 100,000 and 1,000,000 extensions.
import { against } from "../support/report.mjs";
import { race } from "../support/sampling.mjs";
import { generatedSite } from "../support/sites.mjs";
import { screenOf, withTerminals } from "../support/terminal.mjs";
import { goToFilter, typeFilters } from "../support/workbench.mjs";

/** Whole values and prefixes, with many rows, with few, and together with none at all. */
const filters = [
  { program: "B00777" },
  { program: "B009*" },
  { event: "JDES0007" },
  { event: "JDES*" },
  { enabled: "N" },
  { enabled: "*" },
  { calls: "CALLED49" },
  { calls: "CALLED4*" },
  { condition: "COND199" },
  { condition: "COND1*" },
  { condition: "NONE*" },
  { program: "B*", condition: "COND123" },
  { program: "B*", event: "JDES0001" },
  { event: "JDES0005", calls: "CALLED07", condition: "COND0*" },
  { event: "JDES*", enabled: "N", calls: "CALLED0*", condition: "COND*" },
  { enabled: "N", calls: "CALLED0*", condition: "COND19*" },
];

const windows = ["program", "event", "enabled", "calls", "condition"];

const filtering = (terminal, filter) => async () => {
  await typeFilters(terminal, filter);
  return (await terminal.press("{Enter}")).milliseconds;
};

const openingWindow = (terminal, name) => async () => {
  await goToFilter(terminal, name);
  const { milliseconds } = await terminal.change("{F1}");
  await terminal.change("{F12}");
  return milliseconds;
};

/** One session does all of it, so that each piece of work finds the code equally warm. */
const pagingDown = (terminal) => async () => {
  await typeFilters(terminal, {});
  await terminal.press("{Enter}{PageDown}");
  return (await terminal.change("{PageDown}")).milliseconds;
};

async function among(count) {
  const site = await generatedSite(count);
  return withTerminals(async (open) => {
    const terminal = await open(...screenOf(site));
    const groups = {
      filter: filters.map((filter) => [
        Object.values(filter).join(" "),
        filtering(terminal, filter),
      ]),
      "F1 window": windows.map((name) => [name, openingWindow(terminal, name)]),
    };
    const times = await race(
      { page: pagingDown(terminal), ...Object.fromEntries(Object.values(groups).flat()) },
      { rounds: 7, warmUp: 1 },
    );
    return Object.entries(groups).map(([group, contenders]) => {
      const all = Object.fromEntries(contenders.map(([name]) => [name, times[name]]));
      const work = `Slowest ${group} of ${contenders.length}, ${count.toLocaleString("en")} extensions`;
      const slowest = Math.max(...Object.values(all));
      return { ...against(work, "ms", slowest, ["page down", times.page], 2.5), all };
    });
  });
}

export default async function filtersAndWindows() {
  return [...(await among(100_000)), ...(await among(1_000_000))];
}
