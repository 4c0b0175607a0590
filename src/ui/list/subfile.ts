import type { Input, InputHooks } from "../input.ts";
import { listSource, Pager } from "../pager.ts";
import { OptionSlots, type Slot } from "./options.ts";

/** The page of a list that is in view, with an option field for each of its rows. */
export class Subfile<Row> {
  readonly pager: Pager<Row>;
  readonly options: OptionSlots<Row>;
  page: Slot<Row>[] = [];
  /** The page size when the page was read. */
  #size = 0;

  constructor(size: () => number, hooks: InputHooks) {
    this.pager = new Pager(listSource<Row>([], String), size);
    this.options = new OptionSlots(hooks);
  }

  slotOf(input: Input | undefined): Slot<Row> | undefined {
    return this.page.find((slot) => slot.input === input);
  }

  /** Moves the pager. False when there was no page that way. `kept` keeps its option field. */
  turn(move: (pager: Pager<Row>) => boolean | void, kept?: Slot<Row>): boolean {
    if (move(this.pager) === false) return false;
    const { rows, source, offset, size } = this.pager;
    this.page = this.options.forPage(rows, (row) => source.id(row), offset, kept?.input);
    this.#size = size();
    return true;
  }

  reload(): void {
    this.turn((pager) => pager.reload());
  }

  /** The rows that are in view, or have an option typed. */
  get inUse(): Row[] {
    return [...new Set([...this.page, ...this.options.typed])].map(({ row }) => row);
  }

  /** From the option field at the page's edge, scrolls by a row and gives the one that came in. */
  scrollFrom(focus: Input | undefined, direction: 1 | -1): Input | undefined {
    const edge = () => this.page.at(direction > 0 ? -1 : 0)?.input;
    return focus === edge() && this.turn((pager) => pager.scroll(direction)) ? edge() : undefined;
  }

  /** Reads what others have changed. The first page stays the first, and the cursor's row in view. */
  catchUp(focus: Input | undefined): void {
    const slot = this.slotOf(focus);
    this.dropUnlisted();
    const atTop = this.pager.offset === 0 || this.page.length === 0;
    this.turn((pager) => (atTop ? pager.first() : pager.reload()), slot);
    if (slot && this.#isListed(slot.row)) this.reveal(slot);
  }

  /** An option on a row that has left the list could be neither seen nor erased, so it goes too. */
  dropUnlisted(): void {
    for (const { row, input } of this.options.typed) if (!this.#isListed(row)) input.value = "";
  }

  /** Starts the page at a row, unless it is in view. */
  reveal(slot: Slot<Row>): void {
    if (this.slotOf(slot.input)) return;
    this.pager.offset = slot.position;
    this.turn((pager) => pager.reload(slot.row));
  }

  /** After a fold or a resize, reads a page of the new size that still has the cursor's row. */
  fit(focus: Input | undefined): void {
    if (this.#size === this.pager.size()) return;
    const slot = this.slotOf(focus);
    this.reload();
    if (slot) this.reveal(slot);
  }

  #isListed(row: Row): boolean {
    const { source } = this.pager;
    if (source.has) return source.has(row);
    const [found] = source.read({ from: row, limit: 1 });
    return found !== undefined && source.id(found) === source.id(row);
  }
}
