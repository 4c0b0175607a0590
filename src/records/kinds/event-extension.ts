import { isFieldEvent, isKeyOrOption, shippedEvents, tidyData } from "../../model/events.ts";
import { choiceField, flagField, nameField, numberField, textField } from "../../model/field.ts";
import { callOnTrial, notRule } from "../../model/messages/logic.ts";
import { neverLeft } from "../../model/messages/applications.ts";
import * as say from "../../model/messages/setup.ts";
import { nothingReturns } from "../../model/messages/submitted.ts";
import { whyNotSubmitted } from "../../model/submitting.ts";
import type { Store } from "../../store/store.ts";
import { canBeLeft, ownedByBase } from "../../store/tables/compiles.ts";
import { conditions } from "../../store/tables/conditions.ts";
import { eventExtensions, type EventExtensionRow } from "../../store/tables/event-extensions.ts";
import { events, type Event } from "../../store/tables/events.ts";
import { exportsEvent } from "../../store/tables/exported-items.ts";
import { extensionLogic } from "../../store/tables/extensions.ts";
import { mappingValues } from "../../store/tables/mappings.ts";
import { programs } from "../../store/tables/programs.ts";
import { trialCounts, trials } from "../../store/tables/trials.ts";
import * as dictionary from "../dictionary.ts";
import type { Edits } from "../edits.ts";
import { pick, type RecordKind } from "../kind.ts";
import { hasCall, ruleToTry } from "../rules/standing.ts";
import { storedAsRow } from "../storage.ts";

/** The row's `calls` belongs to the extension, so it is no part of this record. */
export type EventExtension = Omit<EventExtensionRow, "calls"> & { trial: "Y" | "" };

const rows = storedAsRow(eventExtensions);
const recordColumns = eventExtensions.columns.filter((column) => column !== "calls");

function rowOf(store: Store, record: EventExtension): EventExtensionRow {
  return { ...record, calls: extensionLogic.find(store, record)?.calls ?? "" };
}

const enabled = flagField(
  "Enabled Y/N",
  "Y lets the extension run. Blank means N. Running programs follow at once.",
);

const trial = flagField("On Trial", "Y tries the rule on real firings. Enabling it ends that.");

export const eventExtensionKind: RecordKind<EventExtension> = {
  ...rows,
  name: "event-extension",
  title: "Event extension",
  program: "P98X01",
  movable: ["data"],
  fields: {
    program: dictionary.program,
    event: dictionary.event,
    extension: dictionary.extension,
    data: textField(
      "Associated Data",
      "Narrows the event: F01 to F24 for a function key, S01 to S99 for an option, A, C or D for an update, or a field's name. Where it may be blank, blank matches all.",
      { width: 128, upper: true },
    ),
    condition: nameField(
      "Named Condition",
      "The extension runs only for sign-ons that meet it. Blank means everyone.",
      {
        required: false,
      },
    ),
    sequence: numberField(
      "Event Sequence",
      "Extensions of one event run from the lowest number to the highest.",
      {
        width: 5,
        blank: 10,
      },
    ),
    enabled: {
      ...enabled,
      parse(text) {
        const flag = enabled.parse(text);
        return typeof flag === "string" ? flag : say.badEnabled();
      },
    },
    text: textField(
      "Video Text",
      "What the program's F24 window shows, after a >, for this key or option.",
      {
        width: 34,
      },
    ),
    onError: choiceField(
      "On Error",
      "What follows when the called program crashes, times out or replies badly.",
      { S: "Stop, and tell the program", C: "Continue with the next" },
      "S",
    ),
    trace: flagField("Trace", "Y logs every call with the values that went in and came back."),
    submit: flagField(
      "Submit",
      "Y stores the call, and p98x work makes it later, until it works. It holds nobody up, takes nothing back and cannot reject.",
    ),
    trial: {
      ...trial,
      fallback: "",
      // Blank rather than N, so that a bundle names it only where it is on.
      parse(text) {
        const flag = trial.parse(text);
        return flag === "N" ? "" : flag;
      },
    },
  },
  read(store, key) {
    const data = tidyData(key.event ?? "", key.data ?? "");
    const row = eventExtensions.find(store, { ...key, data });
    if (!row) return undefined;
    const tried = row.enabled === "N" && trials.find(store, row);
    return { ...pick(row, recordColumns), trial: tried ? "Y" : "" } as EventExtension;
  },
  write(store, record, before) {
    rows.write(store, rowOf(store, record), before && rowOf(store, before));
    if (record.trial === (before?.trial ?? "")) return;
    const key = pick(record, trials.key);
    // Each trial counts from nothing.
    trialCounts.delete(store, key);
    if (record.trial) trials.insert(store, record);
    else trials.delete(store, key);
  },
  erase: (store, record) => rows.erase(store, rowOf(store, record)),
  check(record, edits, before) {
    const { store } = edits;
    const { program, event, condition } = record;
    record.data = tidyData(event, record.data);
    const programKnown = edits.requireProgram(program);
    const master = events.find(store, record);
    if (!master) edits.mark(say.eventUnknown(record), "event");
    // A stranded extension fails every call while it is enabled, so it can always be disabled.
    if (
      programKnown &&
      !exportsEvent(store, program, event) &&
      !(before && record.enabled === "N")
    ) {
      edits.markStranded(say.eventNotExported(record), "event");
    }
    if (programKnown && !extensionLogic.find(store, record)) {
      edits.mark(say.extensionUnknown(record), "extension");
    }
    if (master && record.data !== before?.data) checkData(record, master, edits);
    if (condition && !conditions.find(store, record)) {
      edits.mark(say.conditionUnknown(record), "condition");
    }
    if (record.submit === "Y" && before?.submit !== "Y") checkSubmit(record, edits);
    if (record.enabled === "Y") record.trial = "";
    if (record.trial && !before?.trial && edits.passed("extension")) checkTrial(record, edits);
  },
};

function checkSubmit(record: EventExtension, edits: Edits): void {
  const { store } = edits;
  const logic = extensionLogic.find(store, record);
  if (!logic) return;
  const { program, extension, calls, version } = logic;
  const fault = whyNotSubmitted(extension, programs.find(store, { program: calls })?.kind);
  const outputs = mappingValues
    .where(store, { program, calls, version })
    .filter(({ io }) => io !== "I");
  const variables = outputs.map(({ value }) => value).join(", ");
  if (fault) edits.mark(fault, "submit");
  else if (variables) edits.mark(nothingReturns({ variables }), "submit");
}

function checkTrial(record: EventExtension, edits: Edits): void {
  const rule = ruleToTry(edits.store, record);
  if (!rule) edits.markStranded(notRule(record));
  else if (hasCall(edits.store, rule)) edits.mark(callOnTrial());
}

function checkData(record: EventExtension, master: Event, edits: Edits): void {
  const { program, event, data } = record;
  if (event === shippedEvents.functionKey && !/^F(0[1-9]|1\d|2[0-4])$/.test(data)) {
    edits.mark(say.badFunctionKey(), "data");
  } else if (event === shippedEvents.selectionOption && !/^S(?!00)\d\d$/.test(data)) {
    edits.mark(say.badSelectionOption(), "data");
  } else if (master.fieldName === "ACTION" && !/^[ACD]?$/.test(data)) {
    edits.mark(say.badAction(record), "data");
  } else if (data && (event === shippedEvents.programStart || event === shippedEvents.programEnd)) {
    edits.mark(say.takesNoData(record), "data");
  } else if (isKeyOrOption(event) && ownedByBase(edits.store, program).includes(data)) {
    edits.mark(say.ownedByBase(record), "data");
  } else if (isFieldEvent(event) && programs.find(edits.store, record)?.kind === "SCREEN") {
    if (!canBeLeft(edits.store, program, data)) edits.mark(neverLeft(record), "data");
  }
}
