import type { Values } from "../model/declaration.ts";
import { limits } from "../model/limits.ts";
import { Refusal, show, type Message } from "../model/message.ts";
import { sessionEnding } from "../model/messages/applications.ts";
import * as say from "../model/messages/launcher.ts";
import { unknownName } from "../model/messages/screens.ts";
import { isWorkbenchProgram } from "../model/programs.ts";
import { denial, requireAuthority } from "../records/authority.ts";
import type { Line } from "../records/kind.ts";
import type { Operator } from "../records/operator.ts";
import type { CallContext } from "../runtime/definition.ts";
import { asOwnMessage } from "../store/own-messages.ts";
import { recover } from "../store/recovery/recover.ts";
import { programs, type Program } from "../store/tables/programs.ts";
import { fillAndEnter, type Filled } from "../ui/fill.ts";
import { MenuPanel } from "../ui/menu.tsx";
import type { Panel } from "../ui/panel.ts";
import type { ProgramStack } from "../ui/stack.ts";
import { Endings } from "./endings.ts";
import { Handle } from "./handle.ts";
import { Host } from "./host.ts";
import { InHand } from "./in-hand.ts";
import type { Instance } from "./instances.ts";
import { lendTerminal } from "./lending.ts";
import type { Process } from "./plain.ts";
import type { Ending } from "../interactive/run.ts";
import type { LaunchOptions as PublicOptions } from "../interactive/screen.ts";

export interface LaunchOptions extends PublicOptions {
  /** Entry parameters, in order. */
  readonly values?: readonly string[];
  /** How many times Enter is pressed once the key is typed in. The default is once. */
  readonly enters?: number;
  /** The repository must let it run from a menu. The default is whether a menu is on top. */
  readonly fromMenu?: boolean;
  /** The row of a list that it is opened for. */
  readonly row?: Line;
  /** Runs on the screen where the typing of the key ends, which may be another program's. */
  readonly filled?: Filled;
  readonly handle?: Handle;
  /** Runs on the program's screen before the operator gets it. */
  readonly prepare?: (panel: Panel) => unknown;
}

/** What a program is started with. */
export interface Launch {
  readonly program: string;
  readonly attributes: Readonly<Values>;
  readonly row?: Line;
  /** The program or the menu that started it, or blank. */
  readonly parent: string;
  readonly key?: Readonly<Values>;
  readonly handle: Handle;
  readonly readOnly: boolean;
  readonly operator: Operator;
  readonly stack: ProgramStack;
  readonly launcher: Launcher;
}

/** The default export of each program's file. */
export type Screen = (launch: Launch) => Panel | Promise<Panel>;

// Loaded on first use: the first screen needs none of them.
const instances = () => import("./instances.ts");
const plain = () => import("./plain.ts");

/** What a screen says when it declines a call, as opposed to failing at it. */
const rejections = [say.refused, say.rejected, say.alreadyOpen].map(({ number }) => number);

/** The one way that a program is started: from a menu, an option, an extension or code. */
export class Launcher {
  readonly host: Host;
  readonly inHand: InHand;
  readonly endings = new Endings();
  readonly #instances = new Set<Instance>();
  #members = 0;
  /** The program without a screen that is being run. */
  #plain: Handle | undefined;

  constructor(
    readonly stack: ProgramStack,
    readonly operator: Operator,
  ) {
    operator.environment.report = (message) => stack.noteMessages([message]);
    stack.renumber = (problem) => asOwnMessage(operator.store, problem);
    this.inHand = new InHand(operator.store);
    this.host = new Host(stack, operator, {
      openScreen: (program, parameters, context) => this.#called(program, parameters, context),
      lend: (work) => this.lend(work),
    });
  }

  /** Resolves when the program has ended. What it has to report is said on the screen below. */
  async launch(name: string, options: LaunchOptions = {}): Promise<void> {
    const program = name.trim().toUpperCase();
    this.host.writeLog();
    recover(this.operator.environment);
    const record = programs.find(this.operator.store, { program });
    if (!record && isWorkbenchProgram(program)) return this.#openWorkbench(program, options);
    if (!record) throw new Refusal(unknownName({ name: program }));
    requireAuthority(this.operator, "run", { program });
    if (record.kind === "RPG") throw new Refusal(say.rpgNeverRuns({ program }));
    const top = this.stack.panels.at(-1);
    const { fromMenu = !top || top instanceof MenuPanel } = options;
    if (fromMenu && record.menu === "N") throw new Refusal(say.notFromMenu({ program }));

    const { callProgram, parametersOf } = await plain();
    const parameters = parametersOf(await this.host.session(), program, options);
    if (record.kind !== "SCREEN") {
      this.#plain = options.handle ?? new Handle(program);
      return this.#report(await callProgram(this, record, parameters, this.#plain));
    }
    const ending = await this.#openMember(record, options, parameters);
    if (ending?.message) this.stack.panels.at(-1)?.say(ending.message);
  }

  /** Lends the terminal to a process that is not in the repository. Never over SSH. */
  async runProcess(process: Process): Promise<void> {
    return (await plain()).runProcess(this, process);
  }

  async lend(work: () => Promise<void>): Promise<void> {
    if (this.endings.begun) throw new Refusal(sessionEnding({ program: "An external program" }));
    const handle = this.#plain;
    if ((await lendTerminal(this.stack, work)) && handle) handle.cancelled = true;
  }

  async #openWorkbench(program: string, options: LaunchOptions): Promise<void> {
    requireAuthority(this.operator, "run", { program });
    if (await this.#returned(program, false, options)) return;
    const screen = (await import(`../../screens/P${program.slice(1)}.tsx`)) as { default: Screen };
    const { offeredStep } = await import("./steps/offers.ts");
    const launch = this.#launchOf(program, options);
    const panel = await screen.default(launch);
    panel.offered = () => offeredStep(launch, panel);
    const unaimed = !(options.key ?? options.attributes ?? options.prepare);
    const carries =
      unaimed && this.stack.hasKeys(2) && this.stack.panels.at(-1) instanceof MenuPanel;
    const prepare = carries ? () => this.inHand.offerTo(program, panel) : options.prepare;
    await this.#show(launch, panel, { ...options, prepare });
    this.inHand.takeFrom(program, panel);
  }

  /** Gives nothing when it went back to a running instance instead. */
  async #openMember(
    record: Program,
    options: LaunchOptions,
    parameters: Values,
    chain?: readonly string[],
  ): Promise<Ending | undefined> {
    const { program, onceOnly } = record;
    if (await this.#returned(program, onceOnly === "Y", options)) return undefined;
    const limit = limits.callDepth;
    if (this.#members >= limit) throw new Refusal(say.tooManyOpen({ program, limit }));
    const { runMember } = await import("../interactive/run.ts");
    const launch = this.#launchOf(program, options);
    // What is passed as a parameter has found its place, though it may be typed in no field.
    const filled: Filled = (panel, unmet) =>
      options.filled?.(
        panel,
        unmet.filter((name) => !Object.hasOwn(parameters, name)),
      );
    const show = (panel: Panel) => this.#show(launch, panel, { ...options, filled });
    this.#members++;
    try {
      return await runMember(launch, record, { parameters, chain }, show);
    } finally {
      this.#members--;
      this.host.writeLog();
    }
  }

  /** An extension, or a program, has called an interactive one. */
  async #called(record: Program, parameters: Values, context: CallContext): Promise<Values | void> {
    requireAuthority(this.operator, "run", record);
    try {
      const ending = await this.#openMember(record, {}, parameters, context.chain);
      if (ending?.message) context.inform(ending.message.text);
      return ending?.parameters;
    } catch (thrown) {
      if (thrown instanceof Refusal && rejections.includes(thrown.number)) {
        context.reject(thrown.problems[0].text);
      }
      throw thrown;
    }
  }

  #launchOf(program: string, options: LaunchOptions): Launch {
    if (this.endings.begun) throw new Refusal(sessionEnding({ program }));
    const { mode, row, key, attributes = {}, handle = new Handle(program) } = options;
    const { stack, operator } = this;
    const parent = stack.panels.findLast((panel) => !panel.windowSize);
    const readOnly = mode === "view" || operator.readOnly || (parent?.readOnly ?? false);
    handle.opener ??= [...this.#instances].find(({ panel }) => panel === parent)?.handle;
    const common = { operator, stack, launcher: this, key, handle };
    return { ...common, program, attributes, row, parent: parent?.id ?? "", readOnly };
  }

  async #show(
    { program, readOnly, handle }: Launch,
    panel: Panel,
    options: LaunchOptions,
  ): Promise<void> {
    if (!handle.show(panel)) return;
    const instance = { program, panel, handle, key: options.key };
    panel.readOnly = readOnly;
    panel.denial = (right) => denial(this.operator, right, { program });
    this.#instances.add(instance);
    await this.stack.open(panel, () => aim(panel, options));
    this.#instances.delete(instance);
    handle.cancelled = panel.cancelled;
  }

  /** Goes back to the program if it is open on the same data key, or is open and once only. */
  async #returned(program: string, onceOnly: boolean, options: LaunchOptions): Promise<boolean> {
    const open = [...this.#instances].filter((instance) => instance.program === program);
    if (open.length === 0) return false;
    const { hasKey, returnTo } = await instances();
    const onKey = open.find((instance) => hasKey(instance, options.key));
    const instance = onKey ?? (onceOnly || options.onceOnly ? open[0] : undefined);
    if (!instance) return false;
    if (options.handle)
      Object.assign(options.handle, { panel: instance.panel, read: instance.handle.read });
    const moves = !onKey && (options.key ?? options.prepare);
    await returnTo(instance, moves ? () => aim(instance.panel, options) : undefined);
    return true;
  }

  async #report(message: Message): Promise<void> {
    const top = this.stack.panels.at(-1);
    if (top) return top.say(message);
    const { showText } = await import("../ui/windows/text.tsx");
    await showText(this.stack, "Program Ended", [show(message)]);
  }
}

async function aim(
  panel: Panel,
  { key, enters = 1, filled, prepare }: LaunchOptions,
): Promise<void> {
  if (key) await fillAndEnter(panel, key, enters, filled);
  await prepare?.(panel);
}
