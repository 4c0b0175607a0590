import type { Field } from "../model/field.ts";
import { denial, requireAuthority } from "../records/authority.ts";
import type { Draft, Line, RecordKind } from "../records/kind.ts";
import type { Operator } from "../records/operator.ts";
import { add, change, inquire, remove } from "../records/records.ts";
import { rehearse } from "../records/rehearsal.ts";
import type { Typed } from "../ui/form/form.tsx";
import type { Values } from "../ui/form/lines.tsx";
import type { Records } from "../ui/form/records.ts";

type Fields = Readonly<Record<string, Field | undefined>>;

/** Values as they are typed. A zero that a blank stands for is shown as a blank. */
export function asText(values: object, fields: Fields = {}): Values {
  const entries = Object.entries(values as Line).filter(([name]) => name !== "lines");
  return Object.fromEntries(
    entries.map(([name, value]) => [
      name,
      value === 0 && fields[name]?.fallback === 0 ? "" : String(value),
    ]),
  );
}

/** A kind of record, through its rules, as a maintenance form wants it. */
export function recordsOf<R extends object>(operator: Operator, kind: RecordKind<R>): Records<R> {
  const { store } = operator;
  const fields = kind.fields as Fields;
  const draftOf = ({ values, lines }: Typed) => ({ ...values, lines }) as Draft<R>;
  return {
    key: kind.key,
    inquire: (typed) => inquire(operator, kind, draftOf(typed)),
    add: (typed, stopOnWarning) => add(operator, kind, draftOf(typed), { stopOnWarning }),
    change: (before, typed, stopOnWarning) =>
      change(operator, kind, before, draftOf(typed), { stopOnWarning }),
    checkRemove: (before) => rehearse(operator, () => remove(operator, kind, before)),
    remove: (before) => remove(operator, kind, before),
    step(step, { values }) {
      requireAuthority(operator, "inquire", kind);
      const typed = kind.key.map((name) => values[name]?.trim() ?? "");
      const fromEnd = step === "first" || step === "last" || typed.join("") === "";
      const after = typed.map((text, index) =>
        fields[kind.key[index] ?? ""]?.numeric ? Number(text) || 0 : text,
      );
      const backwards = step === "last" || (step === "previous" && !fromEnd);
      const [key] = kind.keys(store, { after: fromEnd ? undefined : after, backwards, limit: 1 });
      return key && kind.read(store, key as Partial<R>);
    },
    show(record) {
      const { lines = [] } = record as { lines?: Line[] };
      return {
        values: asText(record, fields),
        lines: lines.map((line) => asText(line, kind.lineFields)),
      };
    },
    denial: (right) => denial(operator, right, kind),
  };
}
