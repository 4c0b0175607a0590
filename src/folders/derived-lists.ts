// The exports and entry parameters that a program gets when its entry lists none.
import { fingerprint, linesOf } from "../compile/parameter-lines.ts";
import type { Declared } from "../model/declaration.ts";
import type { OutlineParameter } from "../model/outline.ts";
import { Edits } from "../records/edits.ts";
import type { AnyRecord, Line } from "../records/kind.ts";
import type { Store } from "../store/store.ts";
import { draftOf, type Entry } from "../transfer/entry.ts";
import type { Contents } from "./contents.ts";
import { kindOf } from "./layout.ts";

function addList(contents: Contents, program: Entry, kind: string, values: Line, lines: Line[]) {
  const { line } = program;
  const key = { program: program.values.program ?? "", ...values };
  const more = { lines: lines.map((each) => ({ line, values: each })) };
  // Another file may give the list for a program that this one defines.
  if (lines.length === 0 || contents.find(kindOf(kind), key)) return;
  contents.add(kindOf(kind), contents.findings.placeOf(line), key, more);
}

export function addExports(contents: Contents, program: Entry, declared: Declared): void {
  addList(contents, program, "exports", {}, [
    ...declared.files.map(({ name }) => ({ exportType: "F", name })),
    ...declared.variables.map(({ name, type, length, decimals }) => {
      return { exportType: "V", name, io: "B", type, length, decimals };
    }),
  ]);
}

export function addParameters(
  contents: Contents,
  program: Entry,
  parameters: readonly OutlineParameter[],
): void {
  const built = linesOf(String(program.values.program), parameters);
  if ("obstacle" in built) {
    return contents.findings.add(program.line, { ...built.obstacle, severity: "warning" });
  }
  addList(contents, program, "parameters", { built: fingerprint(built.lines) }, built.lines);
}

/** Whether the folder's export list is another than the stored one, in any order. */
export function exportsDiffer(contents: Contents, store: Store, program: string): boolean {
  const kind = kindOf("exports");
  const lines = contents.find(kind, { program })?.lines?.map(({ values }) => values) ?? [];
  const text = (record: AnyRecord | undefined) =>
    ((record?.lines ?? []) as Line[])
      .map((line) => Object.keys(kind.lineFields ?? {}).map((field) => line[field]))
      .map((values) => JSON.stringify(values))
      .sort()
      .join();
  const wanted = new Edits(store).parse(kind, draftOf({ program, lines }));
  return text(wanted) !== text(kind.read(store, { program }));
}
