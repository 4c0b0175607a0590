import type { ReactNode } from "react";
import type { Message } from "../../model/message.ts";
import * as say from "../../model/messages/screens.ts";
import { pad } from "../../terminal/width.ts";
import { standard, type Action } from "../action.ts";
import type { Input } from "../input.ts";
import { listSource, type Pager, type Source } from "../pager.ts";
import { Panel } from "../panel.ts";
import { fitColumns, headingLines, joinCells, type Column } from "../parts/columns.ts";
import { Entry } from "../parts/prompt.tsx";
import { bodySize, ScreenFrame } from "../parts/screen-frame.tsx";
import { Words } from "../parts/text.tsx";
import type { ProgramStack } from "../stack.ts";
import { select } from "../windows/select.tsx";
import { resolveOptions, runOption, type Option, type Slot } from "./options.ts";
import { Subfile } from "./subfile.ts";

export type ListColumn<Row> = Column & { readonly text: (row: Row) => string };

export interface ListDefinition<Row> {
  readonly id: string;
  readonly title: string;
  readonly filters?: readonly Input[];
  /** The rows above the list, one item each. */
  heading?(list: List<Row>): ReactNode[];
  /** The rows for the filters as they are now. It runs each time that they are entered. */
  source(list: List<Row>): Source<Row> | Promise<Source<Row>>;
  readonly columns: readonly ListColumn<Row>[];
  /** The lines that F4 unfolds under each row. */
  readonly detail?: { readonly rows: number; lines(row: Row, width: number): string[] };
  /** What stands in for the rows when there are none. */
  readonly empty?: string;
  options?(list: List<Row>): Option<Row>[];
  actions?(list: List<Row>): Action[];
  /** What Enter does on a row when no option is typed. */
  primary?(list: List<Row>): Option<Row> | undefined;
  unsaved?(): boolean;
}

const optionWidth = "__ ".length;

/** Two lines of column headings, and `More...`. */
const fixedRows = 3;

/** A screen with filters, and a subfile whose rows take selection options. */
export class List<Row, Result = unknown> extends Panel<Result> {
  readonly #subfile = new Subfile<Row>(() => this.#pageSize(), {
    window: () => this.#chooseOption(),
  });
  /** The slots whose options are being run. A message's line is an index into these. */
  #running: Slot<Row>[] = [];
  #entered: string | undefined;
  #unfolded = false;

  constructor(
    stack: ProgramStack,
    private readonly definition: ListDefinition<Row>,
  ) {
    super(stack, definition.id, definition.title);
  }

  /** The cursor's row. */
  get current(): Row | undefined {
    return this.#currentSlot?.row;
  }

  /** Runs something on the cursor's row, as an action must that is not an option. */
  async onRow(run: Option<Row>["run"]): Promise<void> {
    const slot = this.#currentSlot;
    if (!slot) return this.say(say.notOnRow());
    await this.thenReload(() => run(slot.row));
  }

  /** Runs something that may change the rows, and shows the message that it gives. */
  async thenReload(run: () => Message | void | Promise<Message | void>): Promise<void> {
    const message = await run();
    this.reload();
    if (message) this.say(message);
  }

  override start(): Promise<void> {
    return this.filter();
  }

  override async enter(): Promise<void> {
    const primary = this.definition.primary?.(this);
    const refiltered = this.#filterText() !== this.#entered;
    if (this.#subfile.options.typed.length > 0) await this.#runOptions();
    else if (primary && this.#currentSlot && !refiltered)
      await this.onRow((row) => primary.run(row));
    else if (!refiltered) await this.filter();
    if (refiltered) await this.filter();
  }

  /** Enters the filters. The page stays where it is unless they have changed. */
  async filter(): Promise<void> {
    const changed = this.#filterText() !== this.#entered;
    this.#subfile.pager.source = await this.definition.source(this);
    this.#entered = this.#filterText();
    if (changed) this.#turn((pager) => pager.first());
    else this.reload();
  }

  /** Reads the page again. */
  reload(): void {
    this.#subfile.reload();
  }

  override unsaved(): boolean {
    return this.definition.unsaved?.() ?? false;
  }

  override locate(name: string, line?: number): Input | undefined {
    const slot = name === "option" && line !== undefined ? this.#running[line] : undefined;
    if (slot) this.#subfile.reveal(slot);
    return slot?.input ?? super.locate(name);
  }

  override actions(): Action[] {
    const { filters = [], detail } = this.definition;
    const page = (move: (pager: Pager<Row>) => boolean, end: Message) => () =>
      this.say(...(this.#turn(move) ? [] : [end]));
    const options = this.#options().map((option) => ({
      ...option,
      run: () => this.#runOnCursor(option),
    }));
    return [
      ...options,
      ...(detail ? [standard("fold", () => (this.#unfolded = !this.#unfolded))] : []),
      ...(this.definition.actions?.(this) ?? []),
      standard("refresh", () => this.filter()),
      standard(
        "pageDown",
        page((pager) => pager.next(), say.atBottom()),
      ),
      standard(
        "pageUp",
        page((pager) => pager.previous(), say.atTop()),
      ),
      standard("first", () => this.#turn((pager) => pager.first())),
      standard("last", () => this.#turn((pager) => pager.last())),
      standard("clear", () => this.#clear()),
      ...(filters[0] ? [standard("filter", () => this.editor.moveTo(filters[0]))] : []),
    ];
  }

  view() {
    const { detail, empty = "There is nothing to list." } = this.definition;
    const width = bodySize(this).columns - optionWidth;
    const columns = fitColumns(this.definition.columns, width);
    this.#subfile.fit(this.editor.focus);
    const headings = headingLines([{ heading: "O\nP", width: 2 }, ...columns]);
    const rows = this.#subfile.page.flatMap(({ input, row }) => [
      <>
        <Entry input={input} />
        <Words>{` ${joinCells(columns, ({ text }) => text(row))}`}</Words>
      </>,
      ...(this.#unfolded && detail
        ? detail.lines(row, width).map((line) => `   ${pad(line, width)}`)
        : []),
    ]);
    return (
      <ScreenFrame
        panel={this}
        rows={[
          ...this.#heading(),
          ...headings.map((line) => <Words heading>{line}</Words>),
          ...(rows.length > 0 ? rows : [null, `   ${empty}`]),
        ]}
        footer={[pad(this.#subfile.pager.position, width + optionWidth, "right")]}
      />
    );
  }

  get #currentSlot(): Slot<Row> | undefined {
    return this.#subfile.slotOf(this.editor.focus);
  }

  #heading(): ReactNode[] {
    const rows = this.definition.heading?.(this) ?? [];
    return rows.length > 0 ? [...rows, null] : [];
  }

  #pageSize(): number {
    const room = bodySize(this).rows - this.#heading().length - fixedRows;
    return Math.max(
      1,
      Math.floor(room / (1 + (this.#unfolded ? (this.definition.detail?.rows ?? 0) : 0))),
    );
  }

  #filterText(): string {
    return JSON.stringify(this.definition.filters?.map(({ value }) => value));
  }

  #options(): Option<Row>[] {
    return (this.definition.options?.(this) ?? []).filter(
      ({ changes }) => !(changes && this.readOnly),
    );
  }

  /** Turns the page and, if it did turn, puts the cursor on the first row. */
  #turn(move: (pager: Pager<Row>) => boolean | void): boolean {
    const turned = this.#subfile.turn(move);
    const [first] = this.#subfile.page;
    if (turned && first) this.editor.moveTo(first.input);
    return turned;
  }

  async #clear(): Promise<void> {
    this.#subfile.options.clear();
    for (const input of this.definition.filters ?? []) input.value = input.initial;
    await this.filter();
  }

  async #chooseOption(): Promise<string | undefined> {
    const options = this.#options().sort((a, b) => Number(a.key) - Number(b.key));
    const chosen = await select(this.stack, {
      title: "Options",
      source: listSource(
        options,
        ({ key }) => key,
        ({ key, label }) => `${key} ${label}`,
      ),
      text: ({ key, label }) => `${key.padStart(2)}  ${label}`,
      rows: 14,
    });
    return chosen?.key;
  }

  async #runOnCursor({ key }: Option<Row>): Promise<void> {
    const slot = this.#currentSlot;
    if (!slot) return this.say(say.notOnRow());
    slot.input.value = key;
    await this.#runOptions([slot]);
  }

  /** An option that is refused stops the rest, which stay typed. */
  async #runOptions(slots = this.#subfile.options.typed): Promise<void> {
    const options = resolveOptions((this.#running = slots), this.#options());
    const messages: Message[] = [];
    try {
      for (const [line, { input, row }] of slots.entries()) {
        if (this.#subfile.slotOf(input)) this.editor.moveTo(input);
        const message = await runOption(options[line], row, line);
        if (message) messages.unshift(message);
        input.value = "";
      }
    } finally {
      this.reload();
    }
    if (messages.length > 0) this.say(...messages);
  }
}
