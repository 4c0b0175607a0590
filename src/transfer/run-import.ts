import { basename } from "node:path";
import { printable, Refusal } from "../model/message.ts";
import { emptyFile, notBundle } from "../model/messages/transfer.ts";
import { inBulk } from "../records/bulk.ts";
import type { Operator } from "../records/operator.ts";
import { transact } from "../records/transaction.ts";
import { Findings } from "./findings.ts";
import { importBundle } from "./import-bundle.ts";
import { Importer, type Counts, type Observer } from "./importer.ts";
import { isWorkbook, wholeText, type Input } from "./input.ts";

export interface ImportOptions extends Observer {
  /** The file has rows of this table. Without it, the file is a bundle. */
  readonly table?: string;
  /** Or it is the whole of this decision table. */
  readonly decisionTable?: string;
  readonly dryRun?: boolean;
  /** Delete what the file covers and does not have. */
  readonly deleting?: boolean;
}

export type ImportRequest = Input & ImportOptions;

export interface ImportResult {
  readonly counts: Counts;
  readonly findings: Findings;
  /** Its number in the history. There is none unless something was saved. */
  readonly change?: number;
}

class Undo extends Error {}

/** Applies a file as one change. With any error among the findings, nothing is saved. */
export async function runImport(operator: Operator, request: ImportRequest): Promise<ImportResult> {
  const { file, dryRun } = request;
  const findings = new Findings(file);
  const importer = new Importer(operator, findings, request);
  const { counts } = importer;
  try {
    // The file is read before the write lock is taken.
    const apply = await read(importer, request);
    return transact(operator, printable(`Import of ${basename(file)}.`), (transaction) => {
      inBulk(operator.store, apply);
      if (findings.errors === 0) transaction.runFinalChecks();
      if (dryRun || findings.errors > 0) throw new Undo();
      return { counts, findings, change: transaction.number };
    });
  } catch (thrown) {
    if (thrown instanceof Undo) return { counts, findings };
    throw thrown;
  } finally {
    importer.close();
  }
}

/** Gives the work that applies the file. */
async function read(importer: Importer, request: ImportRequest): Promise<() => void> {
  const { file, table, decisionTable, deleting = false } = request;
  if (decisionTable !== undefined) {
    const { importDecisionTable } = await import("./decision-table.ts");
    return importDecisionTable(importer, request, decisionTable);
  }
  if (table !== undefined) {
    return (await import("./import-table.ts")).importTable(importer, request, table, deleting);
  }
  if (isWorkbook(request)) throw new Refusal(notBundle({ file }));
  const text = wholeText(request, importer.findings);
  if (!/\S/.test(text)) throw new Refusal(emptyFile({ file }));
  return importBundle(importer, text, deleting);
}
