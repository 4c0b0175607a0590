import { Refusal } from "../src/model/message.ts";
import * as say from "../src/model/messages/screens.ts";
import { isWorkbenchProgram } from "../src/model/programs.ts";
import { requireAuthority } from "../src/rules/authority.ts";
import type { Operator } from "../src/rules/operator.ts";
import { fillAndEnter } from "../src/ui/fill.ts";
import type { Panel } from "../src/ui/panel.ts";
import type { ProgramStack } from "../src/ui/stack.ts";

export interface LaunchOptions {
  /** In view mode the program has no action that changes data. */
  readonly mode?: "view" | "update";
  /** The record to open on, by field name. It is typed in and inquired on. */
  readonly key?: Readonly<Record<string, string>>;
  /** Values for the program itself to read. */
  readonly attributes?: Readonly<Record<string, string>>;
  /** Runs on the program's screen before the operator gets it. */
  readonly prepare?: (panel: Panel) => unknown;
}

/** What a program is started with. */
export interface Launch {
  readonly program: string;
  readonly attributes: Readonly<Record<string, string>>;
  readonly operator: Operator;
  readonly stack: ProgramStack;
  readonly launcher: Launcher;
}

/** The default export of each program's file. */
export type Screen = (launch: Launch) => Panel | Promise<Panel>;

/** The one way that a program is started: from a menu, an option, an extension or code. */
export class Launcher {
  constructor(
    readonly stack: ProgramStack,
    readonly operator: Operator,
  ) {}

  /** Resolves when the program has ended. */
  async launch(program: string, options: LaunchOptions = {}): Promise<void> {
    const { stack, operator } = this;
    const { mode, key, attributes = {}, prepare } = options;
    if (!isWorkbenchProgram(program)) throw new Refusal(say.unknownName({ name: program }));
    requireAuthority(operator, "run", { program });
    const screen = (await import(`./P${program.slice(1)}.tsx`)) as { default: Screen };
    const panel = await screen.default({ program, attributes, operator, stack, launcher: this });
    panel.readOnly = mode === "view" || (stack.panels.at(-1)?.readOnly ?? false);
    await stack.open(panel, async () => {
      if (key) await fillAndEnter(panel, key, 1);
      await prepare?.(panel);
    });
  }
}
