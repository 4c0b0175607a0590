// A folder's decision tables: a CSV file for each, and an entry where there is more to say.
import { join, parse } from "node:path";
import type { Column } from "../model/decision-tables/table.ts";
import { limits } from "../model/limits.ts";
import * as say from "../model/messages/folders.ts";
import type { Store } from "../store/store.ts";
import { columnsText, columnTypes } from "../store/tables/decision-tables.ts";
import { userChunks } from "../store/user-file.ts";
import { readTableSheet } from "../transfer/decision-table.ts";
import { Findings } from "../transfer/findings.ts";
import { valuesOf, type Contents } from "./contents.ts";
import { kindOf, writtenFields } from "./layout.ts";
import { namedIn, type Tree } from "./yaml-file.ts";

export async function readTables(
  contents: Contents,
  store: Store,
  trees: readonly Tree[],
  paths: readonly string[],
): Promise<void> {
  const { findings } = contents;
  const files = paths.map((path) => ({
    name: parse(path).name.toUpperCase(),
    file: join(contents.folder, path),
  }));
  const entries = new Map<string, Tree>();
  for (const [typed, tree] of trees.flatMap((each) => [...namedIn(each, "tables")])) {
    const name = typed.toUpperCase();
    const first = entries.get(name);
    if (first) contents.refuseRepeat(tree, `Table ${name}`, findings.number(first));
    if (!files.some((each) => each.name === name))
      findings.at(tree, say.tableFileMissing({ name }));
    entries.set(name, tree);
  }
  for (const { name, file } of files) {
    await readTable(contents, store, name, file, entries.get(name)).catch((thrown) =>
      findings.refusal(file, thrown),
    );
  }
}

async function readTable(
  contents: Contents,
  store: Store,
  name: string,
  file: string,
  tree?: Tree,
) {
  const { findings } = contents;
  const kind = kindOf("decision-table");
  const own = new Findings(file);
  const input = { file, chunks: userChunks(file, limits.importBytes) };
  const { columns, rows } = await readTableSheet(store, name, input, own, typesIn(contents, tree));
  for (const { line, ...message } of own.inLineOrder()) findings.at({ file, line }, message);
  const values = {
    ...(tree && valuesOf(tree, writtenFields(kind))),
    name,
    columns: columnsText(columns),
  };
  const lines = rows.map(({ line, values }) => ({ line: findings.number({ file, line }), values }));
  contents.add(kind, { file, line: 1 }, values, { lines });
}

function typesIn(contents: Contents, tree: Tree | undefined): Column[] {
  const types = tree?.fields.get("types");
  return [...(types?.fields.keys() ?? [])].flatMap((heading) => {
    const type = types && contents.choice(types, heading, columnTypes);
    return type ? [{ name: heading.toUpperCase(), output: false, type }] : [];
  });
}
