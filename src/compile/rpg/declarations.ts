import { noKeywords, operands, type Keywords } from "./keywords.ts";
import type { Line } from "./lines.ts";
import { remember } from "./sources.ts";

/** The columns of a fixed-form specification that give a type. Blank columns are blank text. */
export interface TypeColumns {
  readonly letter: string;
  readonly from: string;
  /** The last position after a `from`. Otherwise the length, or `+2` beside LIKE. */
  readonly to: string;
  readonly decimals: string;
}

export interface Declaration {
  /** A `result` is defined by a calculation or by its use, and an `input` by an input specification. */
  readonly role:
    "variable" | "structure" | "subfield" | "parameter" | "constant" | "result" | "input";
  /** In upper case. Blank for one that has none. */
  readonly name: string;
  readonly at: Line;
  readonly keywords: Keywords;
  readonly columns?: TypeColumns;
  /** A structure's own subfields. */
  readonly subfields: Declaration[];
  readonly scope: Scope;
  readonly parent?: Declaration;
}

export interface FileDeclaration {
  readonly name: string;
  readonly at: Line;
  readonly device: string;
  readonly external: boolean;
  readonly primary?: boolean;
  readonly keywords: Keywords;
}

/** The main section, or one procedure. */
export interface Scope {
  readonly declarations: Declaration[];
  readonly files: FileDeclaration[];
  /** The parameters of its procedure interface, if it has one. */
  parameters?: Declaration[];
}

export type Details = Pick<Declaration, "name" | "at"> &
  Partial<Pick<Declaration, "keywords" | "columns">>;

const newScope = (): Scope => ({ declarations: [], files: [] });

/** Gathers what a member declares. The readers of each form tell it what they meet, in order. */
export class Declarations {
  readonly global = newScope();
  readonly procedures = new Map<string, Scope>();
  /** The keywords of prototypes, for LIKE of a return value. */
  readonly prototypes = new Map<string, Declaration>();
  readonly control = new Map<string, { operand: string; at: Line }>();
  /** The names that input specifications give to external fields, by record format. */
  readonly renames = new Map<string, Map<string, string>>();
  /** The names under *ENTRY PLIST, if there is one. */
  entryList: { name: string; at: Line }[] | undefined;
  /** Whether there are calculations outside every subroutine and procedure. */
  hasMainLine = false;

  #scope = this.global;
  /** The open structures, innermost last, or the open list of another kind. */
  #blocks: (Declaration | "interface" | "prototype" | "enumeration")[] = [];
  #inSubroutine = false;

  get inBlock(): boolean {
    return this.#blocks.length > 0;
  }

  get inEnumeration(): boolean {
    return this.#blocks[0] === "enumeration";
  }

  addControl(keywords: Keywords, at: Line): void {
    for (const [name, operand] of keywords) this.control.set(name, { operand, at });
  }

  addFile(file: FileDeclaration): void {
    this.#scope.files.push(file);
    this.#imply(file, "OFLIND", "IND");
  }

  rename(format: string, external: string, name: string): void {
    remember(this.renames, format, () => new Map<string, string>()).set(external, name);
  }

  /** Without a name, returns to the main section. */
  enterProcedure(name?: string): void {
    this.#blocks = [];
    this.#scope = name === undefined ? this.global : newScope();
    if (name !== undefined) this.procedures.set(name, this.#scope);
  }

  declare(role: Declaration["role"], details: Details): Declaration {
    const declaration = this.#make(role, details);
    this.#scope.declarations.push(declaration);
    this.#imply(declaration, "BASED", "POINTER");
    return declaration;
  }

  /** A keyword may name a variable that need not be declared. */
  #imply(
    { at, keywords }: Pick<Declaration, "at" | "keywords">,
    keyword: string,
    type: string,
  ): void {
    const name = keywords.get(keyword)?.toUpperCase() ?? "*";
    if (!/[*.]/.test(name)) this.declare("result", { name, at, keywords: new Map([[type, ""]]) });
  }

  /** Inside another structure it is a subfield of that one. */
  openStructure(details: Details): void {
    const parent = this.#blocks.at(-1);
    if (typeof parent !== "object") this.#blocks = [this.declare("structure", details)];
    else {
      const nested = this.#make("structure", details, parent);
      parent.subfields.push(nested);
      this.#blocks.push(nested);
    }
  }

  openList(kind: "interface" | "prototype" | "enumeration", details: Details): void {
    this.#blocks = [kind];
    if (kind === "interface") this.#scope.parameters = [];
    if (kind === "prototype") this.prototypes.set(details.name, this.#make("variable", details));
  }

  /** A subfield or parameter of the open block. */
  addMember(details: Details): void {
    const block = this.#blocks.at(-1);
    if (typeof block === "object") block.subfields.push(this.#make("subfield", details, block));
    if (block === "interface") this.#scope.parameters?.push(this.declare("parameter", details));
  }

  closeBlock(): void {
    this.#blocks.pop();
  }

  closeAll(): void {
    this.#blocks = [];
  }

  calculate(operation: string): void {
    if (operation === "BEGSR") this.#inSubroutine = true;
    else if (operation === "ENDSR") this.#inSubroutine = false;
    else if (!/^(?:PLIST|PARM|KLIST|KFLD|DEFN|DEFINE|)$/.test(operation)) {
      this.hasMainLine ||= !this.#inSubroutine && this.#scope === this.global;
    }
  }

  /** The procedure that MAIN names. */
  get mainName(): string | undefined {
    const main = this.control.get("MAIN");
    return main && operands(main.operand)[0];
  }

  #make(role: Declaration["role"], details: Details, parent?: Declaration): Declaration {
    const { name, at, keywords = noKeywords, columns } = details;
    const known = name === "*N" ? "" : name;
    return { role, name: known, at, keywords, columns, subfields: [], scope: this.#scope, parent };
  }
}
