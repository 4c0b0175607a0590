import { choiceField } from "../src/model/field.ts";
import { findNamed } from "../src/model/mapping.ts";
import { Refusal, type Problem } from "../src/model/message.ts";
import * as say from "../src/model/messages/setup.ts";
import { parametersKind, type Parameters } from "../src/records/kinds/parameters.ts";
import { rehearse } from "../src/records/rehearsal.ts";
import type { Typed } from "../src/ui/form/form.tsx";
import { Prompt } from "../src/ui/parts/prompt.tsx";
import { problemsOf } from "../src/ui/stack.ts";
import type { Launch } from "../src/launcher/launcher.ts";
import { adapt } from "../src/forms/adapt.ts";
import { describeProgram } from "../src/records/describe.ts";
import { maintain } from "../src/forms/maintain.ts";
import { recordsOf } from "../src/forms/records.ts";

const declaration = choiceField(
  "Declaration Type",
  "S, or blank: a single field. A data structure cannot be mapped.",
  { S: "Scalar" },
);

export default function entryParameterDefinitions(launch: Launch) {
  const { operator } = launch;
  const records = adapt(recordsOf(operator, parametersKind), {
    read: readLines,
    show: ({ values, lines }) => ({
      values,
      lines: lines.map((line) => ({ ...line, declaration: "S" })),
    }),
  });

  /** Dcl Typ is the form's own field. A bad one is refused with whatever else the rules find. */
  function scalarsOnly<T>({ lines }: Typed, save: () => T): T {
    const [first, ...rest] = lines.flatMap(({ declaration = "" }, line): Problem[] =>
      /^S?$/.test(declaration) ? [] : [{ ...say.scalarsOnly(), field: "declaration", line }],
    );
    if (!first) return save();
    try {
      rehearse(operator, save);
    } catch (thrown) {
      rest.push(...problemsOf(thrown));
    }
    throw new Refusal(first, rest);
  }

  return maintain(launch, parametersKind, {
    fields: { program: parametersKind.fields.program },
    records: {
      ...records,
      add: (typed, stop) => scalarsOnly(typed, () => records.add(typed, stop)),
      change: (before, typed, stop) =>
        scalarsOnly(typed, () => records.change(before, typed, stop)),
    },
    layout: (form) => [
      <Prompt
        input={form.input("program")}
        note={describeProgram(operator.store, form.value("program"))}
      />,
    ],
    lines: {
      fields: { ...parametersKind.lineFields, declaration },
      columns: [
        { heading: "Seq#", width: 4, field: "sequence" },
        { heading: "Parameter\nField Name", width: 14, grows: true, field: "name" },
        { heading: "Dcl\nTyp", width: 3, field: "declaration" },
        { heading: "Description", width: 24, grows: true, field: "description" },
        { heading: "Dta\nTyp", width: 3, field: "type" },
        { heading: "Len", width: 6, field: "length" },
        { heading: "Dec", width: 3, field: "decimals" },
        { heading: "Adj", width: 3, field: "adjust" },
        { heading: "Opt", width: 3, field: "optional" },
        { heading: "Val\nReq", width: 3, field: "valueRequired" },
      ],
    },
  });
}

/** A blank sequence removes a stored line, but a new line that has none goes to the end. */
function readLines({ values, lines }: Typed, before?: Parameters): Typed {
  let last = Math.max(0, ...lines.map(({ sequence }) => Number(sequence) || 0));
  const numbered = lines.map((typed) => {
    const isNew = typed.name && !findNamed(before?.lines ?? [], typed.name.trim());
    return isNew && !typed.sequence ? { ...typed, sequence: String(++last) } : typed;
  });
  // Keeping the fingerprint of the last build is how P98016B sees that the list was corrected.
  return { values: { ...values, built: before?.built ?? "" }, lines: numbered };
}
