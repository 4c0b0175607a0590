import * as say from "../src/model/messages/logic.ts";
import { denial } from "../src/records/authority.ts";
import { describeProgram } from "../src/records/describe.ts";
import * as dictionary from "../src/records/dictionary.ts";
import { ruleKind, type Rule } from "../src/records/kinds/rule.ts";
import { eventExtensions } from "../src/store/tables/event-extensions.ts";
import { mayDiscard } from "../src/ui/common-actions.ts";
import type { Maintenance } from "../src/ui/form/maintenance.tsx";
import { Prompt } from "../src/ui/parts/prompt.tsx";
import type { Launch } from "../src/launcher/launcher.ts";
import { maintain } from "../src/forms/maintain.ts";
import { RuleEditor } from "../src/logic/rule-editor.tsx";
import { storedExamples } from "../src/logic/rule-examples.ts";
import { offerWord } from "../src/logic/rule-help.ts";
import { describeStanding, RuleRecords } from "../src/logic/rule-records.ts";
import { Trying } from "../src/logic/trying.tsx";
import type { Lookup } from "./windows/lookup.ts";
import { needed } from "./windows/lookups.ts";

export default function extensionLogic(launch: Launch) {
  const { operator, launcher } = launch;
  const { store } = operator;
  const records = new RuleRecords(operator);
  const key = () => ({ program: form.value("program"), extension: form.value("extension") });
  const firstRow = () => eventExtensions.where(store, key(), 1)[0];
  const help: Lookup = (_, input) => offerWord(launch, form, editor, input);

  async function otherVersion() {
    form.require("inquire");
    const other = ruleKind.read(store, { ...key(), stage: form.value("stage") ? "" : "TRIAL" });
    if (!other) return form.say(say.noTrialVersion(key()));
    if (await mayDiscard(form)) form.present(other);
  }

  function putOnTrial() {
    const { record, message, warnings } = records.tryOut(form.record, form.typed);
    form.present(record);
    form.action.value = "C";
    form.say(...warnings, message);
  }

  function openEvents() {
    needed((name) => form.value(name), "extension");
    const row = firstRow();
    const tied = row && { event: row.event, data: row.data };
    return launcher.launch("P98X01", {
      key: { ...key(), ...(tied ?? { action: "A" }) },
      enters: row ? 1 : 0,
      prepare: (panel) => row ?? panel.editor.moveTo(panel.locate("event")),
    });
  }

  const form: Maintenance<Rule> = maintain(launch, ruleKind, {
    fields: { ...ruleKind.fields, description: dictionary.description },
    records,
    windows: { operation: help, expression: help },
    layout: () => [
      <Prompt input={form.input("program")} note={describeProgram(store, form.value("program"))} />,
      <>
        <Prompt input={form.input("extension")} span={34} />
        <Prompt input={form.input("description")} lead={13} />
      </>,
      <Prompt
        input={form.input("stage")}
        note={`     ${describeStanding(operator, { ...key(), stage: form.value("stage") })}`}
      />,
    ],
    lines: { columns: [], own: (owner, blankLine) => new RuleEditor(owner, blankLine) },
    actions: () => [
      ...trying.actions(),
      {
        ...{ key: "F13", label: "Save it on trial", short: "Trial", changes: true },
        ...{ unavailable: denial(operator, "change", ruleKind), run: putOnTrial },
      },
      { key: "F14", label: "Tie it to an event (P98X01)", short: "Events", run: openEvents },
      { key: "F4", label: "The rule, or its version on trial", run: otherVersion },
      { key: "F16", label: "Decision tables (P98X14)", run: () => launcher.launch("P98X14") },
      ...editor.actions(),
    ],
  });
  const editor = form.lines as RuleEditor;
  const trying = new Trying(launch, form, editor, {
    examples: storedExamples(operator, key),
    start: () => ({ data: firstRow()?.data ?? "" }),
    condition() {
      const [one = "", ...others] = new Set(
        eventExtensions.where(store, key()).map((row) => row.condition),
      );
      return others.length === 0 ? one : "";
    },
  });
  return form;
}
