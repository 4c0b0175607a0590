import { Box } from "ink";
import { momentsOf } from "../src/extending/moments.ts";
import { workbenchPrograms } from "../src/model/programs.ts";
import { describeCondition, describeProgram } from "../src/records/describe.ts";
import { ruleKind } from "../src/records/kinds/rule.ts";
import { exportedItems } from "../src/store/tables/exported-items.ts";
import { programs } from "../src/store/tables/programs.ts";
import { standard, type Action } from "../src/ui/action.ts";
import { Prompt, Shown } from "../src/ui/parts/prompt.tsx";
import type { Launch } from "../src/launcher/launcher.ts";
import { newExtensionFields } from "../src/logic/new-extension-fields.ts";
import { NewExtension } from "../src/logic/new-extension.tsx";
import { RuleEditor } from "../src/logic/rule-editor.tsx";
import { offerWord } from "../src/logic/rule-help.ts";
import { Trying } from "../src/logic/trying.tsx";
import { editingDenial, editMember } from "../src/reports/editing.ts";
import { codeWindow, type Lookup } from "./windows/lookup.ts";
import { lookups, needed } from "./windows/lookups.ts";

/** An application passes `field`, `action`, and its variables as `now.NAME` and `before.NAME`. */
export default function newExtension(launch: Launch) {
  const { operator, attributes } = launch;
  const { store } = operator;
  const { field = "" } = attributes;
  const passed = (prefix: string) =>
    Object.fromEntries(
      Object.entries(attributes).flatMap(([name, value]) =>
        name.startsWith(prefix) ? [[name.slice(prefix.length), value]] : [],
      ),
    );

  const help: Lookup = (_, input) => offerWord(launch, form, form.rule, input, field);
  const windows: Record<string, Lookup | undefined> = {
    ...{ program: lookups.program, calls: lookups.calls, condition: lookups.condition },
    ...{ operation: help, expression: help },
    when: codeWindow("When", (_, sibling) =>
      momentsOf(store, needed(sibling, "program"), field).map(({ words, event }) => [words, event]),
    ),
  };

  /** A call that is being changed keeps its program, its event and its name. */
  function identity(name: "program" | "when" | "extension", note = "", width?: number) {
    const input = form.input(name);
    if (!form.stored) return <Prompt input={input} note={note} width={width} />;
    return (
      <Shown label={input.field.label} value={`${input.value.padEnd(width ?? 10)}  ${note}`} />
    );
  }

  function cursorField() {
    const name = form.value("program") === attributes.program ? field : "";
    const item = exportedItems.find(store, { program: attributes.program, itemType: "V", name });
    const value = `${name.padEnd(10)}  ${item?.description}, now ${passed("now.")[name]?.trim() || "blank"}`;
    return item ? [<Shown label="Field" value={value} />] : [];
  }

  function editing(): Action[] {
    const called = programs.find(store, { program: form.value("calls") });
    if (!called?.language) return [];
    const run = async () => {
      const message = await editMember(launch, called);
      await form.followParameters();
      form.say(message);
    };
    const label = "Edit the called program in $EDITOR";
    const unavailable = editingDenial(operator);
    return [{ key: "F6", label, short: "Edit", changes: true, unavailable, run }];
  }

  const form: NewExtension = new NewExtension(launch, {
    id: "P98XNE",
    title: workbenchPrograms.P98XNE,
    fields: newExtensionFields,
    lines: {
      ...{ columns: [], fields: ruleKind.lineFields ?? {} },
      own: (owner, blankLine) => new RuleEditor(owner, blankLine),
    },
    window(name) {
      const window = windows[name];
      return window && ((input) => window(launch, input, (sibling) => form.value(sibling)));
    },
    left: (_, input) => form.leave(input),
    layout() {
      const { event = "", data = [] } = form.moment ?? {};
      const [condition, calls] = [form.value("condition"), form.value("calls")];
      return [
        identity("program", describeProgram(store, form.value("program"))),
        ...cursorField(),
        identity("when", `${event} ${data.join(", ")}`, 34),
        <Prompt
          input={form.input("condition")}
          note={condition ? describeCondition(store, condition) : "Everyone"}
        />,
        <>
          <Prompt input={form.input("state")} span={34} />
          <Prompt input={form.input("sequence")} lead={13} />
        </>,
        <Prompt
          input={form.input("calls")}
          note={calls ? describeProgram(store, calls) : "None: the logic is the rule below"}
        />,
        <>
          <Box width={34}>{identity("extension")}</Box>
          <Prompt input={form.input("description")} lead={13} />
        </>,
      ];
    },
    actions: () => [
      standard("save", () => form.enter(), { short: "Save" }),
      ...(form.lines === form.rule ? [...trying.actions(), ...form.rule.actions()] : editing()),
    ],
  });
  const trying = new Trying(launch, form, form.rule, {
    examples: form.examples,
    start: () => ({
      values: passed("now."),
      before: passed("before."),
      data: form.moment?.data[0] ?? "",
    }),
    condition: () => form.value("condition"),
  });
  return form;
}
