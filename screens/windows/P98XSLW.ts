// The windows that select an event.
import { countByGroup, events } from "../../src/store/tables/events.ts";
import { exportedItems } from "../../src/store/tables/exported-items.ts";
import { listSource } from "../../src/ui/pager.ts";
import { describeEvent } from "../../src/records/describe.ts";
import { steps } from "../../src/launcher/steps/steps.ts";
import { tableSource } from "../../src/lists/sources.ts";
import { lookup } from "./lookup.ts";
import { needed } from "./lookups.ts";

const id = "98XSLW";

export const eventGroups = lookup({
  id,
  title: "Event Groups",
  source: (store) => listSource(countByGroup(store), ({ group }) => group),
  value: ({ group }) => group,
  describe: ({ count }) => `${count} ${count === 1 ? "event" : "events"}`,
});

export const eventNumbers = lookup({
  id,
  title: "Event Number Selection",
  source(store, sibling) {
    // A group has at most 10,000 events.
    const rows = events.select(store, { filters: { event: `${needed(sibling, "group")}*` } });
    return listSource(
      rows,
      ({ event }) => event,
      ({ event, description }) => `${event.slice(4)} ${description}`,
    );
  },
  value: ({ event }) => event.slice(4),
  describe: ({ description }) => description,
});

/** The events that a program's last compile found in it. */
export const exportedEvents = lookup({
  id,
  title: "Exported Events",
  adds: (event, sibling) => steps.placing(sibling("program"), event),
  source: (store, sibling) =>
    tableSource(store, exportedItems, {
      match: { program: needed(sibling, "program"), itemType: "E" },
    }),
  value: ({ name }) => name,
  describe: ({ name }, store) => describeEvent(store, name),
});
