import type { ReactNode } from "react";
import { requireAuthority } from "../records/authority.ts";
import { standard, type Action } from "../ui/action.ts";
import type { Input } from "../ui/input.ts";
import { Panel } from "../ui/panel.ts";
import { bodySize, ScreenFrame } from "../ui/parts/screen-frame.tsx";
import { spread, Words } from "../ui/parts/text.tsx";
import { showText } from "../ui/windows/text.tsx";
import type { Launch } from "../launcher/launcher.ts";
import { titleOf } from "../records/describe.ts";
import type { ReportLine } from "./report-lines.ts";

/**
 * A report's lines for a width, so that a resize lays them out again without a new reading.
 * Lines that do not wrap start at column `left`.
 */
export type Body = (width: number, left: number) => readonly ReportLine[];

export interface ReportDefinition {
  readonly title?: string;
  /** With inputs, the report is read at each Enter. Without, it is read once, and Enter closes it. */
  readonly inputs?: readonly Input[];
  /** The rows above the report, one item each. */
  heading?(): ReactNode[];
  /** What stands in for the report until it has been read. */
  readonly invitation?: string;
  /** The cells of the longest line, when lines do not wrap. Left and Right then move the view. */
  readonly widest?: number;
  /** The line that is at the top when it opens, from 0. */
  readonly top?: number;
  read(report: Report): Body | Promise<Body>;
  actions?(report: Report): Action[];
}

const help = "The arrows and the page keys move through the text. Enter or F12 goes back.";
const sideStep = 20;

/** A screen of text to page through, with or without prompts above it. */
export class Report extends Panel {
  #body: Body | undefined;
  #laidOut: { width: number; left: number; lines: readonly ReportLine[] } | undefined;
  #top = 0;
  #left = 0;

  constructor(
    private readonly launch: Launch,
    private readonly definition: ReportDefinition,
  ) {
    const { stack, program } = launch;
    super(stack, program, definition.title ?? titleOf(program));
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
    if (this.definition.widest !== undefined && /^(Left|Right|Home)$/.test(name)) {
      if (name === "Right") this.#left += this.#isCut ? sideStep : 0;
      else this.#left = name === "Home" ? 0 : Math.max(0, this.#left - sideStep);
      return true;
    }
    if ((name !== "Up" && name !== "Down") || this.editor.places.length > 1) return false;
    this.#scrollTo(Math.min(this.#top + (name === "Up" ? -1 : 1), this.#lastTop));
    return true;
  }

  override actions(): Action[] {
    const { inputs } = this.definition;
    const turn = (possible: boolean, pages: number) => {
      if (possible) this.#scrollTo(this.#top + pages * this.#height);
      else this.sayEnd(pages);
    };
    const clear = () => {
      for (const input of inputs ?? []) input.value = input.initial;
      this.editor.moveTo(inputs?.[0]);
      this.#show(undefined);
    };
    return [
      ...(this.definition.actions?.(this) ?? []),
      standard("pageDown", () => turn(this.#top < this.#lastTop, 1)),
      standard("pageUp", () => turn(this.#top > 0, -1)),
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
    const page = this.#lines.slice(this.#top, this.#top + this.#height).map((line) =>
      typeof line === "string" ? (
        line
      ) : (
        <Words heading chosen={line.chosen}>
          {line.heading}
        </Words>
      ),
    );
    const position = this.#top < this.#lastTop ? "More..." : "Bottom";
    const hint = this.#isCut ? "Right shows the rest of long lines." : "";
    const shifted = this.#left > 0 ? `From column ${this.#left + 1}` : hint;
    return (
      <ScreenFrame
        panel={this}
        rows={[...this.#heading, ...(this.#body ? page : [this.definition.invitation])]}
        footer={[this.#body && spread(shifted, position, bodySize(this).columns)]}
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
    const left = this.#left;
    if (this.#laidOut?.width !== width || this.#laidOut.left !== left)
      this.#laidOut = { width, left, lines: this.#body?.(width, left) ?? [] };
    return this.#laidOut.lines;
  }

  get #isCut(): boolean {
    return (this.definition.widest ?? 0) > this.#left + bodySize(this).columns;
  }

  get #lastTop(): number {
    return this.#lines.length - this.#height;
  }

  async #read(): Promise<void> {
    this.#show(undefined);
    requireAuthority(this.launch.operator, "inquire", this.launch);
    this.#show(await this.definition.read(this));
    const chosen = this.#lines.findIndex((line) => typeof line === "object" && line.chosen);
    this.#scrollTo(this.definition.top ?? Math.min(chosen, this.#lastTop));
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
