import type { Declaration } from "./declarations.ts";
import { operands } from "./keywords.ts";
import { wholeNumber } from "./lines.ts";
import { isDeclaration, type Definition } from "./names.ts";
import { remember } from "./sources.ts";
import { bytesOf, type Type } from "./types.ts";

export interface Measures {
  typeOf(definition: Definition): Type;
  elementsOf(definition: Definition): number | undefined;
  numberOf(operand: string, use: Declaration): number | undefined;
}

/** The bytes that subfields take in a structure, or in a subfield that they overlay. */
export function extentOf(
  subfields: readonly Definition[],
  container: Declaration,
  measures: Measures,
): number | null {
  let end = 0;
  for (const subfield of subfields) {
    const start = isDeclaration(subfield) ? startOf(subfield, container, measures) : "next";
    if (start === "inside") continue;
    const type = measures.typeOf(subfield);
    const bytes = bytesOf(type) ?? NaN;
    const aligned =
      type.type === "*" || (container.keywords.has("ALIGN") && /^[IUF]$/.test(type.type ?? ""));
    const offset = start !== "next" ? start - 1 : aligned ? Math.ceil(end / bytes) * bytes : end;
    end = Math.max(end, offset + bytes * (measures.elementsOf(subfield) ?? NaN));
  }
  return end > 0 && Number.isSafeInteger(end) ? end : null;
}

/** A position from 1, or NaN if it is unknown. One that is inside another subfield adds no length. */
function startOf(subfield: Declaration, container: Declaration, measures: Measures) {
  const { keywords, columns } = subfield;
  const number = (operand = "") => measures.numberOf(operand, subfield) ?? NaN;
  if (keywords.has("SAMEPOS")) return "inside";
  if (keywords.has("POS")) return number(keywords.get("POS"));
  if (!keywords.has("OVERLAY")) return wholeNumber(columns?.from) ?? "next";
  const [under, position = "1"] = operands(keywords.get("OVERLAY"));
  return under !== container.name ? "inside" : position === "*NEXT" ? "next" : number(position);
}

const overlays = new WeakMap<Declaration, Map<string, Declaration[]>>();

/** A structure's subfields, by the name of what they overlay. */
export function overlaysOf(structure: Declaration): ReadonlyMap<string, readonly Declaration[]> {
  return remember(overlays, structure, () => {
    const found = new Map<string, Declaration[]>();
    for (const subfield of structure.subfields) {
      const [under = ""] = operands(subfield.keywords.get("OVERLAY"));
      remember(found, under, (): Declaration[] => []).push(subfield);
    }
    return found;
  });
}
