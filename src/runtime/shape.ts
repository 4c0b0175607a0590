import { initialValues, itemsOf, readDeclaration } from "../model/declaration.ts";
import type { Declaration, DeclaredItem, Values } from "../model/declaration.ts";
import { describeType } from "../model/field-type.ts";
import { Slot } from "./slot.ts";

type TypedItem = Pick<DeclaredItem, "name" | "type" | "length" | "decimals" | "adjust" | "format">;

/** A host in another language has only names. Their types are the set-up's. */
export type HostItem = TypedItem | { name: string };

/** The variables that a host has. It is deployed apart from its set-up, so the two may differ. */
export class Shape {
  /** JSON of its items. */
  readonly signature: string;
  readonly initial: Readonly<Values>;
  /** By name in upper case. */
  readonly slots: ReadonlyMap<string, Slot>;
  readonly #names: ReadonlySet<string>;

  constructor(items: readonly HostItem[]) {
    this.signature = JSON.stringify(items, [
      "name",
      "type",
      "length",
      "decimals",
      "adjust",
      "format",
    ]);
    const typed = items.filter((item) => "type" in item);
    this.#names = new Set(items.map(({ name }) => name.toUpperCase()));
    this.initial = initialValues(typed);
    this.slots = new Map(typed.map((item) => [item.name.toUpperCase(), new Slot(item.name, item)]));
  }

  has(name: string): boolean {
    return this.#names.has(name.toUpperCase());
  }

  /** The host's own slot for a variable of the set-up, or in words why it has none to use. */
  match(compiled: Slot): Slot | string {
    const own = this.slots.get(compiled.name.toUpperCase());
    const [name, theirs] = [compiled.name, describeType(compiled.type)];
    if (!own) return this.has(name) ? compiled : `has no ${name}`;
    const ours = describeType(own.type);
    if (familyOf(own) !== familyOf(compiled)) return `has ${name} as ${ours}, not ${theirs}`;
    return ours === theirs ? own : new Resized(own, compiled);
  }
}

const familyOf = ({ type }: Slot) => (type.type === "S" ? "P" : type.type);

/**
 * A variable whose size is not the one that was compiled. A value is cut only as the set-up would
 * cut it. One that is too large for the other side fails the call, so no guard sees half a number.
 */
export class Resized extends Slot {
  constructor(
    private readonly own: Slot,
    readonly compiled: Slot,
  ) {
    super(own.name, { ...own.type, format: own.format });
  }

  override take(...given: Parameters<Slot["take"]>): string {
    return this.own.accept(this.compiled.take(...given));
  }

  override accept(value: unknown): string {
    return this.own.accept(value);
  }

  /** A parameter, as one that this variable is passed to. */
  passedTo(parameter: Slot): Slot {
    const guarded = new Slot(parameter.name, parameter.type);
    guarded.take = (value, from, losses) =>
      parameter.take(value, from, {
        lose: (message) => {
          this.compiled.accept(value);
          losses.lose(message);
        },
      });
    return guarded;
  }
}

const shapes = new WeakMap<Declaration, Shape>();

export function shapeOf(declaration: Declaration): Shape {
  let shape = shapes.get(declaration);
  if (!shape) shapes.set(declaration, (shape = new Shape(itemsOf(readDeclaration(declaration)))));
  return shape;
}
