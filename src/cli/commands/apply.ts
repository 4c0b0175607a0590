import { applyFolder, type Applied } from "../../folders/apply.ts";
import { schemaText } from "../../folders/schema.ts";
import { wrongUsage } from "../../model/messages/commands.ts";
import * as say from "../../model/messages/folders.ts";
import { describeCounts, describeStep, reportStep } from "../../transfer/describe.ts";
import type { StepReport } from "../../transfer/describe.ts";
import type { Counts } from "../../transfer/importer.ts";
import { defineCommand, jsonFlag, UsageError } from "../command.ts";
import { print, printJson, tell } from "../output.ts";
import { stream } from "../stream.ts";

export default defineCommand({
  flags: {
    check: { help: "Save nothing, and exit with 1 if there is anything to do" },
    force: { help: "Overwrite what operators have changed since the last apply" },
    schema: { help: "Print the JSON Schema of the folder's YAML files" },
    json: jsonFlag,
  },
  details: [
    "It registers, compiles, builds parameters and imports, as one change or not at all. What an",
    "earlier apply added and DIR no longer has is deleted. Options 20 and 21 hold unless DIR pins them.",
  ].join("\n"),
  async run([folder], { check, force, schema, json }, context) {
    if (schema && folder === undefined) return stream([schemaText()]);
    if (schema || folder === undefined) throw new UsageError(wrongUsage({ usage: "apply DIR" }));
    const applied = await applyFolder(context.operator, folder, { check, force });
    const { errors } = applied.findings;
    const changes = errors > 0 && !check ? [] : applied.steps.map(reportStep);
    const counts = countsOf(changes, applied);
    if (json) printJson(asJson(applied, counts, changes));
    else if (changes.length > 0) print(...changes.flatMap(describeStep));
    tell(...applied.findings.located());
    if (errors > 0) tell(say.refused({ folder, errors }));
    else if (changes.length === 0) tell(say.nothingToApply({ folder }));
    else tell((check ? say.wouldApply : say.applied)({ folder, counts: describeCounts(counts) }));
    return errors > 0 || (check && changes.length > 0) ? 1 : 0;
  },
});

function countsOf(changes: readonly StepReport[], { unchanged }: Applied): Counts {
  const count = (wanted: string) => changes.filter(({ action }) => action === wanted).length;
  return { added: count("add"), changed: count("change"), deleted: count("delete"), unchanged };
}

function asJson({ change, findings }: Applied, counts: Counts, changes: readonly StepReport[]) {
  const [errors, warnings] = ["error", "warning"].map((wanted) =>
    findings
      .all()
      .filter(({ severity }) => severity === wanted)
      .map(({ file, line, field, number, text }) => ({ file, line, field, number, text })),
  );
  return { change: change ?? null, ...counts, changes, errors, warnings };
}
