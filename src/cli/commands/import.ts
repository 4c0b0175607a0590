import * as say from "../../model/messages/transfer.ts";
import { batches } from "../../transfer/batches.ts";
import { describeCounts, describeStep, reportStep } from "../../transfer/describe.ts";
import type { StepReport } from "../../transfer/describe.ts";
import type { Step } from "../../transfer/importer.ts";
import { runImport, type ImportResult } from "../../transfer/run-import.ts";
import { defineCommand, jsonFlag } from "../command.ts";
import { print, printJson, tell } from "../output.ts";
import { showProgress } from "../progress.ts";
import { readInput } from "../transfer-files.ts";

export default defineCommand({
  flags: {
    table: { value: "TABLE", help: "FILE is CSV with rows of this table" },
    encoding: { value: "NAME", help: "FILE's code page, if not Unicode or Windows-1252" },
    dryRun: { help: "Show the adds, changes and deletes, and save nothing" },
    delete: { help: "Also delete what the file covers and does not have" },
    json: jsonFlag,
  },
  details: [
    "FILE may be - for stdin. It passes the same edits and authority as the screens, and is applied",
    "as one change that can be reverted, or not at all.",
  ].join("\n"),
  async run([name = ""], { table, encoding, dryRun, delete: deleting, json }, { operator }) {
    const steps: StepReport[] = [];
    const step = dryRun || json ? (each: Step) => void steps.push(reportStep(each)) : undefined;
    const progress = showProgress(dryRun ? "Checking" : "Importing");
    const request = {
      ...(await readInput(name, encoding)),
      table,
      dryRun,
      deleting,
      step,
      progress: progress.update,
    };
    const result = await runImport(operator, request).finally(progress.clear);

    const failed = result.findings.errors > 0;
    if (json) printJson(asJson(result, failed ? [] : steps));
    else if (!failed) for (const some of batches(steps.flatMap(describeStep), 1000)) print(...some);
    for (const some of batches(result.findings.located(), 1000)) tell(...some);
    tell(outcome(result, dryRun));
    return failed ? 1 : 0;
  },
});

function asJson({ counts, findings, change }: ImportResult, changes: StepReport[]) {
  const [errors, warnings] = ["error", "warning"].map((wanted) =>
    findings
      .inLineOrder()
      .filter(({ severity }) => severity === wanted)
      .map(({ line, field, number, text }) => ({ line, field, number, text })),
  );
  const done = findings.errors > 0 ? { added: 0, changed: 0, deleted: 0, unchanged: 0 } : counts;
  return { change: change ?? null, ...done, changes, errors, warnings };
}

function outcome({ counts, findings: { file, errors } }: ImportResult, dryRun: boolean) {
  if (errors > 0) return say.refused({ file, errors });
  if (counts.added + counts.changed + counts.deleted === 0) return say.nothingToImport({ file });
  return (dryRun ? say.previewed : say.imported)({ file, counts: describeCounts(counts) });
}
