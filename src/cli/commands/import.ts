import { toJson } from "../../model/json.ts";
import { printable } from "../../model/message.ts";
import { flagsExclude } from "../../model/messages/commands.ts";
import * as say from "../../model/messages/transfer.ts";
import { Spool } from "../../store/spool.ts";
import { batches } from "../../transfer/batches.ts";
import { describeCounts, describeStep, reportStep } from "../../transfer/describe.ts";
import type { StepReport } from "../../transfer/describe.ts";
import type { Step } from "../../transfer/importer.ts";
import { runImport, type ImportResult } from "../../transfer/run-import.ts";
import { defineCommand, jsonFlag, UsageError } from "../command.ts";
import { tell } from "../output.ts";
import { showProgress } from "../progress.ts";
import { stream } from "../stream.ts";
import { readInput } from "../transfer-files.ts";

export default defineCommand({
  flags: {
    table: { value: "TABLE", help: "FILE is CSV or a workbook, with rows of this table" },
    decisionTable: { value: "NAME", help: "FILE is CSV or a workbook, and replaces this table" },
    encoding: { value: "NAME", help: "FILE's code page, so that it is not guessed" },
    sheet: { value: "NAME", help: "Which of a workbook's sheets" },
    dryRun: { help: "Show the adds, changes and deletes, and save nothing" },
    delete: { help: "Also delete what the file covers and does not have" },
    json: jsonFlag,
  },
  details: [
    "FILE may be - for stdin. It passes the same edits and authority as the screens, and is applied",
    "as one change that can be reverted, or not at all.",
  ].join("\n"),
  async run([name = ""], flags, { operator }) {
    const { table, decisionTable, encoding, sheet, dryRun, delete: deleting, json } = flags;
    if (table !== undefined && decisionTable !== undefined) {
      throw new UsageError(flagsExclude({ first: "table", second: "decision-table" }));
    }
    const steps = new Spool<StepReport>();
    const step = dryRun || json ? (each: Step) => steps.add(reportStep(each)) : undefined;
    const progress = showProgress(dryRun ? "Checking" : "Importing");
    const request = {
      ...(await readInput(name)),
      encoding,
      sheet,
      table,
      decisionTable,
      dryRun,
      deleting,
      step,
      progress: progress.update,
    };
    const result = await runImport(operator, request).finally(progress.clear);

    const failed = result.findings.errors > 0;
    const made = batches(failed ? [] : steps.drain(), 1000);
    await stream(json ? asJson(result, made) : asText(made));
    for (const some of batches(result.findings.located(), 1000)) tell(...some);
    tell(outcome(result, dryRun));
    return failed ? 1 : 0;
  },
});

function* asText(steps: Iterable<StepReport[]>) {
  for (const some of steps) yield `${some.flatMap(describeStep).map(printable).join("\n")}\n`;
}

/** The list of changes is as long as the file, so it is written a part at a time. */
function* asJson({ counts, findings, change }: ImportResult, steps: Iterable<StepReport[]>) {
  const [errors, warnings] = ["error", "warning"].map((wanted) =>
    findings
      .inLineOrder()
      .filter(({ severity }) => severity === wanted)
      .map(({ line, field, number, text }) => ({ line, field, number, text })),
  );
  const done = findings.errors > 0 ? { added: 0, changed: 0, deleted: 0, unchanged: 0 } : counts;
  const whole = toJson({ change: change ?? null, ...done, changes: [], errors, warnings }, 2);
  const list = whole.indexOf("[") + 1;
  yield whole.slice(0, list);
  let comma = "";
  for (const some of steps) {
    yield comma + toJson(some, 2).slice(1, -2).replaceAll("\n", "\n  ");
    comma = ",";
  }
  yield `${comma && "\n  "}${whole.slice(list)}\n`;
}

function outcome({ counts, findings: { file, errors } }: ImportResult, dryRun: boolean) {
  if (errors > 0) return say.refused({ file, errors });
  if (counts.added + counts.changed + counts.deleted === 0) return say.nothingToImport({ file });
  return (dryRun ? say.previewed : say.imported)({ file, counts: describeCounts(counts) });
}
