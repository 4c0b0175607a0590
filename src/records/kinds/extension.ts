import { required } from "../../model/messages/records.ts";
import { nameField } from "../../model/field.ts";
import * as say from "../../model/messages/setup.ts";
import { eventExtensions } from "../../store/tables/event-extensions.ts";
import { extensionLogic, extensions, type ExtensionMaster } from "../../store/tables/extensions.ts";
import { mappings } from "../../store/tables/mappings.ts";
import { rules } from "../../store/tables/rules.ts";
import * as dictionary from "../dictionary.ts";
import { isBlank } from "../edits.ts";
import { usedBy, type RecordKind } from "../kind.ts";
import { isEnabled, keyOfRule, requireLiveAuthority } from "../rules/standing.ts";
import { storedAsRow } from "../storage.ts";

/** One row of F98X03 and its row of F98X13, which are written together. With no call, it is a rule. */
export type Extension = ExtensionMaster & { calls: string; version: string };

const master = storedAsRow(extensions);
const logic = storedAsRow(extensionLogic);
const logicOf = (record: Extension) => ({ ...record, sequence: 10 });

const optional = ({ label, help }: typeof dictionary.calls, more = "") =>
  nameField(label, help + more, { required: false });

export const extensionKind: RecordKind<Extension> = {
  ...master,
  name: "extension",
  title: "Extension",
  program: "P98X03",
  fields: {
    program: dictionary.program,
    extension: dictionary.extension,
    description: dictionary.description,
    calls: optional(dictionary.calls, " Blank when the logic is a rule, which P98X13 maintains."),
    version: optional(dictionary.version),
  },
  governor(store, { program, extension, calls }) {
    const key = keyOfRule({ program: String(program), extension: String(extension) });
    return isBlank(calls) && rules.find(store, key) ? "P98X13" : undefined;
  },
  read(store, key) {
    const [head, call] = [extensions.find(store, key), extensionLogic.find(store, key)];
    return head && call && { ...head, calls: call.calls, version: call.version };
  },
  write(store, record, before) {
    master.write(store, record, before);
    logic.write(store, logicOf(record), before && logicOf(before));
  },
  erase(store, record) {
    logic.erase(store, logicOf(record));
    master.erase(store, record);
  },
  check(record, edits, before) {
    const { store } = edits;
    const isRule = !record.calls && !record.version && rules.find(store, keyOfRule(record));
    // Only a change between a rule and a call is asked this, so that no released grant falls short.
    const altered = before && !before.calls !== !record.calls;
    if (altered && (isRule || record.calls) && isEnabled(store, record))
      requireLiveAuthority(store);
    if (isRule) return;
    for (const field of ["calls", "version"] as const) {
      if (record[field] === "") edits.mark(required(dictionary[field]), field);
    }
    const known = [
      edits.requireProgram(record.program),
      edits.requireProgram(record.calls, "calls"),
    ];
    if (!known.includes(false) && !mappings.find(store, record)) {
      edits.mark(say.mappingUnknown(record), "version");
    }
  },
  uses: (store, { program, extension }, limit) =>
    usedBy(
      "event-extension",
      eventExtensions.key,
      eventExtensions.where(store, { program, extension }, limit),
    ),
};
