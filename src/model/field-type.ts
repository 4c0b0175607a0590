/** Alphanumeric, packed numeric, signed numeric, binary. */
export type DataType = "A" | "P" | "S" | "B";

export interface FieldType {
  readonly type: DataType;
  /** Characters for A; digits, decimals included, for the others. */
  readonly length: number;
  readonly decimals?: number;
  readonly adjust?: "L" | "R";
}

export function isDataType(letter: string | null): letter is DataType {
  return letter === "A" || letter === "P" || letter === "S" || letter === "B";
}

/** A type as the screens write it: `A 30`, `P 15,2`. */
export function describeType(item: { type: string; length: number; decimals?: number }): string {
  const { type, length, decimals = 0 } = item;
  return type === "A" ? `A ${length}` : `${type} ${length},${decimals}`;
}
