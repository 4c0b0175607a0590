import * as say from "../../model/messages/rpg.ts";
import { mostHops } from "./dds.ts";
import type { Declaration, Declarations, Scope } from "./declarations.ts";
import { declaredType } from "./declared-type.ts";
import { asStandalone, ExternalFields } from "./external.ts";
import { operands } from "./keywords.ts";
import { extentOf, type Placed } from "./layout.ts";
import { wholeNumber, type Line } from "./lines.ts";
import { isDeclaration, isStructure, Names, type Definition } from "./names.ts";
import type { Reading } from "./reading.ts";
import { adjusted, bytesOf, typeOf, unknownType, type Type } from "./types.ts";

/** Where a name is used. */
interface Use {
  readonly at: Line;
  readonly scope: Scope;
}

/** Works out types, following LIKE, LIKEDS, constants and file fields. It warns of what it cannot. */
export class Resolver {
  readonly external: ExternalFields;
  readonly #names: Names;
  readonly #types = new Map<Declaration, Type | undefined>();
  readonly #dimensions = new Map<Declaration, number | undefined>();
  readonly #following: Declaration[] = [];

  constructor(
    private readonly reading: Reading,
    private readonly declarations: Declarations,
  ) {
    const constants = declarations.global.declarations.filter(({ role }) => role === "constant");
    const values = new Map(constants.map(({ name, keywords }) => [name, keywords.get("CONST")]));
    this.external = new ExternalFields(reading, declarations, (operand) => {
      const value = values.get(operand.toUpperCase());
      return value?.startsWith("'") ? value : operand;
    });
    this.#names = new Names(declarations, this.external);
  }

  /** The definitions of a name, which may be qualified, as in `ORDER.LINE(1).ITEM`. */
  definitionsOf(name: string, scope: Scope): readonly Definition[] {
    const [first = "", ...rest] = name.replace(/\([^()]*\)|\s/g, "").split(".");
    const prototype = this.declarations.prototypes.get(first);
    const found = this.#names.find(first, scope);
    return rest.reduce(
      ([outer], part) =>
        outer ? this.subfieldsOf(outer).filter((each) => each.name === part) : [],
      found.length === 0 && prototype ? [prototype] : found,
    );
  }

  typeOfName(name: string, use: Use): Type {
    if (/^\*IN(?:\w\w|\(.*\)|,.*)?$/.test(name)) return typeOf("N", 1);
    return this.#firstType(this.definitionsOf(name, use.scope)) ?? this.#undefined(name, use);
  }

  /** A declaration that gives no type takes it from another definition of its name. */
  typeOf(definition: Definition): Type {
    if (!isDeclaration(definition)) return definition;
    return this.#ownType(definition) ?? this.typeOfName(definition.name, definition);
  }

  /** The number of elements: 1 for what is no array, and undefined when it cannot be known. */
  elementsOf(definition: Definition): number | undefined {
    if (!isDeclaration(definition) || !definition.keywords.has("DIM")) return 1;
    const most = operands(definition.keywords.get("DIM")).at(-1) ?? "";
    if (most.startsWith("*")) return undefined;
    if (!this.#dimensions.has(definition)) {
      this.#dimensions.set(definition, undefined);
      this.#dimensions.set(definition, this.#numberOf(most, definition));
    }
    return this.#dimensions.get(definition);
  }

  subfieldsOf(definition: Definition): readonly Definition[] {
    if (!isDeclaration(definition) || !isStructure(definition)) return [];
    const model = definition.keywords.get("LIKEDS")?.toUpperCase();
    if (!model) return this.#names.subfieldsOf(definition);
    const inherited = this.#follow(definition, () => {
      const [other] = this.definitionsOf(model, definition.scope);
      return other && this.subfieldsOf(other);
    });
    return inherited ?? [];
  }

  #firstType(definitions: readonly Definition[]): Type | undefined {
    for (const definition of definitions) {
      const type = isDeclaration(definition) ? this.#ownType(definition) : definition;
      if (type) return type;
    }
    return undefined;
  }

  #undefined(name: string, { at }: Use): Type {
    this.reading.warn(say.nameMissing({ name }), at, name);
    return unknownType;
  }

  #ownType(declaration: Declaration): Type | undefined {
    if (this.#types.has(declaration)) return this.#types.get(declaration);
    const found = this.#follow(declaration, () => ({ type: this.#work(declaration) }));
    const type = found ? found.type : unknownType;
    this.#types.set(declaration, type);
    return type;
  }

  /** Runs `work` unless that would go round in a circle, or too far. */
  #follow<T>(declaration: Declaration, work: () => T): T | undefined {
    const { name, at } = declaration;
    const start = this.#following.indexOf(declaration);
    if (start >= 0) {
      const chain = [...this.#following.slice(start), declaration].map((each) => each.name);
      return this.reading.warn(say.referenceCycle({ chain: chain.join(" > ") }), at, name);
    }
    if (this.#following.length > mostHops)
      return this.reading.warn(say.chainTooLong({ name, limit: mostHops }), at, name);
    this.#following.push(declaration);
    const result = work();
    this.#following.pop();
    return result;
  }

  #work(declaration: Declaration): Type | undefined {
    const { role, name, at, keywords, columns, parent } = declaration;
    if (role === "constant") return undefined;
    if (isStructure(declaration)) return typeOf("DS", this.#lengthOf(declaration));
    if (keywords.has("LIKEFILE")) return typeOf("FILE", null);
    if (keywords.has("LIKE")) {
      const [model = "", change = columns?.to ?? ""] = operands(keywords.get("LIKE"));
      const like = this.typeOfName(model, declaration);
      const type = like.type === "DS" ? typeOf("A", like.length) : like;
      const changed = { ...type, length: adjusted(change, type.length) };
      return role === "result" ? asStandalone(changed) : changed;
    }
    const type = declaredType(declaration, {
      numberOf: (operand) => this.#numberOf(operand, declaration),
      dateFormat: this.declarations.control.get("DATFMT")?.operand,
    });
    if (type?.length === null) this.reading.warn(say.lengthMissing({ name }), at, name);
    if (type) return role === "input" ? asStandalone(type) : type;
    // A subfield with no type of its own is as long as those that lie over it.
    const over = parent?.subfields.filter(
      (each) => operands(each.keywords.get("OVERLAY"))[0] === name,
    );
    if (!name || !over?.length || this.#names.find(name, declaration.scope).length > 1)
      return undefined;
    return typeOf(
      "A",
      extentOf(
        over.map((each) => this.#place(each, name)),
        false,
      ) || null,
    );
  }

  #lengthOf(structure: Declaration): number | null {
    const { name, keywords, columns } = structure;
    const model = keywords.get("LIKEDS");
    if (model) return this.typeOfName(model.toUpperCase(), structure).length;
    const stated = keywords.has("LEN")
      ? this.#numberOf(keywords.get("LEN") ?? "", structure)
      : wholeNumber(columns?.to);
    if (stated !== undefined || !this.external.ofStructure(structure)) return stated ?? null;
    const placed = this.#names
      .subfieldsOf(structure)
      .map((subfield) => this.#place(subfield, name));
    return extentOf(placed, keywords.has("ALIGN")) || null;
  }

  #place(subfield: Definition, container: string): Placed {
    const placed = {
      name: subfield.name,
      type: this.typeOf(subfield),
      elements: this.elementsOf(subfield),
    };
    if (!isDeclaration(subfield)) return placed;
    const { keywords, columns } = subfield;
    const number = (operand: string) => this.#numberOf(operand, subfield) ?? NaN;
    const position = keywords.has("POS")
      ? number(keywords.get("POS") ?? "")
      : wholeNumber(columns?.from);
    const [under = keywords.get("SAMEPOS"), start = "1"] = keywords.has("OVERLAY")
      ? operands(keywords.get("OVERLAY"))
      : [];
    if (under === undefined) return { ...placed, position };
    const overlay = {
      name: under === container ? "" : under,
      position: start === "*NEXT" ? undefined : number(start),
    };
    return { ...placed, overlay };
  }

  /** A literal, a named constant, or %LEN, %SIZE, %ELEM or %DECPOS of a name. */
  #numberOf(written: string, use: Use): number | undefined {
    const operand = written.trim().toUpperCase();
    const literal = wholeNumber(operand.replace(/^\+/, ""));
    if (literal !== undefined || operand === "") return literal;
    const [, builtIn, inside] = /^%(LEN|SIZE|ELEM|DECPOS)\s*\((.*)\)$/s.exec(operand) ?? [];
    const [name = "", all] = builtIn ? operands(inside) : [operand];
    const [definition] = this.definitionsOf(name, use.scope);
    if (!definition) return void this.#undefined(name, use);
    if (isDeclaration(definition) && definition.role === "constant") {
      const value = definition.keywords.get("CONST") ?? "";
      if (builtIn)
        return value.startsWith("'") ? value.replaceAll("''", "'").length - 2 : undefined;
      return this.#follow(definition, () => this.#numberOf(value, definition));
    }
    if (!builtIn) return undefined;
    if (builtIn === "ELEM") return this.elementsOf(definition);
    const type = this.typeOf(definition);
    if (builtIn !== "SIZE") return (builtIn === "LEN" ? type.length : type.decimals) ?? undefined;
    return (
      (bytesOf(type) ?? NaN) * (all === "*ALL" ? (this.elementsOf(definition) ?? NaN) : 1) ||
      undefined
    );
  }
}
