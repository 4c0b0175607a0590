import type { ReactNode } from "react";
import type { Message } from "../../model/message.ts";
import * as say from "../../model/messages/screens.ts";
import { pad } from "../../terminal/width.ts";
import { byKey, standard, type Action } from "../action.ts";
import type { Input } from "../input.ts";
import type { Pager } from "../pager.ts";
import { Panel } from "../panel.ts";
import { fitColumns, headingLines, joinCells } from "../parts/columns.ts";
import { Entry } from "../parts/prompt.tsx";
import { bodySize, ScreenFrame } from "../parts/screen-frame.tsx";
import { spread, Words } from "../parts/text.tsx";
import type { ProgramStack } from "../stack.ts";
import { chooseValue, codeList } from "../windows/codes.ts";
import type { ListDefinition } from "./definition.ts";
import { resolveOptions, runOption, type Option, type Slot } from "./options.ts";
import { Subfile } from "./subfile.ts";

const optionWidth = "__ ".length;

/** Two lines of column headings, and `More...`. */
const fixedRows = 3;

const wideScreen = 132;

/** A screen with filters, and a subfile whose rows take selection options. */
export class List<Row, Result = unknown> extends Panel<Result> {
  readonly #subfile = new Subfile<Row>(() => this.#pageSize(), {
    window: (input) => this.#chooseOption(input),
  });
  /** The slots whose options are being run. A message's line is an index into these. */
  #running: Slot<Row>[] = [];
  #entered: string | undefined;
  #unfolded = false;
  #drawn = "";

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
    // The first rows that an empty list gets are what the operator wants next.
    if (this.#subfile.page.length === 0) this.showFirst();
    else this.reload();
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
    this.#subfile.dropUnlisted();
    if (changed) this.showFirst();
    else this.reload();
  }

  /** Starts the page at a row, or at where it would be. */
  startAt(row: Row): void {
    this.#turn((pager) => pager.jump(row));
  }

  showFirst(): void {
    this.#turn((pager) => pager.first());
  }

  /** Reads the page again. */
  reload(): void {
    this.#subfile.reload();
  }

  override isOnRow(): boolean {
    return this.#currentSlot !== undefined;
  }

  override intercept(name: string): boolean {
    return this.scrolls(name, this.#subfile);
  }

  override follow(): boolean {
    if (!this.definition.follow?.(this.#subfile.inUse)) return false;
    this.#subfile.catchUp(this.editor.focus);
    // Most changes are to other rows, and drawing costs far more than reading a page.
    return this.#content().key !== this.#drawn;
  }

  override unsaved(): boolean {
    // An option that has been refused is known not to have run.
    const untried = ({ input }: Slot<Row>) => !this.#running.some((slot) => slot.input === input);
    return this.#subfile.options.typed.some(untried) || (this.definition.unsaved?.() ?? false);
  }

  override locate(name: string, line?: number): Input | undefined {
    const slot = name === "option" && line !== undefined ? this.#running[line] : undefined;
    // An option that was dropped with its row has no field left to mark.
    if (!slot?.input.value) return slot ? undefined : super.locate(name);
    this.#subfile.reveal(slot);
    return slot.input;
  }

  override actions(): Action[] {
    const { filters = [], detail } = this.definition;
    const page = (direction: 1 | -1) => () => {
      if (!this.#turn((pager) => (direction > 0 ? pager.next() : pager.previous())))
        this.sayEnd(direction);
    };
    const options = this.#options().map((option) => ({
      ...option,
      run: () => this.#runOnCursor(option),
    }));
    return [
      ...options,
      ...(detail ? [standard("fold", () => (this.#unfolded = !this.#unfolded))] : []),
      ...(this.definition.actions?.(this) ?? []),
      standard("refresh", () => this.filter()),
      standard("pageDown", page(1)),
      standard("pageUp", page(-1)),
      standard("first", () => this.showFirst()),
      standard("last", () => this.#showLast()),
      standard("clear", () => this.#clear()),
      ...(filters[0] ? [standard("filter", () => this.editor.moveTo(filters[0]))] : []),
    ];
  }

  view() {
    this.#subfile.fit(this.editor.focus);
    const { columns, lines, footer, key } = this.#content();
    this.#drawn = key;
    // Without options, the field only says which row a key acts on.
    const heading = this.#options().length > 0 ? "O\nP" : "\n";
    const headings = headingLines([{ heading, width: 2 }, ...columns]);
    const rows = lines.flatMap(({ input, tone, text, unfolded }) => [
      <>
        <Entry input={input} />
        <Words tone={tone}>{` ${text}`}</Words>
      </>,
      ...unfolded,
    ]);
    return (
      <ScreenFrame
        panel={this}
        rows={[
          ...this.#heading(),
          ...headings.map((line) => <Words heading>{line}</Words>),
          ...(rows.length > 0 ? rows : [null, `   ${this.#emptyNote()}`]),
        ]}
        footer={[footer]}
      />
    );
  }

  /** What the page shows, and a key that differs whenever that does. */
  #content() {
    const { definition } = this;
    const { page, pager } = this.#subfile;
    const width = bodySize(this).columns - optionWidth;
    const wide = this.stack.size.columns >= wideScreen ? definition.wide : undefined;
    const columns = fitColumns(wide ?? definition.columns, width);
    const detail = this.#unfolded ? definition.detail : undefined;
    const lines = page.map(({ input, row }) => ({
      input,
      id: pager.source.id(row),
      tone: definition.tone?.(row),
      text: joinCells(columns, ({ text }) => text(row)),
      unfolded: detail?.lines(row, width).map((line) => `   ${pad(line, width)}`) ?? [],
    }));
    const footer = spread(definition.footnote?.() ?? "", pager.position, width + optionWidth);
    const shown = lines.map(({ id, tone, text, unfolded }) => [id, tone, text, unfolded]);
    return { columns, lines, footer, key: JSON.stringify([shown, footer, definition.status?.()]) };
  }

  get #currentSlot(): Slot<Row> | undefined {
    return this.#subfile.slotOf(this.editor.focus);
  }

  #heading(): ReactNode[] {
    const rows = this.definition.heading?.(this) ?? [];
    return rows.length > 0 ? [...rows, this.definition.underHeading?.(this)] : [];
  }

  #pageSize(): number {
    const room = bodySize(this).rows - this.#heading().length - fixedRows;
    const detail = this.#unfolded ? (this.definition.detail?.rows ?? 0) : 0;
    return Math.max(1, Math.floor(room / (1 + detail)));
  }

  #filterText(): string {
    return JSON.stringify(this.definition.filters?.map(({ value }) => value));
  }

  #options(): Option<Row>[] {
    const options = this.definition.options?.(this) ?? [];
    return options.filter(({ changes }) => !(changes && this.readOnly));
  }

  /** Turns the page and, if it did turn, puts the cursor on the first row. */
  #turn(move: (pager: Pager<Row>) => boolean | void): boolean {
    const turned = this.#subfile.turn(move);
    const [first] = this.#subfile.page;
    if (turned && first) this.editor.moveTo(first.input);
    return turned;
  }

  #showLast(): void {
    this.#turn((pager) => pager.last());
    const last = this.#subfile.page.at(-1);
    if (last && this.stack.hasKeys(2)) this.editor.moveTo(last.input);
  }

  /** Why there are no rows. */
  #emptyNote(): string {
    const { empty, filters = [] } = this.definition;
    const narrowed = filters.some(
      ({ value, initial }) => value !== initial && !/^\*?$/.test(value),
    );
    const note = typeof empty === "function" ? empty(narrowed) : empty;
    return note ?? (narrowed ? "Nothing matches the filters." : "There is nothing to list.");
  }

  async #clear(): Promise<void> {
    this.#subfile.options.clear();
    for (const input of this.definition.filters ?? []) input.value = input.initial;
    await this.filter();
  }

  #chooseOption(input: Input): Promise<string | undefined> {
    const options = this.#options().sort(byKey);
    const codes = options.map(({ key, label }) => [key, label] as const);
    return chooseValue(this.stack, input, { ...codeList("Options", codes), rows: 14 });
  }

  async #runOnCursor({ key }: Option<Row>): Promise<void> {
    const slot = this.#currentSlot;
    if (!slot) return this.say(say.notOnRow());
    slot.input.value = key;
    await this.#runOptions([slot]);
  }

  /** An option that is refused stops the rest, which stay typed. */
  async #runOptions(slots = this.#subfile.options.typed): Promise<void> {
    const messages: Message[] = [];
    try {
      const options = resolveOptions((this.#running = slots), this.#options());
      for (const [line, { input, row }] of slots.entries()) {
        // An earlier option may have taken this row off the list.
        if (input.value === "") continue;
        if (this.#subfile.slotOf(input)) this.editor.moveTo(input);
        const message = await runOption(options[line], row, line);
        if (message) messages.unshift(message);
        input.value = "";
      }
    } catch (thrown) {
      this.stack.noteMessages(messages);
      this.#subfile.dropUnlisted();
      throw thrown;
    } finally {
      this.reload();
    }
    this.#running = [];
    if (messages.length > 0) this.say(...messages);
  }
}
