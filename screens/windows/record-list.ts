import { requireAuthority } from "../../src/records/authority.ts";
import type { Line, RecordKind } from "../../src/records/kind.ts";
import type { Table } from "../../src/store/table.ts";
import type { Action } from "../../src/ui/action.ts";
import { mayDiscard } from "../../src/ui/common-actions.ts";
import type { Maintenance } from "../../src/ui/form/maintenance.tsx";
import { select } from "../../src/ui/windows/select.tsx";
import type { Launch } from "../../src/launcher/launcher.ts";
import { tableSource } from "../../src/lists/sources.ts";

/** F6 on a form whose key has several fields: a window of all its records, to inquire on one. */
export function listAction<R extends Line>(
  { operator, stack }: Launch,
  form: Maintenance<R>,
  records: { kind: RecordKind<R>; table: Table<R>; text: (record: R) => string },
): Action {
  const { kind, table, text } = records;
  async function run() {
    requireAuthority(operator, "inquire", kind);
    const source = tableSource(operator.store, table);
    const record = await select(stack, { title: form.title, width: 62, rows: 14, source, text });
    if (!record || !(await mayDiscard(form))) return;
    form.present(record);
    form.action.value = "I";
  }
  return { key: "F6", label: "List the records", short: "List", menu: "Navigation", run };
}
