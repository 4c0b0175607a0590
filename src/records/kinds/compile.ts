import { choiceField, numberField, textField } from "../../model/field.ts";
import { compiles, type Compile } from "../../store/tables/compiles.ts";
import { exportedItems, type ExportedItem } from "../../store/tables/exported-items.ts";
import type { Query } from "../../store/table.ts";
import * as dictionary from "../dictionary.ts";
import { pick, type RecordKind } from "../kind.ts";

const head = ["program", "sourceHash", "exportsHash", "object", "owns", "declaration"] as const;
const lineColumns = exportedItems.columns.filter((column) => column !== "program");

export type ItemLine = Omit<ExportedItem, "program">;

/** What a successful compile left: the object, and the exported items as its lines. */
export type Compiled = Pick<Compile, (typeof head)[number]> & { lines: ItemLine[] };

const hash = { width: 64, required: true };

export const compileKind: RecordKind<Compiled> = {
  name: "compile",
  title: "Compile of",
  table: exportedItems.name,
  key: ["program"],
  program: "P98X12",
  administrator: true,
  fields: {
    program: dictionary.program,
    sourceHash: textField("Source Hash", "Identifies the source that was compiled.", hash),
    exportsHash: textField(
      "Exports Hash",
      "Identifies the exports that it was compiled with.",
      hash,
    ),
    object: textField("Object", "The compiled file in objects/. An RPG member has none.", {
      width: 128,
      form: { pattern: /^\w[\w.-]*$/, described: "a file's name, without a folder" },
    }),
    owns: textField("Base Keys", "The keys and options that the program keeps for itself.", {
      width: 512,
    }),
    declaration: textField("Declaration", "What the member declares, as JSON.", {
      width: 10_000_000,
    }),
  },
  lineFields: {
    itemType: choiceField(
      "Exported Type",
      "An event that the program places, or a variable that it exports.",
      {
        E: "Event",
        V: "Variable",
      },
    ),
    name: dictionary.itemName("Exported Item", "The event's ID, or the variable's name."),
    io: choiceField(
      "I/O Type",
      "I lets extensions only read the variable.",
      dictionary.ioTypes,
      "",
    ),
    type: textField(
      "Data Type",
      "A, P, S or B. Any other RPG type is shown, but cannot be mapped.",
      { width: 10 },
    ),
    length: numberField("Data Size", dictionary.length.help, { width: 8 }),
    decimals: dictionary.decimals,
    description: dictionary.description,
    updated: textField("Update Date", "When a compile last changed the item."),
  },
  read(store, { program }) {
    const row = compiles.find(store, { program });
    if (!row?.sourceHash) return undefined;
    const lines = exportedItems.where(store, { program }).map((item) => pick(item, lineColumns));
    return { ...pick(row, head), lines } as Compiled;
  },
  keys: (store, query) =>
    compiles.select(store, query as Query<Compile>).filter((row) => row.sourceHash),
  write(store, { lines, ...record }) {
    const { program } = record;
    compiles.delete(store, { program });
    compiles.insert(store, { ...record, result: "ok", listing: "[]", attempted: "", user: "" });
    exportedItems.delete(store, { program });
    for (const line of lines) exportedItems.insert(store, { program, ...line });
  },
  erase(store, { program }) {
    exportedItems.delete(store, { program });
    compiles.delete(store, { program });
  },
  check({ program, lines }, edits) {
    edits.requireProgram(program);
    edits.requireDistinct(lines, "name", (line) => `${line.itemType} ${line.name}`);
  },
};
