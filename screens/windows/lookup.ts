import { requireAuthority } from "../../src/rules/authority.ts";
import type { Line } from "../../src/rules/kind.ts";
import type { Store } from "../../src/store/store.ts";
import type { Query, Table } from "../../src/store/table.ts";
import { pad } from "../../src/terminal/width.ts";
import type { Input } from "../../src/ui/input.ts";
import type { Source } from "../../src/ui/pager.ts";
import type { Launch } from "../launcher.ts";
import { tableSource } from "../parts/sources.ts";

/** The value that another field of the screen has now. */
export type Sibling = (name: string) => string;

/** An F1 window: gives the value that was selected for an input. */
export type Lookup = (
  launch: Launch,
  input: Input,
  sibling: Sibling,
) => Promise<string | undefined>;

export interface LookupDefinition<Row> {
  readonly id?: string;
  readonly title: string;
  /** It may throw a Refusal, to ask for another field first. */
  source(store: Store, sibling: Sibling): Source<Row>;
  value(row: Row): string;
  describe(row: Row, store: Store): string;
  /** Cells for the value. The default is 10. */
  readonly valueWidth?: number;
}

/** What a window shows needs inquire authority for the program that it is opened from. */
export function lookup<Row>(definition: LookupDefinition<Row>): Lookup {
  const { id, title, valueWidth = 10 } = definition;
  return async ({ operator, stack, program }, input, sibling) => {
    const { store } = operator;
    requireAuthority(operator, "inquire", { program });
    const { select } = await import("../../src/ui/windows/select.tsx");
    const row = await select(stack, {
      id,
      title,
      help: input.field.help,
      width: valueWidth + 32,
      source: definition.source(store, sibling),
      text: (each) =>
        `${pad(definition.value(each), valueWidth)} ${definition.describe(each, store)}`,
    });
    return row === undefined ? undefined : definition.value(row);
  };
}

/** A window on a table's codes and their descriptions. */
export function tableLookup<Row extends Line & { description: string }>(
  heading: { readonly id?: string; readonly title: string },
  table: Table<Row>,
  column: keyof Row & string,
  query?: (sibling: Sibling) => Query<Row>,
): Lookup {
  return lookup<Row>({
    ...heading,
    source: (store, sibling) => tableSource(store, table, query?.(sibling)),
    value: (row) => String(row[column]),
    describe: (row) => row.description,
  });
}
