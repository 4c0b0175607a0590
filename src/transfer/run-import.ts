import { basename } from "node:path";
import { printable, Refusal } from "../model/message.ts";
import { emptyFile } from "../model/messages/transfer.ts";
import { inBulk } from "../records/bulk.ts";
import type { Operator } from "../records/operator.ts";
import { transact } from "../records/transaction.ts";
import { Findings } from "./findings.ts";
import { importBundle } from "./import-bundle.ts";
import { Importer, type Counts, type Observer } from "./importer.ts";

export interface ImportRequest extends Observer {
  /** Names the text in messages and in the history. */
  readonly file: string;
  readonly text: string;
  /** The text is CSV for this table. Without it, the text is a bundle. */
  readonly table?: string;
  readonly dryRun?: boolean;
  /** Delete what the file covers and does not have. */
  readonly deleting?: boolean;
}

export interface ImportResult {
  readonly counts: Counts;
  readonly findings: Findings;
  /** Its number in the history. There is none unless something was saved. */
  readonly change?: number;
}

class Undo extends Error {}

/** Applies a file as one change. With any error among the findings, nothing is saved. */
export async function runImport(operator: Operator, request: ImportRequest): Promise<ImportResult> {
  const { file, text, table, dryRun, deleting = false } = request;
  if (!/\S/.test(text)) throw new Refusal(emptyFile({ file }));
  const findings = new Findings(file);
  const importer = new Importer(operator, findings, request);
  // The file is read before the write lock is taken.
  const apply =
    table === undefined
      ? importBundle(importer, text, deleting)
      : (await import("./import-table.ts")).importTable(importer, text, table, deleting);
  const { counts } = importer;
  try {
    return transact(operator, printable(`Import of ${basename(file)}.`), (transaction) => {
      inBulk(operator.store, apply);
      if (findings.errors === 0) transaction.runFinalChecks();
      if (dryRun || findings.errors > 0) throw new Undo();
      return { counts, findings, change: transaction.number };
    });
  } catch (thrown) {
    if (thrown instanceof Undo) return { counts, findings };
    throw thrown;
  }
}
