import type { DdsField } from "./dds.ts";
import type { Declaration, Declarations, Scope } from "./declarations.ts";
import { asStandalone, asSubfield, type ExternalFields } from "./external.ts";
import { remember } from "./sources.ts";

/** What gives a name its type: a declaration, or a field that comes from DDS. */
export type Definition = Declaration | DdsField;

export const isDeclaration = (definition: Definition): definition is Declaration =>
  "role" in definition;

/** Which definitions a name has, in a procedure or in the main section. */
export class Names {
  readonly #scopes = new Map<Scope, Map<string, Definition[]>>();
  readonly #subfields = new Map<Declaration, Definition[]>();

  constructor(
    private readonly declarations: Declarations,
    private readonly external: ExternalFields,
  ) {}

  /** A name can be defined several times. The definition that decides its format comes first. */
  find(name: string, scope: Scope): readonly Definition[] {
    return this.#index(scope).get(name) ?? this.#index(this.declarations.global).get(name) ?? [];
  }

  /** Those from DDS, then those that are written. */
  subfieldsOf(structure: Declaration): Definition[] {
    return remember(this.#subfields, structure, () => [
      ...(this.external.ofStructure(structure) ?? []).map((field) => ({
        ...field,
        ...asSubfield(field),
      })),
      ...structure.subfields.filter(
        ({ keywords }) => !keywords.has("EXTFLD") && !keywords.has("EXT"),
      ),
    ]);
  }

  #index(scope: Scope): Map<string, Definition[]> {
    return remember(this.#scopes, scope, () => {
      const index = new Map<string, Definition[]>();
      const add = (definition: Definition) =>
        remember(index, definition.name, (): Definition[] => []).push(definition);
      const isLate = ({ role }: Declaration) => role === "result" || role === "input";
      for (const declaration of scope.declarations.filter((each) => !isLate(each))) {
        add(declaration);
        if (declaration.role === "structure" && !isQualified(declaration))
          this.subfieldsOf(declaration).forEach(add);
      }
      for (const file of scope.files.filter(({ keywords }) => !keywords.has("QUALIFIED"))) {
        for (const field of this.external.ofFile(file))
          add({ ...field, ...asStandalone(asSubfield(field)) });
      }
      scope.declarations.filter(isLate).forEach(add);
      index.delete("");
      return index;
    });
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
