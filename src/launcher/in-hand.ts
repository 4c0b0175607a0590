import type { Store } from "../store/store.ts";
import { exportedItems } from "../store/tables/exported-items.ts";
import { programs } from "../store/tables/programs.ts";
import { List } from "../ui/list/list.tsx";
import type { Panel } from "../ui/panel.ts";

type Part = "extended" | "called";

const extended = { program: "extended" } as const;
const called = { program: "called" } as const;

/** The set-up screens, and the part that the program in each of their fields plays. */
const screens: Partial<Record<string, Readonly<Record<string, Part>>>> = {
  P98016: called,
  P98016B: called,
  P98X01: extended,
  P98X02: extended,
  P98X03: extended,
  P98X11: { ...extended, calls: "called" },
  P98X12: extended,
  P98X13: extended,
  P98XEX: extended,
  P98XNE: extended,
};

/** The programs that an operator is setting up, which carry over from one screen to the next. */
export class InHand {
  readonly #held: Partial<Record<Part, string>> = {};

  constructor(private readonly store: Store) {}

  /** Holds a program. Unless its part is given, one that has events is the one being extended. */
  take(program: string, part?: Part): void {
    if (!programs.find(this.store, { program })) return;
    const hasEvents = exportedItems.where(this.store, { program, itemType: "E" }, 1).length > 0;
    this.#held[part ?? (hasEvents ? "extended" : "called")] = program;
  }

  takeFrom(screen: string, panel: Panel): void {
    for (const [name, part] of Object.entries(screens[screen] ?? {})) {
      this.take(panel.locate(name)?.value.trim() ?? "", part);
    }
  }

  /** Puts them on a screen that has just opened. Typing there replaces them. */
  async offerTo(screen: string, panel: Panel): Promise<void> {
    const fields = Object.entries(screens[screen] ?? {});
    const either = fields.length === 1 ? (this.#held.extended ?? this.#held.called) : undefined;
    if (fields.length === 0 || Object.keys(this.#held).length === 0) return;
    panel.stack.display.draw(panel.stack.panels);
    for (const [name, part] of fields) {
      const program = this.#held[part] ?? either;
      if (program && programs.find(this.store, { program })) panel.locate(name)?.offer(program);
    }
    // P98016B's Enter builds, so that one is the operator's to press.
    if (panel instanceof List && screen !== "P98016B") await panel.filter();
  }
}
