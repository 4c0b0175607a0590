import type { Declarations } from "./declarations.ts";
import { columns, type Line } from "./lines.ts";

/** Reads the F, E and I specifications of RPG III, and says what RPG IV would for them. */
export class Rpg3 {
  #format = "";
  #fileKeywords = new Map<string, string>();
  /** An array is named again as a subfield when it lies in a data structure. */
  readonly #arrays = new Set<string>();

  constructor(private readonly declarations: Declarations) {}

  read(form: string, line: Line): void {
    if (form === "F") this.#file(line);
    if (form === "E") this.#extension(line);
    if (form === "I") this.#input(line);
  }

  #file(at: Line): void {
    const field = (first: number, last = first) => columns(at.text, first, last);
    const name = field(7, 14);
    if (name) {
      const keywords = (this.#fileKeywords = new Map<string, string>());
      const external = field(19) === "E";
      const [device, primary] = [field(40, 46), field(16) === "P"];
      this.declarations.addFile({ name, at, keywords, external, device, primary });
    } else if (field(53, 59) === "KIGNORE") {
      this.#fileKeywords.set(
        "IGNORE",
        `${this.#fileKeywords.get("IGNORE") ?? ""}:${field(19, 28)}`,
      );
    } else if (field(53, 59) === "KRENAME") {
      this.#fileKeywords.set("RENAME", `${field(19, 28)}:${field(60, 67)}`);
    }
  }

  #extension(at: Line): void {
    const field = (first: number, last = first) => columns(at.text, first, last);
    const keywords = new Map([["DIM", field(36, 39)]]);
    const arrays = [
      { name: field(27, 32), to: field(40, 42), decimals: field(44) },
      { name: field(46, 51), to: field(52, 54), decimals: field(56) },
    ];
    for (const { name, ...type } of arrays.filter(({ name, to }) => name && to)) {
      this.#arrays.add(name);
      const typeColumns = { ...type, letter: "", from: "" };
      this.declarations.declare("variable", { name, at, keywords, columns: typeColumns });
    }
  }

  #input(at: Line): void {
    const { declarations } = this;
    const field = (first: number, last = first) => columns(at.text, first, last);
    const name = field(53, 58);
    if (field(19, 20) === "DS") return this.#structure(at);
    const initialised = field(7, 20) === "I" && field(8) === "I";
    if (field(7, 20) && !initialised) {
      declarations.closeAll();
      this.#format = field(7, 14) || this.#format;
    } else if (name === "" || field(43) === "C" || this.#arrays.has(name)) return;
    else if (field(44) === "*") {
      const type = { letter: "", from: field(44, 51), to: "", decimals: "" };
      declarations.addMember({ name, at, columns: type });
    } else if (field(48, 51)) {
      const type = {
        letter: field(43),
        from: field(44, 47),
        to: field(48, 51),
        decimals: field(52),
      };
      if (declarations.inBlock) declarations.addMember({ name, at, columns: type });
      else declarations.declare("input", { name, at, columns: type });
    } else if (declarations.inBlock) {
      const renamed = initialised ? "" : field(21, 30);
      declarations.addMember({ name, at, keywords: new Map(renamed ? [["EXTFLD", renamed]] : []) });
    } else declarations.rename(this.#format, field(21, 30), name);
  }

  #structure(at: Line): void {
    const field = (first: number, last = first) => columns(at.text, first, last);
    const name = field(7, 14);
    const keywords = new Map(field(17) === "E" ? [["EXTNAME", field(21, 30) || name]] : []);
    const type = { letter: "", from: "", to: field(48, 51), decimals: "" };
    this.declarations.closeAll();
    this.declarations.openStructure({ name, at, keywords, columns: type });
  }
}
