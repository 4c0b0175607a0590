import type { ReactNode } from "react";
import type { Problem } from "../../src/model/message.ts";
import * as say from "../../src/model/messages/screens.ts";
import { isWorkbenchProgram, workbenchPrograms } from "../../src/model/programs.ts";
import { requireAuthority } from "../../src/rules/authority.ts";
import { pad } from "../../src/terminal/width.ts";
import { standard, type Action } from "../../src/ui/action.ts";
import type { Input } from "../../src/ui/input.ts";
import { Panel } from "../../src/ui/panel.ts";
import { bodySize, ScreenFrame } from "../../src/ui/parts/screen-frame.tsx";
import { Words } from "../../src/ui/parts/text.tsx";
import { showText } from "../../src/ui/windows/text.tsx";
import type { Launch } from "../launcher.ts";
import type { ReportLine } from "./report-lines.ts";

/** A report's lines for a width, so that a resize lays them out again without a new reading. */
export type Body = (width: number) => readonly ReportLine[];

export interface ReportDefinition {
  readonly title?: string;
  /** With inputs, the report is read at each Enter. Without, it is read once, and Enter closes it. */
  readonly inputs?: readonly Input[];
  /** The rows above the report, one item each. */
  heading?(): ReactNode[];
  /** What stands in for the report until it has been read. */
  readonly invitation?: string;
  read(report: Report): Body | Promise<Body>;
  actions?(report: Report): Action[];
}

const help = "The arrows and the page keys move through the text. Enter or F12 goes back.";

/** A screen of text to page through, with or without prompts above it. */
export class Report extends Panel {
  #body: Body | undefined;
  #laidOut: { width: number; lines: readonly ReportLine[] } | undefined;
  #top = 0;

  constructor(
    private readonly launch: Launch,
    private readonly definition: ReportDefinition,
  ) {
    const { stack, program } = launch;
    const title = isWorkbenchProgram(program) ? workbenchPrograms[program] : program;
    super(stack, program, definition.title ?? title);
  }

  override async start(): Promise<void> {
    if (!this.definition.inputs) await this.#read();
  }

  override async enter(): Promise<void> {
    if (this.definition.inputs) await this.#read();
    else this.close();
  }

  /** The arrows scroll, unless they have several inputs to move between. */
  override intercept(name: string): boolean {
    if ((name !== "Up" && name !== "Down") || this.editor.places.length > 1) return false;
    this.#scrollTo(Math.min(this.#top + (name === "Up" ? -1 : 1), this.#lastTop));
    return true;
  }

  override actions(): Action[] {
    const { inputs } = this.definition;
    const turn = (possible: boolean, pages: number, end: Problem) => {
      if (possible) this.#scrollTo(this.#top + pages * this.#height);
      this.say(...(possible ? [] : [end]));
    };
    const clear = () => {
      for (const input of inputs ?? []) input.value = input.initial;
      this.editor.moveTo(inputs?.[0]);
      this.#show(undefined);
    };
    return [
      ...(this.definition.actions?.(this) ?? []),
      standard("pageDown", () => turn(this.#top < this.#lastTop, 1, say.atBottom())),
      standard("pageUp", () => turn(this.#top > 0, -1, say.atTop())),
      standard("first", () => this.#scrollTo(0), { label: "First page" }),
      standard("last", () => this.#scrollTo(this.#lastTop), { label: "Last page" }),
      ...(inputs
        ? [standard("refresh", () => this.#read()), standard("clear", clear)]
        : [
            standard("help", () => showText(this.stack, this.title, [help])),
            standard("cancel", () => this.close(), { short: "Back" }),
          ]),
    ];
  }

  view() {
    const page = this.#lines
      .slice(this.#top, this.#top + this.#height)
      .map((line) => (typeof line === "string" ? line : <Words heading>{line.heading}</Words>));
    const position = this.#top < this.#lastTop ? "More..." : "Bottom";
    return (
      <ScreenFrame
        panel={this}
        rows={[...this.#heading, ...(this.#body ? page : [this.definition.invitation])]}
        footer={[this.#body && pad(position, bodySize(this).columns, "right")]}
      />
    );
  }

  get #heading(): ReactNode[] {
    const rows = this.definition.heading?.() ?? [];
    return rows.length > 0 ? [...rows, null] : [];
  }

  get #height(): number {
    return bodySize(this).rows - this.#heading.length - 1;
  }

  get #lines(): readonly ReportLine[] {
    const width = bodySize(this).columns;
    if (this.#laidOut?.width !== width) this.#laidOut = { width, lines: this.#body?.(width) ?? [] };
    return this.#laidOut.lines;
  }

  get #lastTop(): number {
    return this.#lines.length - this.#height;
  }

  async #read(): Promise<void> {
    this.#show(undefined);
    requireAuthority(this.launch.operator, "inquire", this.launch);
    this.#show(await this.definition.read(this));
  }

  #scrollTo(top: number): void {
    this.#top = Math.max(0, top);
  }

  #show(body: Body | undefined): void {
    [this.#body, this.#laidOut, this.#top] = [body, undefined, 0];
  }
}

/** Opens a report that has no prompts, and resolves when it is closed. */
export async function showReport(launch: Launch, title: string, body: Body): Promise<void> {
  await launch.stack.open(new Report(launch, { title, read: () => body }));
}
