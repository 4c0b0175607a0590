import { formatStamp } from "../src/model/date.ts";
import { tidyEvent } from "../src/model/events.ts";
import { choiceField } from "../src/model/field.ts";
import { Refusal } from "../src/model/message.ts";
import * as dictionary from "../src/records/dictionary.ts";
import { userKind } from "../src/records/kinds/user.ts";
import { callLog, type LogEntry } from "../src/store/tables/call-log.ts";
import { Input } from "../src/ui/input.ts";
import type { Option } from "../src/ui/list/options.ts";
import { Prompt } from "../src/ui/parts/prompt.tsx";
import type { Launch } from "../src/launcher/launcher.ts";
import { browse, filterInput } from "../src/lists/browse.ts";
import {
  countsAndTiming,
  eventExtensionOption,
  showCall,
  sourceOption,
} from "../src/history/calls.tsx";
import { newestFirst } from "../src/lists/newest-first.ts";
import { lookups } from "./windows/lookups.ts";
import { people } from "./windows/people.ts";

const outcomes = choiceField(
  "Outcome",
  "Which entries to list. A call that succeeds is logged only while its extension is traced.",
  {
    "*": "All",
    FAILED: "A crash, a time-out or a bad reply",
    REJECTED: "The called program refused",
    LOSS: "A mapping cut digits or characters",
    OK: "A traced call that succeeded",
  },
  "*",
);

export default function callLogScreen(launch: Launch) {
  const { operator, stack } = launch;
  const program = filterInput(launch, "program", dictionary.program, lookups.program);
  const event = filterInput(launch, "event", dictionary.event, lookups.event);
  const extension = filterInput(
    launch,
    "extension",
    dictionary.extension,
    lookups.extension,
    () => [program],
  );
  const user = filterInput(launch, "user", userKind.fields.user, people.user);
  const outcome = new Input("outcome", outcomes, "*");
  const whichExtensions = () => ({
    program: program.value.trim(),
    event: tidyEvent(event.value),
    extension: extension.value.trim(),
  });
  const display: Option<LogEntry> = {
    key: "5",
    label: "Display the call and its trace",
    short: "Display",
    run: (entry) => showCall(launch, entry),
  };

  return browse<LogEntry>(launch, {
    filters: [program, event, outcome, extension, user],
    heading: () => [
      <>
        <Prompt input={program} lead={17} span={31} />
        <Prompt input={event} lead={11} span={25} />
        <Prompt input={outcome} lead={11} note="" />
      </>,
      <>
        <Prompt input={extension} lead={17} span={31} />
        <Prompt input={user} lead={11} />
      </>,
    ],
    source() {
      const wanted = outcomes.parse(outcome.value);
      if (typeof wanted !== "string") throw new Refusal({ ...wanted, field: "outcome" });
      const filters = {
        ...whichExtensions(),
        user: user.value.trim(),
        outcome: wanted.toLowerCase(),
      };
      const keyOf = (entry?: number) => (entry === undefined ? undefined : [entry]);
      return newestFirst(
        ({ entry }) => entry,
        ({ from, after, backwards, limit }) => {
          const page = { from: keyOf(from), after: keyOf(after), backwards: !backwards, limit };
          return callLog.select(operator.store, { ...page, filters });
        },
      );
    },
    columns: [
      { heading: "Date  Time", width: 11, text: ({ at }) => formatStamp(at).slice(5) },
      { heading: "Program\nName", width: 10, text: (entry) => entry.program },
      { heading: "Extension\nName", width: 10, text: (entry) => entry.extension },
      { heading: "Outcome", width: 8, text: (entry) => entry.outcome },
      {
        heading: "Message",
        width: 32,
        grows: true,
        text: ({ message, trace, times }) =>
          (times > 1 ? `${times}x ` : "") + (message || (trace && "(traced)")),
      },
    ],
    detail: {
      rows: 2,
      lines: ({ event, data, calls, user, message }) => [
        `Event: ${`${event} ${data}`.trim()}  Called: ${calls}  User: ${user}`,
        message,
      ],
    },
    empty: (narrowed) =>
      (narrowed ? "No entry matches." : "No entry.") +
      (/^(\*|OK|)$/.test(outcome.value)
        ? " A call that works is logged only with Trace Y in P98X01."
        : ""),
    options: () => [sourceOption(launch), display, eventExtensionOption(launch)],
    primary: () => display,
    actions: () => [
      {
        key: "F6",
        label: "Counts and timing",
        short: "Counts",
        run: () => stack.open(countsAndTiming(launch, whichExtensions())),
      },
    ],
  });
}
