import { findNamed } from "../src/model/mapping.ts";
import { Refusal, refuseAny, type Problem } from "../src/model/message.ts";
import * as say from "../src/model/messages/maintenance.ts";
import { required } from "../src/model/messages/records.ts";
import { noEntryParameters, parameterNotMapped } from "../src/model/messages/setup.ts";
import { requireAuthority } from "../src/records/authority.ts";
import { mappingKind, type Mapping } from "../src/records/kinds/mapping.ts";
import { entryParameters, type EntryParameter } from "../src/store/tables/parameters.ts";
import type { Typed } from "../src/ui/form/form.tsx";
import type { Values } from "../src/ui/form/lines.tsx";
import type { Maintenance } from "../src/ui/form/maintenance.tsx";
import { Prompt } from "../src/ui/parts/prompt.tsx";
import { problemsOf } from "../src/ui/stack.ts";
import type { Launch } from "../src/launcher/launcher.ts";
import { adapt } from "../src/forms/adapt.ts";
import { alignedType, describeProgram } from "../src/records/describe.ts";
import { mayTake, steps } from "../src/launcher/steps/steps.ts";
import { maintain } from "../src/forms/maintain.ts";
import { recordsOf } from "../src/forms/records.ts";
import type { Lookup } from "./windows/lookup.ts";
import { exportedVariables } from "./windows/P98XSXW.ts";

export default function mappingValues(launch: Launch) {
  const { operator, launcher } = launch;
  const { store } = operator;
  const parametersOf = (program = "") => entryParameters.where(store, { program });
  const about = (text: (parameter: EntryParameter) => string) => (line: Values) => {
    const [parameter] = entryParameters.where(store, {
      program: form.value("calls"),
      name: line.parameter,
    });
    return parameter?.type ? text(parameter) : "";
  };

  function inSequence({ values, lines }: Typed): Typed {
    const parameters = parametersOf(values.calls);
    const sequence = (line: Values) => findNamed(parameters, line.parameter ?? "")?.sequence ?? 0;
    return { values, lines: lines.toSorted((a, b) => sequence(a) - sequence(b)) };
  }

  function calledProgram(): string {
    if (form.value("calls")) return form.value("calls");
    throw new Refusal({ ...required(mappingKind.fields.calls), field: "calls" });
  }

  /** F6. Parameters that were never built are built first. What is typed for one stays. */
  async function loadParameters() {
    requireAuthority(operator, "inquire", mappingKind);
    const calls = calledProgram();
    const building = steps.parameters(calls);
    if (parametersOf(calls).length === 0 && launch.stack.hasKeys(2) && mayTake(launch, building)) {
      await building
        .run(launch)
        .catch((thrown: unknown) =>
          refuseAny(problemsOf(thrown).map((problem) => ({ ...problem, field: "calls" }))),
        );
    }
    const parameters = parametersOf(calls);
    if (parameters.length === 0)
      throw new Refusal({ ...noEntryParameters({ calls }), field: "calls" });
    const typed = form.typed.lines.map((line) => ({ ...line, name: line.parameter ?? "" }));
    form.lines?.load(
      parameters.map(({ name, optional }): Values => {
        const unmapped: Values = optional === "Y" ? {} : { io: "I", valueType: "I" };
        return { ...(findNamed(typed, name) ?? unmapped), parameter: name };
      }),
    );
    form.editor.moveTo(form.lines?.reveal(0));
    form.say(say.parametersLoaded({ calls }));
  }

  const chooseVariable: Lookup = async (...opened) => {
    const name = await exportedVariables(...opened);
    const valueType = form.lines?.at(form.currentLine)?.valueType;
    if (name !== undefined && valueType) valueType.value = "V";
    return name;
  };

  const form: Maintenance<Mapping> = maintain(launch, mappingKind, {
    records: adapt(recordsOf(operator, mappingKind), {
      read: withoutUnmapped,
      show: inSequence,
      place: withRemedy,
    }),
    windows: { value: chooseVariable },
    layout: () => [
      <Prompt input={form.input("program")} note={describeProgram(store, form.value("program"))} />,
      <Prompt input={form.input("calls")} note={describeProgram(store, form.value("calls"))} />,
      <Prompt input={form.input("version")} />,
    ],
    lines: {
      fixed: true,
      columns: [
        {
          heading: "Seq",
          width: 3,
          align: "right",
          text: about(({ sequence }) => String(sequence)),
        },
        { heading: "Parameter", width: 12, grows: true, text: (line) => line.parameter ?? "" },
        { heading: "Type", width: 7, text: about(alignedType) },
        { heading: "I/O", width: 3, field: "io" },
        { heading: "Typ", width: 3, field: "valueType" },
        { heading: "Value", width: 22, grows: true, field: "value" },
        { heading: "Description", width: 22, grows: true, text: about(describeParameter) },
      ],
    },
    actions: () => [
      {
        key: "F5",
        label: "Entry parameters of the program to call",
        short: "Parameters",
        run: () => launcher.launch("P98016", { key: { program: calledProgram() } }),
      },
      {
        key: "F6",
        label: "Load the parameters, building them if need be",
        short: "Load Parameters",
        changes: true,
        run: loadParameters,
      },
    ],
  });
  return form;
}

/** A parameter that has no line has no field to mark, so the message says how it gets one. */
function withRemedy(problem: Problem): Problem {
  if (problem.number !== parameterNotMapped.number) return problem;
  return { ...problem, text: `${problem.text} F6 loads it.` };
}

/** A line with nothing typed on it leaves its parameter out, which an optional one allows. */
function withoutUnmapped({ values, lines }: Typed): Typed {
  return {
    values,
    lines: lines.map((line) => (line.io || line.valueType || line.value ? line : {})),
  };
}

function describeParameter({ description, optional, valueRequired }: EntryParameter): string {
  return `${optional === "Y" ? "(opt) " : valueRequired === "Y" ? "(req) " : ""}${description}`;
}
