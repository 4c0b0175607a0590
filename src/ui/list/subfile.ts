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

  /** Moves the pager. False when there was no page that way. */
  turn(move: (pager: Pager<Row>) => boolean | void): boolean {
    if (move(this.pager) === false) return false;
    const { rows, source, offset, size } = this.pager;
    this.page = this.options.forPage(rows, (row) => source.id(row), offset);
    this.#size = size();
    return true;
  }

  reload(): void {
    this.turn((pager) => pager.reload());
  }

  /** An option on a row that has left the list could be neither seen nor erased, so it goes too. */
  dropUnlisted(): void {
    const { source } = this.pager;
    for (const { row, input } of this.options.typed) {
      const [found] = source.read({ from: row, limit: 1 });
      if (found === undefined || source.id(found) !== source.id(row)) input.value = "";
    }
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
}
