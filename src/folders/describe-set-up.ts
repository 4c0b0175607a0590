// An environment's set-up as the files of a folder. Equal set-ups give equal files.
import { Document, isScalar, visit } from "yaml";
import type { Message } from "../model/message.ts";
import * as say from "../model/messages/folders.ts";
import { writeRuleText, type RuleLine } from "../model/rules/lines.ts";
import { requireAuthority } from "../records/authority.ts";
import { keyText, sameRecord, type AnyKind, type AnyRecord } from "../records/kind.ts";
import type { TableRecord } from "../records/kinds/decision-table.ts";
import { bytesOf } from "../records/kinds/file.ts";
import type { Operator } from "../records/operator.ts";
import { atOneMoment } from "../store/recovery/one-moment.ts";
import { compiles, declarationOf } from "../store/tables/compiles.ts";
import { columnsOf } from "../store/tables/decision-tables.ts";
import { bundleKinds } from "../transfer/bundle-format.ts";
import { carriedFiles, type PluginObject } from "../transfer/carried-files.ts";
import { writeTableSheet } from "../transfer/decision-table.ts";
import { selectAll, selectProgram, type Selection } from "../transfer/selection.ts";
import { shippedStore } from "./as-environment.ts";
import { describeLines, describeProgram, type Take } from "./describe-program.ts";
import type { HandWritten } from "./hand-written.ts";
import { filled, kindOf, namedBy, schemaFile, sections } from "./layout.ts";
import { writtenByExport, writtenFields } from "./layout.ts";
import { schemaText } from "./schema.ts";

export interface FolderFile {
  readonly bytes: Buffer;
  readonly executable?: boolean;
}

export interface Described {
  /** By path from the folder. */
  readonly files: Map<string, FolderFile>;
  readonly records: number;
  /** The packages that the members import, with their versions. */
  readonly packages: Record<string, string>;
  readonly warnings: Message[];
}

export interface FolderRequest {
  /** Only this program, with all that it depends on. */
  readonly program?: string;
  readonly scriptObjects?: readonly PluginObject[];
}

export function describeSetUp(
  operator: Operator,
  request: FolderRequest,
  written: HandWritten,
): Promise<Described> {
  return atOneMoment(operator.environment, async (confirm) => {
    const described = await readSetUp(operator, request, written);
    confirm();
    return described;
  });
}

async function readSetUp(
  operator: Operator,
  request: FolderRequest,
  written: HandWritten,
): Promise<Described> {
  const { store, environment } = operator;
  requireAuthority(operator, "inquire", kindOf("file"));
  const warnings: Message[] = [];
  const files = new Map<string, FolderFile>([[schemaFile, { bytes: Buffer.from(schemaText()) }]]);
  // Finding the files is asynchronous, which `store.read` cannot span.
  store.run("BEGIN");
  try {
    const { program, scriptObjects = [] } = request;
    const selection = program === undefined ? selectAll(store) : selectProgram(store, program);
    const carried = await carriedFiles(environment, selection, scriptObjects, warnings);
    selection.addLibraries?.(
      carried.flatMap(({ path }) => /^source\/([^/]+)/.exec(path)?.[1] ?? []),
    );
    for (const file of carried.filter(({ path }) => !path.startsWith("objects/"))) {
      files.set(file.path, { bytes: bytesOf(file), executable: file.executable === "Y" });
    }
    const records = new Records(operator, selection, written);
    for (const [path, value] of await describeRecords(operator, selection, records)) {
      files.set(path, { bytes: Buffer.isBuffer(value) ? value : asYaml(path, value) });
    }
    const packages = selection.programs.flatMap((each) =>
      Object.entries(declarationOf(compiles.find(store, each)).packages ?? {}),
    );
    warnings.push(...records.untaken());
    return {
      files,
      records: records.count,
      packages: Object.fromEntries(packages.sort()),
      warnings,
    };
  } finally {
    if (store.database.inTransaction) store.run("ROLLBACK");
  }
}

/** The records to write, by kind and program. What every environment is shipped with is left out. */
class Records {
  count = 0;
  readonly #groups = new Map<string, { kind: AnyKind; records: Set<AnyRecord> }>();

  constructor(
    operator: Operator,
    selection: Selection,
    readonly written: HandWritten,
  ) {
    const shipped = shippedStore();
    for (const kind of bundleKinds.filter(({ name }) => name !== "compile" && name !== "program")) {
      const keys = selection.keys(kind);
      if (keys.length > 0) requireAuthority(operator, "inquire", kind);
      for (const key of keys) {
        const record = kind.read(operator.store, key);
        if (!record || sameRecord(record, kind.read(shipped, key))) continue;
        if (written.claims(kind, record)) continue;
        const name = `${kind.name} ${isSection(kind) ? "" : (key.program ?? "")}`;
        const group = this.#groups.get(name) ?? { kind, records: new Set() };
        this.#groups.set(name, group);
        group.records.add(record);
      }
    }
    shipped.close();
    this.count = selection.programs.length;
  }

  readonly take: Take = (kind, match) => {
    const group = this.#groups.get(`${kind} ${match.program ?? ""}`)?.records ?? new Set();
    const fields = Object.entries(match);
    const taken = [...group].filter((each) =>
      fields.every(([name, value]) => each[name] === value),
    );
    for (const record of taken) group.delete(record);
    this.count += taken.length;
    return taken;
  };

  untaken(): Message[] {
    return [...this.#groups.values()].flatMap(({ kind, records }) =>
      [...records].map((record) => say.notWritten({ ...kind, key: keyText(kind, record) })),
    );
  }
}

const isSection = (kind: AnyKind) => [...sections.values()].includes(kind);

async function describeRecords({ store }: Operator, selection: Selection, records: Records) {
  const { take, written } = records;
  const values = new Map<string, object>();
  // Under its own name, it deletes nothing that the whole set-up has.
  if (selection.program) values.set("name.yaml", { name: selection.program });
  for (const [name, kind] of sections) {
    const records = take(kind.name, {});
    if (records.length > 0) values.set(`${name}.yaml`, { [name]: describeSection(kind, records) });
  }
  for (const each of selection.programs) {
    const entry = describeRest(describeProgram(store, each, take), each.program, written);
    if (Object.keys(entry).length === 0) continue;
    const programs = { [each.program]: entry };
    values.set(`programs/${each.program}.yaml`, { programs });
  }
  for (const table of take("decision-table", {}) as TableRecord[]) {
    const { name } = table;
    const chunks = [...(await writeTableSheet(`${name}.csv`, table))];
    values.set(`tables/${name}.csv`, Buffer.concat(chunks.map((chunk) => Buffer.from(chunk))));
    const types = Object.fromEntries(columnsOf(table).map((column) => [column.name, column.type]));
    const fields = filled(table, writtenFields(kindOf("decision-table"), ["name"]));
    values.set(`tables/${name}.yaml`, { tables: { [name]: { ...fields, types } } });
  }
  return values;
}

/** A program's entry, less the definition or the lists that a hand-written file has. */
function describeRest(entry: object, program: string, written: HandWritten): object {
  const isWritten = (key: string) =>
    key !== "mappings" &&
    key !== "extensions" &&
    written.has(kindOf(key === "exports" || key === "parameters" ? key : "program"), { program });
  const fields = Object.entries(entry) as [string, unknown][];
  return Object.fromEntries(
    fields.filter(([key, value]) => value !== undefined && !isWritten(key)),
  );
}

function describeSection(kind: AnyKind, records: readonly AnyRecord[]) {
  const [name] = namedBy(kind);
  const describe = (record: AnyRecord) => ({
    ...filled(record, writtenFields(kind, namedBy(kind))),
    ...(kind.lineFields && {
      lines:
        kind.name === "condition"
          ? writeRuleText(record.lines as RuleLine[])
          : describeLines(kind.name, record),
    }),
  });
  if (!name) return records.map(describe);
  return new Map(records.map((record) => [record[name], describe(record)]));
}

function asYaml(path: string, value: object): Buffer {
  const document = new Document(value, { aliasDuplicateObjects: false });
  visit(document, {
    // A line of a list reads best on one line.
    Map(place, map) {
      const isShort =
        map.items.every((pair) => isScalar(pair.value)) && JSON.stringify(map).length < 80;
      map.flow = isShort && (typeof place === "number" || map.has("literal"));
    },
  });
  const schema = `${path.includes("/") ? ".." : "."}/${schemaFile}`;
  const heading = `# yaml-language-server: $schema=${schema}\n${writtenByExport}\n`;
  return Buffer.from(heading + document.toString({ lineWidth: 0, blockQuote: "literal" }));
}
