import { Text } from "ink";
import { wrap } from "../../src/terminal/width.ts";
import { Panel } from "../../src/ui/panel.ts";
import { Rows } from "../../src/ui/parts/text.tsx";
import { WindowFrame, windowMargin } from "../../src/ui/parts/window-frame.tsx";
import type { ProgramStack } from "../../src/ui/stack.ts";

const width = 72;
const mostLines = 14;

/** Shows an address as a link. The operator's terminal opens it, so that works over SSH too. */
class AddressWindow extends Panel {
  constructor(
    stack: ProgramStack,
    title: string,
    private readonly address: string,
  ) {
    super(stack, "", title);
  }

  get #lines(): string[] {
    return wrap(this.address, width).slice(0, mostLines);
  }

  override windowSize() {
    const rows = this.#lines.length + 3;
    return { columns: width + windowMargin.columns, rows: rows + windowMargin.rows };
  }

  override enter(): void {
    this.close();
  }

  view() {
    const link = this.#lines.map((line) => (
      <Text underline>{`\x1b]8;;${this.address}\x07${line}\x1b]8;;\x07`}</Text>
    ));
    return (
      <WindowFrame panel={this} keys="F12=Close">
        <Rows rows={[...link, null, "Open the link from your terminal, or copy it."]} />
      </WindowFrame>
    );
  }
}

export async function showAddress(stack: ProgramStack, title: string, address: string) {
  await stack.open(new AddressWindow(stack, title, address));
}
