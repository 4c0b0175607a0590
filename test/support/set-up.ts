import { compileKind } from "../../src/records/kinds/compile.ts";
import { conditionKind } from "../../src/records/kinds/condition.ts";
import { eventKind } from "../../src/records/kinds/event.ts";
import { extensionKind } from "../../src/records/kinds/extension.ts";
import { mappingKind } from "../../src/records/kinds/mapping.ts";
import { parametersKind } from "../../src/records/kinds/parameters.ts";
import { programKind } from "../../src/records/kinds/program.ts";
import { add } from "../../src/records/records.ts";
import { emptyEnvironment, problemsOf } from "./environment.ts";

/** Problems in short: `2301 program`, or `2364 value 1` for the second line. */
export const marks = (problems) =>
  problems.map(({ number, field, line }) => [number, field, line].join(" ").trim()).sort();

export const mappingKey = { program: "ORDERS", calls: "CREDIT", version: "V1" };

/**
 * Records with no source behind them. ORDERS exports events and variables; its extension CHECK
 * calls CREDIT through mapping V1. Nothing is tied to an event yet.
 */
export function ordersSetUp() {
  const opened = emptyEnvironment();
  const put = (kind, draft) => add(opened.admin, kind, draft).record;
  const variable = (name, io, type, length, decimals = 0) => ({
    itemType: "V",
    name,
    io,
    type,
    length,
    decimals,
  });
  const events = ["JDES0001", "JDES0002", "JDES0003", "JDES0004", "JDES0006", "CUSP0001"];
  const records = {
    event: put(eventKind, { event: "CUSP0001", member: "C55SAVED" }),
    orders: put(programKind, { program: "ORDERS", kind: "HOST", library: "CUSTOM" }),
    credit: put(programKind, { program: "CREDIT", kind: "COMMAND", target: "credit" }),
    compiled: put(compileKind, {
      program: "ORDERS",
      sourceHash: "0",
      exportsHash: "0",
      owns: "F03 S01",
      lines: [
        ...events.map((name) => ({ itemType: "E", name })),
        variable("Supplier", "I", "S", 8),
        variable("Amount", "B", "P", 15, 2),
        variable("Small", "B", "P", 5, 2),
        variable("Handle", "B", "B", 9),
        variable("Due", "B", "D", 10),
      ],
    }),
    parameters: put(parametersKind, {
      program: "CREDIT",
      lines: [
        { sequence: 1, name: "supplier", type: "S", length: 8, valueRequired: "Y" },
        { sequence: 2, name: "amount", type: "P", length: 15, decimals: 2 },
        { sequence: 3, name: "note", type: "A", length: 5, optional: "Y" },
      ],
    }),
    mapping: put(mappingKind, {
      ...mappingKey,
      lines: [
        { parameter: "SUPPLIER", valueType: "V", value: "SUPPLIER" },
        { parameter: "AMOUNT", io: "O", valueType: "V", value: " amount" },
      ],
    }),
    extension: put(extensionKind, { ...mappingKey, extension: "CHECK" }),
    condition: put(conditionKind, {
      condition: "ARGENTINA",
      lines: [{ operation: "If", expression: "ULCTR EQ AR" }],
    }),
  };
  /** The marks, warnings among them, that the first Enter of an add leaves. */
  const tryAdd = (kind, draft) =>
    marks(problemsOf(() => add(opened.admin, kind, draft, { stopOnWarning: true })));
  return { ...opened, ...records, put, tryAdd };
}
