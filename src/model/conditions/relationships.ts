export interface Relationship {
  readonly takes: "one" | "two" | "list";
  /** Given how the keyword's value compares with each value of the expression: <0, 0 or >0. */
  readonly holds: (orders: readonly number[]) => boolean;
}

const one = (holds: (order: number) => boolean): Relationship => ({
  takes: "one",
  holds: (orders) => orders.every(holds),
});

const not = ({ takes, holds }: Relationship): Relationship => ({
  takes,
  holds: (orders) => !holds(orders),
});

const equal = one((order) => order === 0);
const greater = one((order) => order > 0);
const less = one((order) => order < 0);
const between: Relationship = {
  takes: "two",
  holds: ([low = 0, high = 0]) => low >= 0 && high <= 0,
};
const listed: Relationship = { takes: "list", holds: (orders) => orders.includes(0) };

export const relationships = {
  EQ: equal,
  GE: not(less),
  GT: greater,
  LE: not(greater),
  LT: less,
  NE: not(equal),
  NG: not(greater),
  NL: not(less),
  NRANGE: not(between),
  NVALUE: not(listed),
  RANGE: between,
  VALUE: listed,
  VALUES: listed,
} as const;

export type RelationshipName = keyof typeof relationships;

/** Other spellings, for rules and decision tables. */
export const symbols: ReadonlyMap<string, RelationshipName> = new Map([
  ["=", "EQ"],
  ["<>", "NE"],
  ["<", "LT"],
  ["<=", "LE"],
  [">", "GT"],
  [">=", "GE"],
]);

export function isRelationship(word: string): word is RelationshipName {
  return Object.hasOwn(relationships, word);
}
