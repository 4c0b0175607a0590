import { typedColumns } from "../store/tables/decision-tables.ts";
import { Input, type Prompted } from "../ui/input.ts";

const headingField: Prompted = {
  label: "Column",
  help: "The column's name. An output starts with >, as in >RATE. Type in the blank heading at the right to add a column.",
  width: 256,
  upper: true,
};

const typeField: Prompted = {
  label: "Type",
  help: "How the column's values compare. Blank works it out from the cells.",
  width: 8,
  upper: false,
  choices: {
    text: "Codes and words, such as 007",
    number: "Exact decimals",
    date: "As 2011/04/25",
    time: "As 9:00",
  },
};

export const cellField: Prompted = {
  label: "Cell",
  help: "An input is blank for anything, a value, or a relationship with its values: GT 100000, VALUES AR UY, RANGE 0 500. An output is a value. The first row that matches wins.",
  width: 70_000,
  upper: false,
};

type Heading = { readonly heading: Input; readonly type: Input };

/** The inputs for a table's headings and types. They keep the record's one field up to date. */
export class Headings {
  #all: Heading[] = [];

  constructor(private readonly columns: Input) {}

  /** Up to the last that has a name. */
  get count(): number {
    return this.#all.findLastIndex(({ heading }) => heading.value !== "") + 1;
  }

  load(): void {
    this.#all = typedColumns(this.columns.value).map((each) => this.#make(each.heading, each.type));
  }

  at(column: number): Heading {
    while (this.#all.length <= column) this.#all.push(this.#make());
    return this.#all[column] as Heading;
  }

  columnOf(input: Input | undefined): number {
    return this.#all.findIndex(({ heading, type }) => heading === input || type === input);
  }

  /** The column that a message means. */
  named(name: string): number {
    return this.#all
      .slice(0, this.count)
      .findLastIndex(({ heading }) => heading.value.replace(/^\s*>?\s*/, "") === name);
  }

  overtype(from: number, names: readonly string[]): void {
    names.forEach((name, place) => (this.at(from + place).heading.value = name.toUpperCase()));
    this.#store();
  }

  splice(column: number, removed: number, added: number): void {
    this.#all.splice(column, removed, ...Array.from({ length: added }, () => this.#make()));
    this.#store();
  }

  #make(heading = "", type = ""): Heading {
    const hooks = { edited: () => this.#store(), left: () => this.#store() };
    return {
      heading: new Input("heading", headingField, heading, hooks),
      type: new Input("type", typeField, type, hooks),
    };
  }

  #store(): void {
    this.columns.value = this.#all
      .slice(0, this.count)
      .map(({ heading, type }) => `${heading.value}:${type.value.replace(/\W/g, "")}`)
      .join("\t");
  }
}
