import { isDeepStrictEqual } from "node:util";
import type { Values } from "../model/declaration.ts";
import { Refusal } from "../model/message.ts";
import * as say from "../model/messages/applications.ts";
import { widthOf } from "../terminal/width.ts";
import { Input } from "../ui/input.ts";
import type { ListColumn } from "../ui/list/definition.ts";
import { listSource, type Source } from "../ui/pager.ts";
import type { Panel } from "../ui/panel.ts";
import { browse } from "../lists/browse.ts";
import { commandsOf, keyActions, selectionOption } from "./commands.ts";
import type { Column, ListDefinition } from "./definition.ts";
import { textOf, widthFor } from "./fields.tsx";
import type { Member } from "./member.ts";
import { rowsOf } from "./shape.ts";

/** A member's list, with its own options, then its extensions', then its browse links'. */
export function listOf(member: Member, definition: ListDefinition, title: string): Panel {
  const { fields } = member;
  const rows = new Rows(member, definition);
  const filters = Object.entries(fields.dictionary).map(([name, field]) => {
    const initial = textOf(member.variables[name], member.item(name));
    const hooks = { window: fields.window(name), left: () => member.leave(input) };
    const input: Input = new Input(name, field, initial, hooks);
    return input;
  });
  fields.tie(filters);

  const list = browse<Values>(member.launch, {
    title,
    filters,
    heading: () => fields.layout(),
    source: () => rows.filter(),
    columns: definition.columns.map((column) => {
      const { text, ...place } = columnOf(member, column);
      return { ...place, text: (row) => (rows.isUnknown(row, column.field) ? "?" : text(row)) };
    }),
    options: () =>
      commandsOf(member, selectionOption, definition.options).map((option) => ({
        ...option,
        run: (row) => member.act(() => rows.on(row, () => option.run())),
      })),
    actions: (list) =>
      keyActions(member, async (run) => {
        try {
          await rows.on(list.current, run);
        } finally {
          list.reload();
        }
      }),
  });
  member.launch.handle.read = () => ({ ...member.variables, ...(!rows.busy && list.current) });
  return list;
}

class Rows {
  readonly #blank: Readonly<Values>;
  /** What options have put in a row's variables. It is shown until the filters are entered again. */
  readonly #filled = new Map<string, Values>();
  /** Of those, the ones that were given as unknown. */
  readonly #unknown = new Map<string, string[]>();
  /** For each row that has been shown, what the member read. */
  readonly #asRead = new WeakMap<Values, Values>();
  /** A row is in the variables. */
  busy = false;
  #readAll: () => Values[] = () => [];

  constructor(
    private readonly member: Member,
    private readonly definition: ListDefinition,
  ) {
    this.#blank = member.blanks([
      ...definition.key,
      ...definition.columns.map(({ field }) => field),
    ]);
  }

  /** Pages are read with the filters as they are now, whatever is typed in them later. */
  filter(): Source<Values> {
    const { member, definition } = this;
    member.fields.require();
    member.entered = { ...member.variables };
    const variables = { ...member.variables };
    this.#filled.clear();
    this.#unknown.clear();
    const id = (row: Values) => this.#id(row);
    const all = (this.#readAll = () =>
      member
        .read((screen) => rowsOf(definition.read({ ...screen, variables }), "read"))
        .map((found) => member.complete(this.#blank, found)));
    const show = (read: Values) => {
      const row = { ...read, ...this.#filled.get(id(read)) };
      this.#asRead.set(row, read);
      return row;
    };
    return { id, read: (seek) => listSource(all(), id).read(seek).map(show) };
  }

  /** Does something with a row's values in the variables, or with blanks when there is no row. */
  async on(row: Values | undefined, work: () => unknown): Promise<void> {
    const { member } = this;
    const { variables } = member;
    const given = Object.entries(row ?? this.#blank);
    Object.assign(variables, row ?? this.#blank);
    member.unknowns.forget(Object.keys(row ?? this.#blank));
    member.ruling.original = () => row;
    member.requireFreshRow = row && member.turns && (() => this.#requireFresh(row));
    this.busy = true;
    try {
      await work();
    } finally {
      this.busy = false;
      member.requireFreshRow = undefined;
      member.ruling.original = () => undefined;
    }
    if (!row) return;
    const filled = this.#filled.get(this.#id(row)) ?? {};
    for (const [name, value] of given) {
      const now = variables[name] ?? "";
      if (now !== value && !this.definition.key.includes(name)) filled[name] = now;
    }
    this.#filled.set(this.#id(row), filled);
    this.#unknown.set(
      this.#id(row),
      Object.keys(row).filter((name) => member.unknowns.has(name)),
    );
  }

  isUnknown(row: Values, field: string): boolean {
    return this.#unknown.get(this.#id(row))?.includes(field) ?? false;
  }

  #requireFresh(row: Values): void {
    const id = this.#id(row);
    const now = this.#readAll().find((each) => this.#id(each) === id);
    if (!now) throw new Refusal(say.rowGone());
    if (!isDeepStrictEqual(now, this.#asRead.get(row))) throw new Refusal(say.rowChanged());
  }

  #id(row: Values): string {
    return JSON.stringify(this.definition.key.map((name) => row[name]));
  }
}

export function columnOf(member: Member, { field, heading, width }: Column): ListColumn<Values> {
  const item = member.item(field);
  const words = heading ?? (item.description || field);
  return {
    heading: words,
    width: width ?? Math.max(widthFor(item), ...words.split("\n").map(widthOf)),
    align: item.type === "A" ? "left" : "right",
    text: (row) => textOf(row[field], item),
  };
}
