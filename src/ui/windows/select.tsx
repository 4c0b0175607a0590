import SelectInput from "ink-select-input";
import { bytesOfKey } from "../../terminal/keys.ts";
import { pad } from "../../terminal/width.ts";
import { standard, type Action } from "../action.ts";
import { leastSize } from "../display.ts";
import { Input } from "../input.ts";
import { filtered, Pager, type Source } from "../pager.ts";
import { Panel } from "../panel.ts";
import { Entry } from "../parts/prompt.tsx";
import { Row, Words } from "../parts/text.tsx";
import { WindowFrame, windowMargin } from "../parts/window-frame.tsx";
import type { ProgramStack } from "../stack.ts";
import { showText } from "./text.tsx";

export interface Selection<Row> {
  readonly id?: string;
  readonly title: string;
  readonly source: Source<Row>;
  readonly text: (row: Row) => string;
  /** Cells for a row's text, and the most rows on a page of the smallest terminal. */
  readonly width?: number;
  readonly rows?: number;
  /** The row that it opens on. The default is the first. */
  readonly initial?: Row;
  /** What F1 says in the window: the help of the field that it was opened for. */
  readonly help?: string;
  /** Its rows use `>` themselves, so the highlight alone shows which is current. */
  readonly unpointed?: boolean;
  /** Further keys, for its key line. */
  readonly keys?: string;
  /** F8. It is given what is typed in Skip To, and gives true to close the window. */
  readonly add?: (typed: string) => Promise<boolean>;
}

const skipTo = {
  label: "Skip to",
  help: "Type the start of a value, and the list moves to it. Other words are looked for in the descriptions. The arrows and the page keys move too. Enter selects.",
  width: 30,
  upper: true,
};

const Indicator = ({ isSelected }: { isSelected?: boolean }) => (
  <Words heading>{isSelected ? "> " : "  "}</Words>
);

const Margin = () => <Words>{"  "}</Words>;

const Item = ({ isSelected, label }: { isSelected?: boolean; label: string }) => (
  <Words chosen={isSelected}>{label}</Words>
);

/** Neither letter case nor accents count. */
const folded = (text: string) => text.trim().normalize("NFD").replace(/\p{M}/gu, "").toUpperCase();

const startsWord = (text: string, word: string) =>
  text
    .split(word)
    .slice(0, -1)
    .some((before) => !/[\p{L}\d]$/u.test(before));

/** A window that pages through any number of rows, and closes with the one that is selected. */
export class SelectWindow<Row> extends Panel<Row> {
  readonly #pager: Pager<Row>;
  readonly #skip = new Input("skipTo", skipTo, "", {
    edited: () => this.#turn(() => this.#skipTo(this.#skip.value.trim())),
  });
  readonly #under = this.stack.panels.at(-1);
  /** Rows on a page, and the terminal's rows that it was worked out for. */
  #height = 1;
  #fittedTo = 0;
  #index = 0;
  /** Counts the pages shown, so that each gets a fresh list, which starts at `#index`. */
  #pages = 0;

  constructor(
    stack: ProgramStack,
    private readonly selection: Selection<Row>,
  ) {
    super(stack, selection.id ?? "", selection.title);
    this.#pager = new Pager(selection.source, () => this.#height);
  }

  override windowSize() {
    this.#fit();
    const width = Math.min(this.selection.width ?? 42, this.stack.size.columns - 8);
    return {
      columns: width + 2 + windowMargin.columns,
      rows: this.#height + 1 + windowMargin.rows,
    };
  }

  override start(): void {
    this.#fit();
    this.#reveal(this.selection.initial);
  }

  override intercept(name: string): boolean {
    const pager = this.#pager;
    if (name !== "Up" && name !== "Down" && name !== "Enter") return false;
    this.say();
    if (name === "Up" && this.#index === 0) {
      const above = pager.source.read({
        after: pager.rows[0],
        backwards: true,
        limit: this.#height,
      });
      if (pager.previous()) this.#turn(() => {}, above.length - 1);
    } else if (name === "Down" && this.#index >= pager.rows.length - 1) {
      if (pager.next()) this.#turn(() => {});
    } else if (pager.rows.length > 0)
      this.stack.display.canvas.keyboard.send(bytesOfKey(name) ?? "");
    return true;
  }

  override actions(): Action[] {
    const pager = this.#pager;
    const { title, help, add } = this.selection;
    const adding = async () => {
      if (await add?.(this.#skip.value.trim())) this.close();
      else this.#turn(() => pager.first());
    };
    return [
      ...(add ? [standard("add", adding)] : []),
      standard("help", () =>
        showText(this.stack, title, help ? [help, "", skipTo.help] : [skipTo.help]),
      ),
      standard("pageDown", () => pager.next() && this.#turn(() => {})),
      standard("pageUp", () => this.#turn(() => pager.previous())),
      standard("first", () => this.#turn(() => pager.first())),
      standard("last", () => {
        pager.last();
        this.#turn(() => {}, this.stack.hasKeys(2) ? Math.max(pager.rows.length - 1, 0) : 0);
      }),
      // F24 over the F24 window would only stack one on another.
      standard("more", () => {}),
    ];
  }

  view() {
    const { rows, position } = this.#pager;
    const { add, keys } = this.selection;
    const width = this.windowSize().columns - windowMargin.columns - 2;
    const items = rows.map((row, value) => ({
      key: `${value}`,
      value,
      label: pad(this.selection.text(row), width),
    }));
    return (
      <WindowFrame
        panel={this}
        keys={["Enter=Select", add && "F8=Add", keys, "F12=Cancel"].filter(Boolean).join("  ")}
        position={position}
      >
        <Row>
          <Words>{"Skip to "}</Words>
          <Entry input={this.#skip} width={14} />
        </Row>
        {items.length === 0 ? (
          <Row>{this.#skip.value ? "  Nothing matches." : "  There is nothing to list."}</Row>
        ) : (
          <SelectInput
            key={this.#pages}
            items={items}
            initialIndex={this.#index}
            indicatorComponent={this.selection.unpointed ? Margin : Indicator}
            itemComponent={Item}
            onHighlight={({ value }) => (this.#index = value)}
            onSelect={({ value }) => this.close(rows[value])}
          />
        )}
      </WindowFrame>
    );
  }

  /** Moves to the value that starts with the text. If none does, lists the rows that have its words. */
  #skipTo(typed: string): void {
    const pager = this.#pager;
    const { source, text } = this.selection;
    pager.source = source;
    pager.first(typed);
    const [first] = pager.rows;
    const starts = first !== undefined && folded(text(first)).startsWith(folded(typed));
    if (starts || !typed || !this.stack.hasKeys(2)) return;

    const words = folded(typed).split(/ +/);
    const candidates = source.having?.(typed.split(/ +/)[0] ?? "") ?? source;
    // ITAL is Italy before it is Capital.
    for (const has of [startsWord, (row: string, word: string) => row.includes(word)]) {
      const keeps = (row: Row) => words.every((word) => has(folded(text(row)), word));
      pager.source = filtered(candidates, keeps);
      pager.first();
      if (pager.rows.length > 0) return;
    }
  }

  /** A taller terminal gives it more rows. After a resize, the highlight stays on its row. */
  #fit(): void {
    const { display, size } = this.stack;
    if (this.#fittedTo === size.rows) return;
    this.#fittedTo = size.rows;
    const { source, rows } = this.selection;
    const extra = size.rows - leastSize.rows;
    const room = display.roomBeside(this.#under) - windowMargin.rows - 1;
    const most = rows === undefined ? Math.min(10 + extra, room) : rows + extra;
    this.#height = Math.max(1, source.read({ limit: most }).length);
    this.#reveal(this.#pager.rows[this.#index]);
  }

  /** Highlights a row: on the first page if it is there, and else at the top of its own. */
  #reveal(row: Row | undefined): void {
    const pager = this.#pager;
    const { source } = pager;
    pager.first();
    const index =
      row === undefined ? 0 : pager.rows.findIndex((each) => source.id(each) === source.id(row));
    this.#turn(() => index < 0 && pager.reload(row), Math.max(0, index));
  }

  #turn(move: () => unknown, index = 0): void {
    move();
    this.#index = index;
    this.#pages++;
  }
}

/** Opens a selection window, and gives the row that was selected, if any. */
export function select<Row>(
  stack: ProgramStack,
  selection: Selection<Row>,
): Promise<Row | undefined> {
  return stack.open(new SelectWindow(stack, selection));
}
