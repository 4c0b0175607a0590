import { nameIn } from "../../src/model/text.ts";
import { requireAuthority } from "../../src/records/authority.ts";
import type { Line } from "../../src/records/kind.ts";
import type { Store } from "../../src/store/store.ts";
import type { Query, Table } from "../../src/store/table.ts";
import type { Input, InputHooks } from "../../src/ui/input.ts";
import type { Source } from "../../src/ui/pager.ts";
import { chooseValue, codeList, type Code, type ValueList } from "../../src/ui/windows/codes.ts";
import type { Launch } from "../../src/launcher/launcher.ts";
import { mayTake, type Step } from "../../src/launcher/steps/steps.ts";
import { tableSource } from "../../src/lists/sources.ts";

/** The value that another field of the screen has now. */
export type Sibling = (name: string) => string;

/** An F1 window: gives the value that was selected for an input. */
export type Lookup = (
  launch: Launch,
  input: Input,
  sibling: Sibling,
) => Promise<string | undefined>;

interface Heading {
  readonly id?: string;
  readonly title: string;
  /** What F8 does, to add a record of that name. */
  readonly adds?: (name: string, sibling: Sibling) => Step;
}

interface LookupDefinition<Row> extends Heading {
  /** It may throw a Refusal, to ask for another field first. */
  source(store: Store, sibling: Sibling): Source<Row>;
  value(row: Row): string;
  describe(row: Row, store: Store): string;
}

/** What a window shows needs inquire authority for the program that it is opened from. */
function guardedWindow<Row>(
  list: (store: Store, sibling: Sibling) => ValueList<Row>,
  adds?: Heading["adds"],
): Lookup {
  return async (launch, input, sibling) => {
    const { operator, stack, program } = launch;
    requireAuthority(operator, "inquire", { program });
    const values = list(operator.store, sibling);
    const mayAdd = adds && mayTake(launch, adds("", sibling));
    const add = mayAdd ? (name: string) => adds(name, sibling).run(launch) : undefined;
    return chooseValue(stack, input, { ...values, add });
  };
}

export function lookup<Row>(definition: LookupDefinition<Row>): Lookup {
  return guardedWindow<Row>(
    (store, sibling) => ({
      ...definition,
      source: definition.source(store, sibling),
      describe: (row) => definition.describe(row, store),
    }),
    definition.adds,
  );
}

/** A window on codes that are in no one table. */
export function codeWindow(
  title: string,
  codes: (store: Store, sibling: Sibling) => readonly Code[],
): Lookup {
  return guardedWindow((store, sibling) => codeList(title, codes(store, sibling)));
}

/** The hooks that give an input a window. A sibling that holds a pattern counts as blank. */
export function withWindow(
  launch: Launch,
  window: Lookup | undefined,
  siblings: () => readonly Input[] = () => [],
): InputHooks {
  const sibling = (name: string) =>
    nameIn(siblings().find((each) => each.name === name)?.value ?? "");
  return { window: window && ((input) => window(launch, input, sibling)) };
}

/** A window on a table's codes and their descriptions. */
export function tableLookup<Row extends Line & { description: string }>(
  heading: Heading,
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
