// The sample sites. Each has a host named ORDERS.
import { compileKind } from "../../src/records/kinds/compile.ts";
import { conditionKind } from "../../src/records/kinds/condition.ts";
import { eventKind } from "../../src/records/kinds/event.ts";
import { eventExtensionKind } from "../../src/records/kinds/event-extension.ts";
import { exportsKind } from "../../src/records/kinds/exports.ts";
import { extensionKind } from "../../src/records/kinds/extension.ts";
import { mappingKind } from "../../src/records/kinds/mapping.ts";
import { parametersKind } from "../../src/records/kinds/parameters.ts";
import { programKind } from "../../src/records/kinds/program.ts";
import { add } from "../../src/records/records.ts";
import { transact } from "../../src/records/transaction.ts";
import { emptyEnvironment, problemsOf, shared } from "./environment.ts";
import { addModule, compileMember, orders, placedEvents, register } from "./hosting.ts";

/** An environment with host ORDERS, which exports NOTE and TOTAL. */
export const ordersSite = shared(async () => {
  const site = emptyEnvironment();
  register(site, "ORDERS", { kind: "HOST" });
  add(site.admin, exportsKind, { program: "ORDERS", lines: [{ exportType: "F", name: "ORDER" }] });
  await compileMember(site, "ORDERS", JSON.stringify(orders), placedEvents);
  return site;
});

/** `ordersSite` with one module, which is given as to `addModule`. */
export const ordersWith = (...module) =>
  shared(async () => {
    const site = await ordersSite();
    await addModule(site, ...module);
    return site;
  });

/** The other sites are records with no source behind them: ORDERS, a command, and a mapping to it. */
function recordOrders(admin, key, { host, called, exports, compiled, parameters, values }) {
  const put = (kind, draft) => add(admin, kind, draft).record;
  const { program, calls } = key;
  return {
    orders: put(programKind, { program, kind: "HOST", library: "CUSTOM", ...host }),
    called: put(programKind, { program: calls, kind: "COMMAND", ...called }),
    exports: exports && put(exportsKind, { program, lines: exports }),
    compiled: put(compileKind, { program, sourceHash: "0", exportsHash: "0", ...compiled }),
    parameters: put(parametersKind, { program: calls, lines: parameters }),
    mapping: put(mappingKind, { ...key, lines: values }),
  };
}

const events = (...names) => names.map((name) => ({ itemType: "E", name }));

const variable = (name, io, type, length, decimals = 0) => ({
  itemType: "V",
  name,
  io,
  type,
  length,
  decimals,
});

/** ORDERS calls NOTIFY on F13. Gives that event extension. */
export function wireOneKey(admin) {
  const key = { program: "ORDERS", calls: "NOTIFY", version: "V1" };
  recordOrders(admin, key, {
    host: { sourceFile: "JDESRC" },
    called: { target: "echo {}" },
    compiled: { lines: events("JDES0001") },
    parameters: [{ sequence: 1, name: "*NONE" }],
    values: [],
  });
  add(admin, extensionKind, { ...key, extension: "NOTICE" });
  const row = { program: "ORDERS", event: "JDES0001", extension: "NOTICE", data: "F13" };
  return add(admin, eventExtensionKind, { ...row, enabled: "Y", text: "Notify" }).record;
}

/**
 * For the screens: ORDERS calls PRICE through extension REPRICE on F13, and through EXT001 and so
 * on, `more` of them, before an update.
 */
export function sampleSite(more = 0) {
  const site = emptyEnvironment();
  const { admin } = site;
  const key = { program: "ORDERS", calls: "PRICE", version: "STANDARD" };
  const items = [
    ...events("JDES0001", "JDES0002", "JDES0004"),
    variable("VDITEM", "B", "A", 10),
    variable("VDPRICE", "B", "P", 9, 2),
    variable("VDTOTAL", "B", "P", 15, 4),
    variable("VDCOUNT", "B", "B", 4),
  ];
  transact(admin, "", () => {
    recordOrders(admin, key, {
      host: { description: "Order Entry" },
      called: { description: "Pricing", target: "true" },
      exports: [{ exportType: "F", name: "V4210", filter: "VD*" }],
      compiled: {
        owns: "F03 F05",
        lines: items.map((item) => ({ ...item, updated: "2026-01-05T12:00:00Z" })),
      },
      parameters: [
        { sequence: 1, name: "ITEM", type: "A", length: 10, valueRequired: "Y" },
        { sequence: 2, name: "AMOUNT", type: "P", length: 9, decimals: 2 },
        { sequence: 3, name: "NOTE", type: "A", length: 20, optional: "Y" },
      ],
      values: [
        { parameter: "ITEM", io: "I", valueType: "V", value: "VDITEM" },
        { parameter: "AMOUNT", io: "O", valueType: "V", value: "VDPRICE" },
      ],
    });
    const lines = [{ operation: "If", expression: "ULCTR EQ 'AR'" }];
    add(admin, conditionKind, { condition: "ARGENTINA", description: "Users in Argentina", lines });
    const tie = (extension, row) => {
      add(admin, extensionKind, { ...key, extension, description: `About ${extension}` });
      add(admin, eventExtensionKind, { ...key, extension, enabled: "Y", ...row });
    };
    tie("REPRICE", { event: "JDES0001", data: "F13", condition: "ARGENTINA", text: "Reprice" });
    for (let number = 1; number <= more; number++) {
      tie(`EXT${String(number).padStart(3, "0")}`, { event: "JDES0004" });
    }
  });
  return site;
}

/** Problems in short: `2301 program`, or `2364 value 1` for the second line. */
export const marks = (problems) =>
  problems.map(({ number, field, line }) => [number, field, line].join(" ").trim()).sort();

export const mappingKey = { program: "ORDERS", calls: "CREDIT", version: "V1" };

/** For the edits: extension CHECK calls CREDIT through mapping V1, and is tied to no event yet. */
export function ordersSetUp() {
  const opened = emptyEnvironment();
  const put = (kind, draft) => add(opened.admin, kind, draft).record;
  const event = put(eventKind, { event: "CUSP0001", member: "C55SAVED" });
  const { called: credit, ...records } = recordOrders(opened.admin, mappingKey, {
    called: { target: "credit" },
    compiled: {
      owns: "F03 S01",
      lines: [
        ...events("JDES0001", "JDES0002", "JDES0003", "JDES0004", "JDES0006", "CUSP0001"),
        variable("Supplier", "I", "S", 8),
        variable("Amount", "B", "P", 15, 2),
        variable("Small", "B", "P", 5, 2),
        variable("Handle", "B", "B", 9),
        variable("Due", "B", "D", 10),
      ],
    },
    parameters: [
      { sequence: 1, name: "supplier", type: "S", length: 8, valueRequired: "Y" },
      { sequence: 2, name: "amount", type: "P", length: 15, decimals: 2 },
      { sequence: 3, name: "note", type: "A", length: 5, optional: "Y" },
    ],
    values: [
      { parameter: "SUPPLIER", valueType: "V", value: "SUPPLIER" },
      { parameter: "AMOUNT", io: "O", valueType: "V", value: " amount" },
    ],
  });
  const extension = put(extensionKind, { ...mappingKey, extension: "CHECK" });
  const condition = put(conditionKind, {
    condition: "ARGENTINA",
    lines: [{ operation: "If", expression: "ULCTR EQ AR" }],
  });
  /** The marks, warnings among them, that the first Enter of an add leaves. */
  const tryAdd = (kind, draft) =>
    marks(problemsOf(() => add(opened.admin, kind, draft, { stopOnWarning: true })));
  return { ...opened, ...records, event, credit, extension, condition, put, tryAdd };
}
