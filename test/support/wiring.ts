import { compileKind } from "../../src/records/kinds/compile.ts";
import { eventExtensionKind } from "../../src/records/kinds/event-extension.ts";
import { extensionKind } from "../../src/records/kinds/extension.ts";
import { mappingKind } from "../../src/records/kinds/mapping.ts";
import { parametersKind } from "../../src/records/kinds/parameters.ts";
import { programKind } from "../../src/records/kinds/program.ts";
import { add } from "../../src/records/records.ts";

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
