import type { Declarations } from "./declarations.ts";
import { constant, longestStatement } from "./free-form.ts";
import { parseKeywords } from "./keywords.ts";
import { columns, type Line } from "./lines.ts";

/** A specification whose keywords may go on in the lines after it. */
interface Pending {
  readonly form: string;
  readonly name: string;
  readonly at: Line;
  keywords: string;
}

/** Reads the H, F, D, P and I specifications of RPG IV. */
export class FixedForm {
  #pending: Pending | undefined;
  #longName = "";
  #format = "";

  constructor(private readonly declarations: Declarations) {}

  read(form: string, line: Line): void {
    const { text } = line;
    const start = form === "H" ? 6 : 43;
    const keywords = text.slice(start).trim();
    const pending = this.#pending;
    if (pending?.form === form && text.slice(6, start).trim() === "" && !this.#longName) {
      if (pending.keywords.length > longestStatement) return;
      const joint = /(?:\.\.\.|[+-])$/.exec(pending.keywords.slice(-3))?.[0];
      pending.keywords =
        (joint ? pending.keywords.slice(0, -joint.length) : `${pending.keywords} `) + keywords;
      return;
    }
    this.finish();
    const part = /^(\S+)\.\.\.(?:\s|$)/.exec(columns(text, 7, 80))?.[1];
    if (form === "I") this.#input(line);
    else if (part && form !== "H") this.#longName += part;
    else {
      const name = this.#longName + columns(text, 7, form === "F" ? 16 : 21);
      this.#pending = { form, name, at: line, keywords };
      this.#longName = "";
    }
  }

  finish(): void {
    const pending = this.#pending;
    if (!pending) return;
    this.#pending = undefined;
    const { declarations } = this;
    const { form, name, at } = pending;
    if (form === "D") return this.#definition(pending);
    declarations.closeAll();
    const keywords = parseKeywords(pending.keywords);
    if (form === "H") declarations.addControl(keywords, at);
    if (form === "P") declarations.enterProcedure(columns(at.text, 24) === "B" ? name : undefined);
    if (form === "F" && name) {
      const external = columns(at.text, 22) === "E";
      const [device, primary] = [columns(at.text, 36, 42), columns(at.text, 18) === "P"];
      declarations.addFile({ name, at, keywords, external, device, primary });
    }
  }

  #definition({ name, at, keywords: written }: Pending): void {
    const { declarations } = this;
    const field = (first: number, last = first) => columns(at.text, first, last);
    const kind = field(24, 25);
    const keywords = new Map(parseKeywords(written));
    if (field(22) === "E") keywords.set("EXT", "");
    const type = {
      from: field(26, 32),
      to: field(33, 39),
      letter: field(40),
      decimals: field(41, 42),
    };
    const details = { name, at, keywords, columns: type };
    if (kind === "") {
      if (name || type.to || keywords.has("LIKE")) declarations.addMember(details);
      return;
    }
    declarations.closeAll();
    if (kind === "S") declarations.declare("variable", details);
    if (kind === "C") declarations.declare("constant", { name, at, keywords: constant(written) });
    if (kind === "DS") declarations.openStructure(details);
    if (kind === "PI") declarations.openList("interface", details);
    if (kind === "PR") declarations.openList("prototype", details);
  }

  #input(at: Line): void {
    const field = (first: number, last = first) => columns(at.text, first, last);
    const name = field(49, 62);
    if (field(7, 16)) this.#format = field(7, 16);
    else if (field(7, 20) || name === "") return;
    else if (field(42, 46) === "") this.declarations.rename(this.#format, field(21, 30), name);
    else if (field(21, 30) === "") {
      const type = {
        letter: field(36),
        from: field(37, 41),
        to: field(42, 46),
        decimals: field(47, 48),
      };
      this.declarations.declare("input", { name, at, columns: type });
    }
  }
}
