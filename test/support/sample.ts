import { compileKind } from "../../src/records/kinds/compile.ts";
import { conditionKind } from "../../src/records/kinds/condition.ts";
import { eventExtensionKind } from "../../src/records/kinds/event-extension.ts";
import { exportsKind } from "../../src/records/kinds/exports.ts";
import { extensionKind } from "../../src/records/kinds/extension.ts";
import { mappingKind } from "../../src/records/kinds/mapping.ts";
import { parametersKind } from "../../src/records/kinds/parameters.ts";
import { programKind } from "../../src/records/kinds/program.ts";
import { add } from "../../src/records/records.ts";
import { transact } from "../../src/records/transaction.ts";
import { emptyEnvironment } from "./environment.ts";

const updated = "2026-01-05T12:00:00Z";
const variable = (name, type, length, decimals, io = "B") => ({
  itemType: "V",
  name,
  io,
  type,
  length,
  decimals,
  updated,
});

/**
 * Records for the screens to work on, with no source behind them: ORDERS calls PRICE through
 * extension REPRICE on F13, and through EXT001 and so on, `more` of them, before an update.
 */
export function sampleSite(more = 0) {
  const site = emptyEnvironment();
  const { admin } = site;
  const key = { program: "ORDERS", calls: "PRICE", version: "STANDARD" };
  transact(admin, "", () => {
    add(admin, programKind, {
      program: "ORDERS",
      description: "Order Entry",
      kind: "HOST",
      library: "CUSTOM",
    });
    add(admin, programKind, {
      program: "PRICE",
      description: "Pricing",
      kind: "COMMAND",
      target: "true",
    });
    add(admin, exportsKind, {
      program: "ORDERS",
      lines: [{ exportType: "F", name: "V4210", filter: "VD*" }],
    });
    add(admin, compileKind, {
      program: "ORDERS",
      sourceHash: "0",
      exportsHash: "0",
      owns: "F03 F05",
      lines: [
        ...["JDES0001", "JDES0002", "JDES0004"].map((name) => ({ itemType: "E", name, updated })),
        variable("VDITEM", "A", 10, 0),
        variable("VDPRICE", "P", 9, 2),
        variable("VDTOTAL", "P", 15, 4),
        variable("VDCOUNT", "B", 4, 0),
      ],
    });
    add(admin, parametersKind, {
      program: "PRICE",
      lines: [
        { sequence: 1, name: "ITEM", type: "A", length: 10, valueRequired: "Y" },
        { sequence: 2, name: "AMOUNT", type: "P", length: 9, decimals: 2 },
        { sequence: 3, name: "NOTE", type: "A", length: 20, optional: "Y" },
      ],
    });
    add(admin, mappingKind, {
      ...key,
      lines: [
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
