// A decision table's way in from a file, and out to one.
import { existsSync } from "node:fs";
import { limits } from "../model/limits.ts";
import { Refusal, refuseAny } from "../model/message.ts";
import * as say from "../model/messages/logic.ts";
import { required } from "../model/messages/records.ts";
import { decisionTableKind, type TableRecord } from "../records/kinds/decision-table.ts";
import { columnsText } from "../store/tables/decision-tables.ts";
import { userChunks } from "../store/user-file.ts";
import { readTableSheet, writeTableSheet } from "../transfer/decision-table.ts";
import { Findings } from "../transfer/findings.ts";
import { replaceFile } from "../transfer/replace-file.ts";
import type { Action } from "../ui/action.ts";
import { mayDiscard } from "../ui/common-actions.ts";
import type { Maintenance } from "../ui/form/maintenance.tsx";
import { Input } from "../ui/input.ts";
import { Prompt } from "../ui/parts/prompt.tsx";
import { ask } from "../ui/windows/form.tsx";
import type { Launch } from "../launcher/launcher.ts";
import { needed } from "../../screens/windows/lookups.ts";

type TableForm = Maintenance<TableRecord>;

const text = (label: string, help: string) => ({ label, help, width: 1024, upper: false });
const fileField = text("File", "CSV, or a workbook that ends in .xlsx.");

export function fileActions(launch: Launch, form: TableForm): Action[] {
  const unavailable = launch.operator.remote ? say.noFilesOverSsh() : undefined;
  const common = { menu: "File", unavailable } as const;
  return [
    {
      ...{ ...common, key: "F13", label: "Import rows from a file", short: "Import" },
      ...{ changes: true, run: () => importRows(launch, form) },
    },
    {
      ...{ ...common, key: "F14", label: "Export the table to a file", short: "Export" },
      run: () => exportRows(launch, form),
    },
  ];
}

function fileNamed(input: Input): string {
  if (input.value.trim() === "") throw new Refusal({ ...required(fileField), field: "file" });
  return input.value.trim();
}

/** The rows only come onto the form, which is the preview: Enter then saves them. */
async function importRows({ operator, stack }: Launch, form: TableForm): Promise<void> {
  const name = needed((field) => form.value(field), "name");
  form.require("inquire");
  if (form.typed.lines.length > 0 && !(await mayDiscard(form))) return;
  const file = new Input("file", fileField);
  const encoding = new Input("encoding", text("Code Page", "Blank lets p98x work it out."));
  const sheet = new Input("sheet", text("Sheet", "Which of a workbook's sheets."));
  const read = await ask(stack, {
    title: `Import ${name}`,
    layout: () =>
      [file, encoding, sheet].map((each) => <Prompt input={each} lead={11} width={48} />),
    async accept() {
      const named = { encoding: encoding.value || undefined, sheet: sheet.value || undefined };
      const path = fileNamed(file);
      const input = { ...named, file: path, chunks: userChunks(path, limits.importBytes) };
      const findings = new Findings(path);
      const table = await readTableSheet(operator.store, name, input, findings);
      const found = findings.located();
      refuseAny(found.filter(({ severity }) => severity === "error"));
      return { ...table, found };
    },
  });
  if (!read) return;
  const { description } = form.typed.values;
  if (!form.onRecord) form.present(decisionTableKind.read(operator.store, { name }));
  const values = { name, columns: columnsText(read.columns) };
  form.fill({
    values: { ...values, description: description || form.value("description") },
    lines: read.rows.map((row) => row.values),
  });
  form.action.value = form.record ? "C" : "A";
  form.say(...read.found, say.tablePreviewed({ count: read.rows.length }));
}

async function exportRows({ stack }: Launch, form: TableForm): Promise<void> {
  const record = form.inquired();
  form.require("inquire");
  const input = new Input("file", fileField, `${record.name}.csv`);
  let warnedOf: string | undefined;
  const message = await ask(stack, {
    title: `Export ${record.name}`,
    layout: () => [<Prompt input={input} lead={11} width={48} />],
    async accept() {
      const file = fileNamed(input);
      if (existsSync(file) && warnedOf !== file) {
        warnedOf = file;
        throw new Refusal(say.replacesFile({ file }));
      }
      await replaceFile(file, await writeTableSheet(file, record));
      return say.tableWritten({ count: record.lines.length, file });
    },
  });
  if (message) form.say(message);
}
