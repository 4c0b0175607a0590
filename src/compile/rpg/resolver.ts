import * as say from "../../model/messages/rpg.ts";
import { mostHops, type DdsField } from "./dds.ts";
import type { Declaration, Declarations, Scope } from "./declarations.ts";
import { builtInFields, declaredType } from "./declared-type.ts";
import { asStandalone, ExternalFields } from "./external.ts";
import { operands, unquote } from "./keywords.ts";
import { extentOf, overlaysOf } from "./layout.ts";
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
    const type = this.#firstType(this.definitionsOf(name, use.scope)) ?? builtInFields.get(name);
    return type ?? this.#undefined(name, use);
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
      this.#dimensions.set(definition, this.numberOf(most, definition));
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
    // Whatever else is unknown has been named already, where it came up.
    if (type?.length === null && !this.reading.hasWarned) {
      this.reading.warn(say.lengthMissing(declaration), declaration.at, declaration.name);
    }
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
    if (keywords.has("LIKEFILE")) return typeOf("FILE", 0);
    if (keywords.has("SQLTYPE"))
      return this.reading.warn(say.sqlType({ name }), at, name) ?? unknownType;
    if (keywords.has("LIKE")) {
      const [model = "", change = columns?.to ?? ""] = operands(keywords.get("LIKE"));
      const like = this.typeOfName(model, declaration);
      const type = like.type === "DS" ? typeOf("A", like.length) : like;
      const changed = { ...type, length: adjusted(change, type.length) };
      return role === "result" ? asStandalone(changed) : changed;
    }
    const type = declaredType(declaration, {
      numberOf: (operand) => this.numberOf(operand, declaration),
      dateFormat: this.declarations.control.get("DATFMT")?.operand,
    });
    if (type) return role === "input" ? asStandalone(type) : type;
    // A subfield with no type of its own is as long as those that lie over it.
    const over = parent && name ? overlaysOf(parent).get(name) : undefined;
    if (!over || this.#names.find(name, declaration.scope).length > 1) return undefined;
    return typeOf("A", extentOf(over, declaration, this));
  }

  #lengthOf(structure: Declaration): number | null {
    const { name, keywords, columns, scope } = structure;
    const model = keywords.get("LIKEDS");
    if (model) return this.typeOfName(model.toUpperCase(), structure).length;
    if (keywords.has("LEN")) return this.numberOf(keywords.get("LEN") ?? "", structure) ?? null;
    const stated = wholeNumber(columns?.to);
    const external = this.external.ofStructure(structure);
    // A device's record also holds indicators, as its compile command decides.
    if (stated !== undefined || !external || external.some(({ usage }) => usage))
      return stated ?? null;
    // A structure may divide up a file's field of the same name.
    const field = this.#names
      .find(name, scope)
      .find((other): other is DdsField => !isDeclaration(other));
    const subfields = this.#names.subfieldsOf(structure);
    return field?.length ?? extentOf(subfields, structure, this);
  }

  /** A literal, a named constant, or %LEN, %SIZE, %ELEM or %DECPOS of a name. */
  numberOf(written: string, use: Use): number | undefined {
    const operand = written.trim().toUpperCase();
    const number = wholeNumber(operand.replace(/^\+/, "")) ?? this.#evaluate(operand, use);
    return (
      number ?? this.reading.warn(say.notNumber({ operand: operand.slice(0, 40) }), use.at, operand)
    );
  }

  #evaluate(operand: string, use: Use): number | undefined {
    const [, builtIn, inside] = /^%(LEN|SIZE|ELEM|DECPOS)\s*\((.*)\)$/s.exec(operand) ?? [];
    const [name = "", all] = builtIn ? operands(inside) : [operand];
    const [definition] = this.definitionsOf(name, use.scope);
    if (!definition) return undefined;
    if (isDeclaration(definition) && definition.role === "constant") {
      const value = definition.keywords.get("CONST") ?? "";
      if (builtIn) return /^'.*'$/.test(value) ? unquote(value).length : undefined;
      return this.#follow(definition, () => this.numberOf(value, definition));
    }
    if (!builtIn) return undefined;
    if (builtIn === "ELEM") return this.elementsOf(definition);
    const type = this.typeOf(definition);
    if (builtIn !== "SIZE") return (builtIn === "LEN" ? type.length : type.decimals) ?? undefined;
    const elements = all === "*ALL" ? this.elementsOf(definition) : 1;
    return (bytesOf(type) ?? NaN) * (elements ?? NaN) || undefined;
  }
}
