import { exportedItems } from "../../src/store/tables/exported-items.ts";
import { alignedType } from "../../src/records/describe.ts";
import { steps } from "../../src/launcher/steps/steps.ts";
import { tableSource } from "../../src/lists/sources.ts";
import { lookup } from "./lookup.ts";
import { needed } from "./lookups.ts";

/** The variables that a program's last compile exported. */
export const exportedVariables = lookup({
  id: "98XSXW",
  title: "Exported Variables",
  adds: (name, sibling) => steps.variable(sibling("program"), name),
  source: (store, sibling) =>
    tableSource(store, exportedItems, {
      match: { program: needed(sibling, "program"), itemType: "V" },
    }),
  value: ({ name }) => name,
  describe: (item) => `${alignedType(item)}  ${item.description}`,
});
