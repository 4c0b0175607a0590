import type { ReactNode } from "react";
import type { Severity } from "../../model/message.ts";
import type { Action } from "../action.ts";
import type { Input } from "../input.ts";
import type { Source } from "../pager.ts";
import type { Column } from "../parts/columns.ts";
import type { List } from "./list.tsx";
import type { Option } from "./options.ts";

export type ListColumn<Row> = Column & { readonly text: (row: Row) => string };

export interface ListDefinition<Row> {
  readonly id: string;
  readonly title: string;
  readonly filters?: readonly Input[];
  /** The rows above the list, one item each. */
  heading?(list: List<Row>): ReactNode[];
  /** What stands on the row between those and the list, which is otherwise blank. */
  underHeading?(list: List<Row>): ReactNode;
  /** The rows for the filters as they are now. It runs each time that they are entered. */
  source(list: List<Row>): Source<Row> | Promise<Source<Row>>;
  readonly columns: readonly ListColumn<Row>[];
  /** The columns of a terminal that has 132 or more. */
  readonly wide?: readonly ListColumn<Row>[];
  /** Makes a row look like an error or a warning. */
  tone?(row: Row): Severity | undefined;
  /** Words under the rows. */
  footnote?(): string;
  /**
   * Makes the list live. True when the rows may have changed since it was last asked. It is given
   * those that are in view or have an option typed.
   */
  follow?(inUse: readonly Row[]): boolean;
  /** Whatever in a live list's heading can change by itself. */
  status?(): unknown;
  /** The lines that F4 unfolds under each row. */
  readonly detail?: { readonly rows: number; lines(row: Row, width: number): string[] };
  /** What stands in for the rows when there are none. */
  readonly empty?: string | ((narrowed: boolean) => string | undefined);
  options?(list: List<Row>): Option<Row>[];
  actions?(list: List<Row>): Action[];
  /** What Enter does on a row when no option is typed. */
  primary?(list: List<Row>): Option<Row> | undefined;
  unsaved?(): boolean;
}
