import type { DdsField } from "./dds.ts";
import type { Declaration, Declarations, Scope } from "./declarations.ts";
import { asStandalone, asSubfield, type ExternalFields } from "./external.ts";
import { remember } from "./sources.ts";

/** What gives a name its type: a declaration, or a field that comes from DDS. */
export type Definition = Declaration | DdsField;

export const isDeclaration = (definition: Definition): definition is Declaration =>
  "role" in definition;

interface Index {
  readonly declared: Map<string, Definition[]>;
  readonly fields: Map<string, DdsField>;
  /** By calculations and input specifications. */
  readonly implied: Map<string, Definition[]>;
}

/** Which definitions a name has, in a procedure or in the main section. */
export class Names {
  readonly #scopes = new Map<Scope, Index>();
  readonly #subfields = new Map<Declaration, Definition[]>();

  constructor(
    private readonly declarations: Declarations,
    private readonly external: ExternalFields,
  ) {}

  /** A name can be defined several times. The definition that decides its format comes first. */
  find(name: string, scope: Scope): readonly Definition[] {
    const found = this.#inScope(name, scope);
    return found.length > 0 ? found : this.#inScope(name, this.declarations.global);
  }

  /** Those from DDS, then those that are written. */
  subfieldsOf(structure: Declaration): Definition[] {
    return remember(this.#subfields, structure, () => [
      ...(this.external.ofStructure(structure) ?? []).map((field) => ({
        name: field.name,
        ...asSubfield(field),
      })),
      ...structure.subfields.filter(
        ({ keywords }) => !keywords.has("EXTFLD") && !keywords.has("EXT"),
      ),
    ]);
  }

  #inScope(name: string, scope: Scope): Definition[] {
    const { declared, fields, implied } = remember(this.#scopes, scope, () => this.#index(scope));
    const field = fields.get(name);
    const fromFile = field ? [{ name, ...asStandalone(asSubfield(field)) }] : [];
    return name ? [...(declared.get(name) ?? []), ...fromFile, ...(implied.get(name) ?? [])] : [];
  }

  #index(scope: Scope): Index {
    const index: Index = { declared: new Map(), fields: new Map(), implied: new Map() };
    // Calculations define a field over and over, and the first few are all that can matter.
    const add = (list: Index["declared"], definition: Definition) => {
      const definitions = remember(list, definition.name, (): Definition[] => []);
      if (definitions.length < 4) definitions.push(definition);
    };
    for (const declaration of scope.declarations) {
      const { role } = declaration;
      add(role === "result" || role === "input" ? index.implied : index.declared, declaration);
      if (role !== "structure" || isQualified(declaration)) continue;
      for (const subfield of this.subfieldsOf(declaration)) add(index.declared, subfield);
    }
    for (const file of scope.files.filter(({ keywords }) => !keywords.has("QUALIFIED"))) {
      for (const field of this.external.ofFile(file)) {
        if (!index.fields.has(field.name)) index.fields.set(field.name, field);
      }
    }
    return index;
  }
}

export function isQualified({ keywords, parent }: Declaration): boolean {
  return (
    parent !== undefined ||
    ["QUALIFIED", "LIKEDS", "LIKEREC"].some((keyword) => keywords.has(keyword))
  );
}

export function isStructure({ role, keywords }: Declaration): boolean {
  return role === "structure" || keywords.has("LIKEDS") || keywords.has("LIKEREC");
}
