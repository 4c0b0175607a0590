import type { ReactNode } from "react";
import type { Field } from "../model/field.ts";
import { workbenchPrograms } from "../model/programs.ts";
import type { RecordKind } from "../records/kind.ts";
import { standard, type Action } from "../ui/action.ts";
import type { LinesLayout } from "../ui/form/lines.tsx";
import { Maintenance, type MaintenanceDefinition } from "../ui/form/maintenance.tsx";
import type { Input, Prompted } from "../ui/input.ts";
import type { Launch } from "../launcher/launcher.ts";
import type { Lookup } from "../../screens/windows/lookup.ts";
import { codeLookup, lookups } from "../../screens/windows/lookups.ts";
import { openHistory } from "./history.ts";
import { recordsOf } from "./records.ts";

/** What a maintenance screen says for itself. The kind of record supplies the rest. */
interface Maintained<R> extends Partial<
  Pick<MaintenanceDefinition<R>, "fields" | "records" | "groups">
> {
  layout(form: Maintenance<R>): ReactNode[];
  readonly lines?: LinesLayout & { readonly fields?: Readonly<Record<string, Prompted>> };
  /** F1 windows by field, beside the shared ones and those for user defined codes. */
  readonly windows?: Readonly<Record<string, Lookup | undefined>>;
  actions?(form: Maintenance<R>): Action[];
}

/** The standard form for a kind of record: action codes, toolbar, windows, where-used and history. */
export function maintain<R extends object>(
  launch: Launch,
  kind: RecordKind<R>,
  screen: Maintained<R>,
): Maintenance<R> {
  const { operator, stack } = launch;
  const windows: Readonly<Record<string, Lookup | undefined>> = { ...lookups, ...screen.windows };
  async function whereUsed(form: Maintenance<R>) {
    const window = await import("../../screens/windows/where-used.ts");
    const message = await window.whereUsed(launch, kind, form.inquired());
    if (message) form.say(message);
  }

  return new Maintenance<R>(stack, {
    id: kind.program,
    title: workbenchPrograms[kind.program],
    fields: kind.fields,
    records: recordsOf(operator, kind),
    ...screen,
    lines: screen.lines && {
      fields: kind.lineFields ?? {},
      ...screen.lines,
    },
    window(name, field) {
      const { codes } = field as Partial<Field>;
      const window = windows[name] ?? (codes ? codeLookup(codes) : undefined);
      return (
        window &&
        ((input, form) => window(launch, input, (sibling) => siblingOf(form, input, sibling)))
      );
    },
    actions: (form) => [
      ...(screen.actions?.(form) ?? []),
      standard("whereUsed", () => whereUsed(form)),
      standard("history", () => openHistory(launch, kind, form.inquired())),
    ],
  });
}

/** A field on the input's own line comes before one of the heading. */
function siblingOf<R>(form: Maintenance<R>, input: Input, name: string): string {
  const line = form.lines?.at(form.lines.indexOf(input));
  return (line?.[name] ?? form.inputs[name])?.value.trim() ?? "";
}
