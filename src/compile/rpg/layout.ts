import { bytesOf, type Type } from "./types.ts";

/** A subfield, as far as the length of its structure depends on it. */
export interface Placed {
  readonly name: string;
  readonly type: Type;
  readonly elements: number | undefined;
  /** From 1. NaN when it is given but cannot be known. */
  readonly position?: number;
  /** The subfield that it lies over, and where. No position means the next free one. */
  readonly overlay?: { readonly name: string; readonly position: number | undefined };
}

/** The bytes that subfields take together. NaN when that depends on something unknown. */
export function extentOf(subfields: readonly Placed[], aligned: boolean): number {
  let end = 0;
  for (const { type, elements = NaN, position, overlay } of subfields) {
    if (overlay && overlay.name !== "") continue;
    const bytes = bytesOf(type) ?? NaN;
    const boundary =
      type.type === "*" ? 16 : aligned && /^[IUF]$/.test(type.type ?? "") ? bytes : 1;
    const start = position ?? overlay?.position ?? Math.ceil(end / boundary) * boundary + 1;
    end = Math.max(end, start - 1 + bytes * elements);
  }
  return end;
}
