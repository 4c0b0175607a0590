import * as say from "../../model/messages/setup.ts";
import { eventExtensions } from "../../store/tables/event-extensions.ts";
import { extensionLogic, extensions, type ExtensionMaster } from "../../store/tables/extensions.ts";
import { mappings } from "../../store/tables/mappings.ts";
import * as dictionary from "../dictionary.ts";
import { usedBy, type RecordKind } from "../kind.ts";
import { storedAsRow } from "../storage.ts";

/** One row of F98X03 and its row of F98X13, which are written together. */
export type Extension = ExtensionMaster & { calls: string; version: string };

const master = storedAsRow(extensions);
const logic = storedAsRow(extensionLogic);
const logicOf = (record: Extension) => ({ ...record, sequence: 10 });

export const extensionKind: RecordKind<Extension> = {
  ...master,
  name: "extension",
  title: "Extension",
  program: "P98X03",
  fields: {
    program: dictionary.program,
    extension: dictionary.extension,
    description: dictionary.description,
    calls: dictionary.calls,
    version: dictionary.version,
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
  check(record, edits) {
    const known = [
      edits.requireProgram(record.program),
      edits.requireProgram(record.calls, "calls"),
    ];
    if (!known.includes(false) && !mappings.find(edits.store, record)) {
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
