import { compileKind } from "../../src/rules/kinds/compile.ts";
import { eventExtensionKind } from "../../src/rules/kinds/event-extension.ts";
import { extensionKind } from "../../src/rules/kinds/extension.ts";
import { mappingKind } from "../../src/rules/kinds/mapping.ts";
import { parametersKind } from "../../src/rules/kinds/parameters.ts";
import { programKind } from "../../src/rules/kinds/program.ts";
import { add } from "../../src/rules/records.ts";

/** Records alone, with no source behind them: ORDERS calls NOTIFY on F13. Gives the last one. */
export function wireOneKey(admin) {
  const [program, calls, version, extension] = ["ORDERS", "NOTIFY", "V1", "NOTICE"];
  add(admin, programKind, { program, kind: "HOST", library: "CUSTOM", sourceFile: "JDESRC" });
  add(admin, programKind, { program: calls, kind: "COMMAND", target: "echo {}" });
  const lines = [{ itemType: "E", name: "JDES0001" }];
  add(admin, compileKind, { program, sourceHash: "0", exportsHash: "0", lines });
  add(admin, parametersKind, { program: calls, lines: [{ sequence: 1, name: "*NONE" }] });
  add(admin, mappingKind, { program, calls, version, lines: [] });
  add(admin, extensionKind, { program, extension, calls, version });
  const key = { program, event: "JDES0001", extension, data: "F13" };
  return add(admin, eventExtensionKind, { ...key, enabled: "Y", text: "Notify" }).record;
}
