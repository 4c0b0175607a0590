import type { Declarations } from "./declarations.ts";
import { columns, type Line } from "./lines.ts";

/** The columns at which factor 1, the operation, factor 2, the result, its length and decimals start. */
const layouts = {
  rpg3: [18, 28, 33, 43, 49, 52, 53],
  rpg4: [12, 26, 36, 50, 64, 69, 71],
} as const;

/** In these, an expression takes the place of factor 2 and all that follows it. */
const expressions =
  /^(?:EVAL.*|IF|ELSEIF|DOW|DOU|WHEN.*-.*|WHEN|FOR.*-EACH|FOR|CALLP|RETURN|SORTA|ON-.*|XML-.*|DATA-.*|SND-MSG|)$/;

/** Reads fixed-form calculations for the entry list, and for the fields that they define. */
export class Calculations {
  #inEntryList = false;

  constructor(private readonly declarations: Declarations) {}

  read(at: Line, dialect: keyof typeof layouts): void {
    const { declarations } = this;
    // Embedded SQL starts with a slash and goes on with a plus.
    if (at.text[6] === "/" || at.text[6] === "+") return;
    const starts = layouts[dialect];
    const field = (index: 0 | 1 | 2 | 3 | 4 | 5) =>
      columns(at.text, starts[index], (starts[index + 1] ?? 0) - 1);
    const operation = field(1).replace(/ *\(.*/, "");
    if (operation === "") return;
    declarations.closeAll();
    declarations.calculate(operation);
    if (operation !== "PARM") {
      this.#inEntryList = operation === "PLIST" && field(0) === "*ENTRY" && !declarations.entryList;
      if (this.#inEntryList) declarations.entryList = [];
    }
    const [name, to] = [field(3), field(4)];
    if (name === "" || expressions.test(operation)) return;
    if (this.#inEntryList && operation === "PARM") declarations.entryList?.push({ name, at });
    const type = { letter: "", from: "", to, decimals: field(5) };
    if (/^DEF(?:INE|N)$/.test(operation) && field(0) === "*LIKE") {
      const keywords = new Map([["LIKE", field(2).replace(/[(,].*/, "")]]);
      declarations.declare("result", { name, at, keywords, columns: type });
    } else if (/^\d+$/.test(to) && !/[(,*]/.test(name)) {
      declarations.declare("result", { name, at, columns: type });
    }
  }
}
