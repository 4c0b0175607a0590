import { tidyEvent } from "../src/model/events.ts";
import { eventExtensionKind } from "../src/records/kinds/event-extension.ts";
import { eventExtensions } from "../src/store/tables/event-extensions.ts";
import { extensionLogic } from "../src/store/tables/extensions.ts";
import type { Typed } from "../src/ui/form/form.tsx";
import { Prompt, Shown } from "../src/ui/parts/prompt.tsx";
import type { Launch } from "../src/launcher/launcher.ts";
import {
  describeCondition,
  describeEvent,
  describeExtension,
  describeProgram,
} from "../src/records/describe.ts";
import { maintain } from "../src/forms/maintain.ts";
import { recordsOf } from "../src/forms/records.ts";
import { associatedData } from "./windows/associated-data.ts";
import { exportedEvents } from "./windows/P98XSLW.ts";

export default function eventExtension(launch: Launch) {
  const { operator } = launch;
  const { store } = operator;
  const records = recordsOf(operator, eventExtensionKind);

  /** An inquiry need not give the associated data: a blank finds the first row. */
  function withData({ values, lines }: Typed): Typed {
    const { program = "", event = "", extension = "", data } = values;
    const [first] = eventExtensions.where(
      store,
      { program, extension, event: tidyEvent(event) },
      1,
    );
    return { lines, values: { ...values, data: data || (first?.data ?? "") } };
  }

  return maintain(launch, eventExtensionKind, {
    records: {
      ...records,
      inquire: (typed) => records.inquire(withData(typed)),
      // A copy of a row that is on trial is not.
      add: ({ values, lines }, stop) =>
        records.add({ values: { ...values, trial: "" }, lines }, stop),
    },
    windows: { event: exportedEvents, data: associatedData },
    layout(form) {
      const [program, extension] = [form.value("program"), form.value("extension")];
      const logic = extensionLogic.find(store, { program, extension });
      const { calls = "", version = "" } = logic ?? {};
      return [
        <Prompt input={form.input("program")} note={describeProgram(store, program)} />,
        <Prompt
          input={form.input("event")}
          note={`  ${describeEvent(store, form.value("event"))}`}
        />,
        <Prompt
          input={form.input("extension")}
          note={describeExtension(store, program, extension)}
        />,
        <Prompt input={form.input("data")} width={20} />,
        null,
        <Prompt
          input={form.input("condition")}
          note={describeCondition(store, form.value("condition"))}
        />,
        <Prompt input={form.input("sequence")} />,
        <Prompt input={form.input("enabled")} note={form.value("trial") && "On trial"} />,
        <Prompt input={form.input("text")} />,
        <Prompt input={form.input("onError")} />,
        <Prompt input={form.input("trace")} note="" />,
        <Prompt input={form.input("submit")} note="" />,
        null,
        <Shown
          label="Program to Call"
          value={
            logic?.calls === ""
              ? "None: it is a rule"
              : `${calls.padEnd(10)}  ${describeProgram(store, calls)}`
          }
        />,
        <Shown label="Mapping Version" value={version} />,
      ];
    },
  });
}
