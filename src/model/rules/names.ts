// The checker's knowledge of names: what each means, and which the rule has used.
import { inputsOf, type Column, type TableShape } from "../decision-tables/table.ts";
import * as say from "../messages/rules.ts";
import { suggest } from "../suggest.ts";
import {
  builtIns,
  isBuiltIn,
  isTextKeyword,
  typeOfBuiltIn,
  builtInWidths,
  type BuiltIn,
} from "./built-in.ts";
import { fromInteger } from "./exact.ts";
import { faultAt, isPlainName, patterns, Reader, type Token } from "./reader.ts";
import type { Held, Term, Typing } from "./resolved.ts";
import {
  typeOfVariable,
  type Mapping,
  type RuleScope,
  type RuleUses,
  type RuleVariable,
} from "./scope.ts";
import type { Name } from "./syntax.ts";
import { brief, collationOfKeyword, rightAdjusted, typeNames } from "./values.ts";

const figuratives: Record<string, Term> = {
  BLANK: { kind: "constant", type: "text", value: "", figurative: true },
  ZERO: { kind: "constant", type: "number", value: fromInteger(0), figurative: true },
};

/** A variable's name as an expression writes it. */
export function writeVariable(name: string): string {
  const plain = new Reader(name).peek(patterns.dottedName)?.text === name;
  return plain && !isBuiltIn(name.toUpperCase()) ? name : `[${name}]`;
}

export function typingOf(variable: RuleVariable): Typing {
  const type = typeOfVariable(variable);
  if (type !== "text") return { type };
  const collation = variable.adjust === "R" ? rightAdjusted(variable.length) : undefined;
  return { type, collation, width: variable.length };
}

export class Names {
  cells = 0;
  /** The Let names that have a value on every way to the line being checked. */
  assigned = new Set<string>();
  readonly #variables: ReadonlyMap<string, RuleVariable>;
  readonly #held = new Map<string, Held & { changed: boolean; before: boolean }>();
  readonly #locals = new Map<string, Term & { kind: "local" }>();
  /** Let names whose own line has a fault, so that no other line is blamed for it. */
  readonly faulty = new Set<string>();
  readonly #builtIns = new Set<BuiltIn>();
  readonly #tables = new Map<TableShape, Set<Column>>();
  readonly #calls = new Set<Mapping>();

  constructor(private readonly scope: RuleScope) {
    this.#variables = new Map(scope.variables.map((each) => [each.name.toUpperCase(), each]));
  }

  get held(): Held[] {
    return [...this.#held.values()];
  }

  get uses(): RuleUses {
    const copy = ({ name, output, type }: Column) => ({ name, output, type });
    return {
      variables: [...this.#held.values()].map(({ variable, changed, before }) => ({
        name: variable.name,
        type: typeOfVariable(variable),
        changed,
        before,
      })),
      tables: [...this.#tables].map(([table, outputs]) => ({
        name: table.name,
        inputs: inputsOf(table).map(copy),
        outputs: [...outputs].map(copy),
      })),
      calls: [...this.#calls].map(({ calls, version }) => ({ calls, version })),
      keywords: [...this.#builtIns],
    };
  }

  knows(word: string): boolean {
    return this.#variables.has(word) || this.#locals.has(word) || isBuiltIn(word);
  }

  hint(word: string): string {
    const variables = this.scope.variables.map(({ name }) => name);
    const hint = suggest(word, [...variables, ...this.#locals.keys(), ...Object.keys(builtIns)]);
    return hint.replace(/(?<=mean ).*(?=\?$)/, (name) =>
      variables.includes(name) ? writeVariable(name) : name,
    );
  }

  /** A name that is read. */
  value(name: Name): Term {
    const word = name.text.toUpperCase();
    if (name.form === "starred") return this.#starred(word, name);
    if (name.form === "bare") {
      this.#refuseHyphenated(name);
      if (isBuiltIn(word) && this.#variables.has(word))
        throw faultAt(say.ambiguous({ name: word }), name);
      if (isBuiltIn(word)) return this.#builtIn(word);
      const local = this.#locals.get(word);
      if (local && !this.assigned.has(word))
        throw faultAt(say.mayHaveNoValue({ name: word }), name);
      if (local) return local;
    }
    const { variable, cell } = this.variable(name);
    return { kind: "variable", variable, cell, ...typingOf(variable) };
  }

  /** A name where only a variable can be. */
  variable(name: Name, use?: "changed" | "before"): Held {
    const word = name.text.toUpperCase();
    const variable = name.form === "starred" ? undefined : this.#variables.get(word);
    if (!variable) {
      const other = name.form !== "variable" && this.knows(word);
      const hint = other ? "" : this.hint(word) || this.#described(word);
      throw faultAt(
        other ? say.notVariable({ name: word }) : say.unknownName({ name: brief(word), hint }),
        name,
      );
    }
    if (use === "changed" && variable.io === "I") throw faultAt(say.readOnly(variable), name);
    const held = this.#held.get(word) ?? {
      variable,
      cell: this.cells++,
      changed: false,
      before: false,
    };
    if (use) held[use] = true;
    this.#held.set(word, held);
    return { variable, cell: held.cell };
  }

  /** Gives a Let name its cell. It can be given another value later, of the same type. */
  define(name: Name, { type, collation, width }: Typing): number {
    const word = name.text.toUpperCase();
    const earlier = this.#locals.get(word);
    if (!earlier && this.knows(word)) throw faultAt(say.nameTaken({ name: word }), name);
    if (name.form !== "bare" || !isPlainName(word))
      throw faultAt(say.badLetName({ name: brief(word) }), name);
    if (earlier && earlier.type !== type) {
      throw faultAt(
        say.wrongType({
          name: word,
          wanted: typeNames[earlier.type],
          found: typeNames[type],
          hint: "",
        }),
        name,
      );
    }
    const cell = earlier?.cell ?? this.cells++;
    // A name that may hold either of two values is padded only as both would be.
    const agreed = !earlier || earlier.collation?.name === collation?.name;
    this.#locals.set(word, {
      kind: "local",
      cell,
      type,
      collation: agreed ? collation : undefined,
      width: earlier?.width ?? width,
    });
    this.assigned.add(word);
    return cell;
  }

  table(name: Token, columnName: Token): { table: TableShape; column: Column } {
    const table = findAmong(this.scope.tables, name, (hint) =>
      say.unknownTable({ name: brief(name.text.toUpperCase()), hint }),
    );
    const outputs = table.columns.filter(({ output }) => output);
    const column = findAmong(outputs, columnName, (hint) =>
      say.unknownColumn({ table: table.name, name: brief(columnName.text.toUpperCase()), hint }),
    );
    this.#tables.set(table, (this.#tables.get(table) ?? new Set<Column>()).add(column));
    return { table, column };
  }

  mapping(program: Token, version: Token): Mapping {
    const named = this.scope.mappings.map((mapping) => ({ name: mapping.calls }));
    const { name: calls } = findAmong(named, program, (hint) =>
      say.unknownMapping({ name: brief(program.text.toUpperCase()), hint }),
    );
    const versions = this.scope.mappings
      .filter((each) => each.calls === calls)
      .map((mapping) => ({ name: mapping.version, mapping }));
    const { mapping } = findAmong(versions, version, (hint) =>
      say.unknownMapping({ name: `${calls} version ${brief(version.text.toUpperCase())}`, hint }),
    );
    this.#calls.add(mapping);
    return mapping;
  }

  #builtIn(name: BuiltIn): Term {
    this.#builtIns.add(name);
    const collation = isTextKeyword(name) ? collationOfKeyword(name) : undefined;
    return {
      kind: "built-in",
      name,
      type: typeOfBuiltIn(name),
      collation,
      width: builtInWidths[name],
    };
  }

  /** An operator knows a field by its label, so AMOUNT leads to the first that is described so. */
  #described(word: string): string {
    const found = this.scope.variables.find(({ description = "" }) =>
      description.toUpperCase().split(/\s+/).includes(word),
    );
    return found ? ` Did you mean ${writeVariable(found.name)} (${found.description})?` : "";
  }

  #starred(word: string, name: Name): Term {
    const term = isBuiltIn(word) ? this.#builtIn(word) : figuratives[word.replace(/S$/, "")];
    if (term) return term;
    const known = ["BLANKS", "ZEROS", ...Object.keys(builtIns)].map((each) => `*${each}`);
    throw faultAt(
      say.unknownName({ name: `*${brief(word)}`, hint: suggest(`*${word}`, known) }),
      name,
    );
  }

  /** NET-DUE reads as a subtraction, so it is refused when it is also a variable. */
  #refuseHyphenated(name: Name): void {
    const run = name.hyphenated?.toUpperCase();
    if (run === undefined) return;
    for (const [word, variable] of this.#variables) {
      if (word.length > name.text.length && (run === word || run.startsWith(`${word}-`))) {
        throw faultAt(say.needsBrackets(variable), name);
      }
    }
  }
}

function findAmong<T extends { readonly name: string }>(
  known: readonly T[],
  token: Token,
  unknown: (hint: string) => Parameters<typeof faultAt>[0],
): T {
  const found = known.find(({ name }) => name.toUpperCase() === token.text.toUpperCase());
  if (found) return found;
  throw faultAt(
    unknown(
      suggest(
        token.text,
        known.map(({ name }) => name),
      ),
    ),
    token,
  );
}
