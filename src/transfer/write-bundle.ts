import { toJson } from "../model/json.ts";
import type { Message } from "../model/message.ts";
import * as say from "../model/messages/transfer.ts";
import { requireAuthority } from "../records/authority.ts";
import { inBulk } from "../records/bulk.ts";
import { keyText, type AnyKind, type AnyRecord, type Line } from "../records/kind.ts";
import { fileKind, type FileRecord } from "../records/kinds/file.ts";
import type { Operator } from "../records/operator.ts";
import { atOneMoment } from "../store/recovery/one-moment.ts";
import { batches } from "./batches.ts";
import { bundleEnd, bundleFields, bundleFormat } from "./bundle-format.ts";
import { bundleKinds, bundleStart } from "./bundle-format.ts";
import { carriedFiles, type PluginObject } from "./carried-files.ts";
import { selectAll, selectProgram } from "./selection.ts";
import { whyStranded } from "./stranding.ts";

export interface WrittenBundle {
  readonly chunks: string[];
  readonly records: number;
  readonly files: number;
  readonly warnings: Message[];
}

export interface BundleRequest {
  /** Only this program, with all that it depends on. */
  readonly program?: string;
  readonly scriptObjects?: readonly PluginObject[];
}

/** The set-up as a bundle, from one snapshot. Equal set-ups give equal text. */
export function writeBundle(
  operator: Operator,
  request: BundleRequest = {},
): Promise<WrittenBundle> {
  return atOneMoment(operator.environment, async (confirm) => {
    const bundle = await readSetUp(operator, request);
    confirm();
    return bundle;
  });
}

async function readSetUp(
  operator: Operator,
  { program, scriptObjects = [] }: BundleRequest,
): Promise<WrittenBundle> {
  const { store, environment } = operator;
  requireAuthority(operator, "inquire", fileKind);
  const warnings: Message[] = [];
  let records = 0;

  function* recordTexts(kind: AnyKind, keys: readonly Line[]) {
    if (keys.length > 0) requireAuthority(operator, "inquire", kind);
    const fields = bundleFields(kind);
    for (const key of keys) {
      const record = kind.read(store, key);
      if (!record) continue;
      const reason = whyStranded(store, kind, record)?.text;
      const { title } = kind;
      if (reason) warnings.push(say.stranded({ title, key: keyText(kind, record), reason }));
      records++;
      yield recordText(kind, fields, record, reason !== undefined);
    }
  }

  // Finding the files is asynchronous, which `store.read` cannot span.
  store.run("BEGIN");
  try {
    const selection = program === undefined ? selectAll(store) : selectProgram(store, program);
    const files = await carriedFiles(environment, selection, scriptObjects, warnings);
    selection.addLibraries?.(files.flatMap(({ path }) => /^source\/([^/]+)/.exec(path)?.[1] ?? []));
    const sections = inBulk(store, () =>
      bundleKinds.map((kind) =>
        Array.from(batches(recordTexts(kind, selection.keys(kind)), 1000), (some) => some.join("")),
      ),
    );
    // Files come last, so that whoever reviews a bundle meets the set-up first.
    const parts = [...sections, files.map(fileText)].filter((texts) => texts.length > 0);
    const scope = selection.program ? ` program ${selection.program}` : "";
    const chunks = [
      `${bundleStart} ${bundleFormat}${scope}\n`,
      ...parts.flatMap((texts) => ["\n", ...texts]),
      `\n${bundleEnd}\n`,
    ];
    return { chunks, records, files: files.length, warnings };
  } finally {
    if (store.database.inTransaction) store.run("ROLLBACK");
  }
}

function recordText(kind: AnyKind, fields: string[], record: AnyRecord, stranded: boolean): string {
  const head = filled(record, fields);
  let text = `${kind.name} ${toJson(stranded ? { ...head, stranded } : head)}\n`;
  for (const line of (record.lines ?? []) as Line[]) {
    text += `  ${toJson(filled(line, Object.keys(kind.lineFields ?? {})))}\n`;
  }
  return text;
}

/** A blank field is left out. */
function filled(record: AnyRecord, fields: readonly string[]): AnyRecord {
  const values: AnyRecord = {};
  for (const field of fields) if (record[field] !== "") values[field] = record[field] ?? "";
  return values;
}

/** The kind of line end is recorded apart, so that it survives a bundle's own being converted. */
function fileText({ path, encoding, executable, content }: FileRecord): string {
  const binary = encoding === "BASE64";
  const head = {
    path,
    ...(binary && { encoding }),
    ...(executable === "Y" && { executable }),
    ...(content.includes("\r") && { crlf: true }),
  };
  const lines = binary ? (content.match(/.{1,96}/g) ?? []) : content.split(/\r?\n/);
  return `file ${toJson(head)}\n  |${lines.join("\n  |")}\n`;
}
