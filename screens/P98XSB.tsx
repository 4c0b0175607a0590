import { formatStamp } from "../src/model/date.ts";
import { choiceField } from "../src/model/field.ts";
import { Refusal } from "../src/model/message.ts";
import * as say from "../src/model/messages/submitted.ts";
import { denial } from "../src/records/authority.ts";
import * as dictionary from "../src/records/dictionary.ts";
import {
  cancelCall,
  isHeld,
  missingWorkers,
  retryCalls,
  submittedGuard,
} from "../src/records/submitted.ts";
import type { Store } from "../src/store/store.ts";
import {
  contentOf,
  submissionOrder,
  submittedCalls,
  type SubmittedCall,
} from "../src/store/tables/submitted-calls.ts";
import { countRunning } from "../src/store/tables/workers.ts";
import { Input } from "../src/ui/input.ts";
import type { Option } from "../src/ui/list/options.ts";
import { Prompt } from "../src/ui/parts/prompt.tsx";
import { confirm } from "../src/ui/windows/text.tsx";
import type { Launch } from "../src/launcher/launcher.ts";
import { eventExtensionOption } from "../src/history/calls.tsx";
import { browse, filterInput } from "../src/lists/browse.ts";
import { tableSource } from "../src/lists/sources.ts";
import { labelled, table } from "../src/reports/report-lines.ts";
import { showReport } from "../src/reports/report.tsx";
import { lookups } from "./windows/lookups.ts";

const states = choiceField(
  "State",
  "Which calls to list. A call leaves the list once it has been made.",
  { "*": "All", WAITING: "A worker will make it", FAILED: "It will not be tried again by itself" },
  "*",
);

export default function submittedCallsScreen(launch: Launch) {
  const { operator, stack } = launch;
  const { store } = operator;
  const program = filterInput(launch, "program", dictionary.program, lookups.program);
  const extension = filterInput(
    launch,
    "extension",
    dictionary.extension,
    lookups.extension,
    () => [program],
  );
  const state = new Input("state", states, "*");
  let filters = {};
  const changing = (right: "change" | "delete") => ({
    changes: true,
    unavailable: denial(operator, right, submittedGuard),
  });

  const display: Option<SubmittedCall> = {
    key: "5",
    label: "Display the call and its parameters",
    short: "Display",
    run: (call) => showSubmitted(launch, call),
  };

  async function cancel({ id, extension }: SubmittedCall) {
    if (await confirm(stack, "Cancel Call", say.confirmCancel({ extension }), "Confirm"))
      return cancelCall(operator, id);
  }

  function retryFailed() {
    const failed = submittedCalls.select(store, {
      filters,
      match: { state: "failed", request: "" },
    });
    return retryCalls(
      operator,
      failed.map(({ id }) => id),
    );
  }

  return browse<SubmittedCall>(launch, {
    filters: [program, extension, state],
    heading: () => [
      <>
        <Prompt input={program} lead={15} span={28} />
        <Prompt input={extension} lead={17} span={30} />
        <Prompt input={state} lead={8} note="" />
      </>,
      workersLine(store),
    ],
    source() {
      const wanted = states.parse(state.value);
      if (typeof wanted !== "string") throw new Refusal({ ...wanted, field: "state" });
      filters = {
        program: program.value.trim(),
        extension: extension.value.trim(),
        state: wanted.toLowerCase(),
      };
      return tableSource(store, submittedCalls, { filters, order: submissionOrder });
    },
    columns: [
      { heading: "Submitted", width: 11, text: ({ at }) => formatStamp(at).slice(5) },
      { heading: "Program\nName", width: 10, text: (call) => call.program },
      { heading: "Extension\nName", width: 10, text: (call) => call.extension },
      { heading: "State", width: 10, text: (call) => stateOf(store, call) },
      { heading: "Tries", width: 5, align: "right", text: (call) => String(call.attempts) },
      { heading: "Last Failure", width: 24, grows: true, text: (call) => call.message },
    ],
    tone: (call) => (call.state === "failed" ? "error" : undefined),
    detail: {
      rows: 2,
      lines: (call) => [
        `Event: ${`${call.event} ${call.data}`.trim()}  User: ${call.user}  Next: ${nextOf(call)}`,
        call.message,
      ],
    },
    empty: (narrowed) => (narrowed ? undefined : "No submitted call is waiting or has failed."),
    options: () => [
      { key: "4", label: "Cancel the call", short: "Cancel", ...changing("delete"), run: cancel },
      display,
      {
        key: "6",
        label: "Retry now",
        short: "Retry",
        ...changing("change"),
        run: ({ id }) => retryCalls(operator, [id]),
      },
      eventExtensionOption(launch),
    ],
    primary: () => display,
    actions: (list) => [
      {
        key: "F6",
        label: "Retry every failed call in the list",
        short: "Retry Failed",
        ...changing("change"),
        run: () => list.thenReload(retryFailed),
      },
    ],
  });
}

function workersLine(store: Store): string {
  const count = countRunning(store);
  const [missing = count === 0 ? say.noWorker() : undefined] = missingWorkers(store);
  return missing?.text ?? `Workers running: ${count}`;
}

function stateOf(store: Store, call: SubmittedCall): string {
  if (call.request) return call.request === "retry" ? "retrying" : "cancelling";
  return isHeld(store, call) ? "calling" : call.state;
}

const nextOf = ({ state, due }: SubmittedCall) => (state === "failed" ? "never" : formatStamp(due));

function showSubmitted(launch: Launch, call: SubmittedCall): Promise<void> {
  const values = {
    ID: call.id,
    Submitted: `${formatStamp(call.at)} by ${call.user}`,
    "Program Name": call.program,
    "Event ID": `${call.event} ${call.data}`,
    "Extension Name": call.extension,
    "Stored In": call.queue === "local" ? "This environment" : call.queue,
    Attempts: String(call.attempts),
    "Next Attempt": nextOf(call),
    "Last Failure": call.message,
  };
  const parameters = Object.entries(contentOf(call)?.parameters ?? {}).map(([name, value]) => [
    name,
    `'${value}'`,
  ]);
  return showReport(launch, "Submitted Call", (width) => [
    ...labelled(values, width),
    "",
    ...table(["Parameter", "Value"], parameters, width),
  ]);
}
