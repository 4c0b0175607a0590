import { Box } from "ink";
import * as say from "../model/messages/screens.ts";
import { standard, type Action } from "./action.ts";
import { CommandEntry, type Name } from "./command-entry.ts";
import { Panel } from "./panel.ts";
import { Entry } from "./parts/prompt.tsx";
import { bodySize, ScreenFrame } from "./parts/screen-frame.tsx";
import { spread, Words } from "./parts/text.tsx";
import type { ProgramStack } from "./stack.ts";

export interface MenuItem {
  readonly selection: number;
  readonly label: string;
  run(): unknown;
}

/** An item, a heading, or null for a blank line. */
export type MenuLine = MenuItem | string | null;

export interface MenuPage {
  readonly left: readonly MenuLine[];
  readonly right: readonly MenuLine[];
}

export interface Menu {
  readonly id: string;
  readonly title: string;
  readonly pages: readonly MenuPage[];
}

const columnItems = 12;
const columnWidth = 39;

/** Numbers items from 1, and lays them out 24 to a page. */
export function menuPages(items: readonly Omit<MenuItem, "selection">[]): MenuPage[] {
  const numbered = items.map((item, index) => ({ ...item, selection: index + 1 }));
  const column = (index: number) => numbered.slice(index * columnItems, (index + 1) * columnItems);
  const count = Math.max(1, Math.ceil(items.length / columnItems / 2));
  return Array.from({ length: count }, (_, page) => ({
    left: column(page * 2),
    right: column(page * 2 + 1),
  }));
}

export function itemsOf(menu: Menu): MenuItem[] {
  const lines = menu.pages.flatMap(({ left, right }) => [...left, ...right]);
  return lines.filter((line) => line !== null && typeof line === "object");
}

/** Shows one menu at a time over a command line. F12 goes back through those that were shown. */
export class MenuPanel extends Panel {
  readonly #command: CommandEntry;
  readonly #earlier: Menu[] = [];
  #page = 0;

  constructor(
    stack: ProgramStack,
    public menu: Menu,
    private readonly obey: (command: string, panel: MenuPanel) => Promise<void>,
    names: () => Promise<readonly Name[]>,
  ) {
    super(stack, menu.id, menu.title);
    this.#command = new CommandEntry(this, names);
  }

  show(menu: Menu): void {
    const seen = [...this.#earlier, this.menu].findIndex(({ id }) => id === menu.id);
    if (seen >= 0) this.#earlier.splice(seen);
    else this.#earlier.push(this.menu);
    [this.menu, this.id, this.title, this.#page] = [menu, menu.id, menu.title, 0];
  }

  override async enter(): Promise<void> {
    const command = this.#command.take();
    if (command) await this.obey(command, this);
  }

  override intercept(name: string) {
    if (!this.stack.hasKeys(2)) return false;
    if (name === "Tab") return () => this.#command.complete();
    if (name === "Up" || name === "Down") return () => this.#command.recall(name === "Up" ? 1 : -1);
    return false;
  }

  override actions(): Action[] {
    const earlier = this.#earlier.at(-1);
    const [first] = this.stack.hasKeys(2) ? this.#earlier : [];
    const turn = (step: number) => {
      if (this.menu.pages[this.#page + step]) this.#page += step;
      else this.sayEnd(step);
    };
    return [
      ...(first
        ? [
            standard("exit", () => this.show(first), {
              label: "Go to the first menu",
              short: "First Menu",
            }),
          ]
        : []),
      { key: "F9", label: "Recall an earlier command", run: () => this.#command.recall(1) },
      standard("cancel", () => (earlier ? this.show(earlier) : this.say(say.firstMenu())), {
        short: earlier && "Previous",
      }),
      standard("pageDown", () => turn(1)),
      standard("pageUp", () => turn(-1)),
    ];
  }

  view() {
    const { pages } = this.menu;
    const { left = [], right = [] } = pages[this.#page] ?? {};
    const margin = Math.max(0, Math.floor(bodySize(this).columns / 2) - columnWidth);
    const rows = Array.from({ length: Math.max(left.length, right.length) }, (_, index) => (
      <Box marginLeft={margin}>
        <Line line={left[index]} />
        <Line line={right[index]} />
      </Box>
    ));
    const position = pages.length === 1 ? "" : this.#page < pages.length - 1 ? "More..." : "Bottom";
    const footer = [
      spread(this.#command.input.field.label, position, bodySize(this).columns),
      <>
        <Words>{"===> "}</Words>
        <Entry input={this.#command.input} />
      </>,
    ];
    return (
      <ScreenFrame
        panel={this}
        rows={rows.length > 0 ? rows : ["  This menu has nothing on it."]}
        footer={footer}
      />
    );
  }
}

function Line({ line }: { readonly line: MenuLine | undefined }) {
  const heading = typeof line === "string";
  const text = heading
    ? ` ... ${line}`
    : line
      ? `${String(line.selection).padStart(3)}. ${line.label}`
      : "";
  return (
    <Box width={columnWidth + 1} flexShrink={0}>
      <Words heading={heading} width={columnWidth - 1}>
        {text}
      </Words>
    </Box>
  );
}
