// A mapping that nobody has typed, from names, descriptions and types.
import { compatible } from "../model/conversion.ts";
import { describeType } from "../model/field-type.ts";
import { fieldTypeOf, noParameters } from "../model/mapping.ts";
import type { MappedVariable, MappingValue } from "../model/mapping.ts";

type Described = Omit<MappedVariable, "io"> & { readonly description: string };
export type Variable = Described & { readonly io: string };

/** Both ways, unless the variable cannot be changed or would come back without its decimals. */
export function directionOf(variable: Variable, parameter: Described | undefined): "I" | "B" {
  return variable.io === "I" || (parameter && parameter.decimals < variable.decimals) ? "I" : "B";
}

/**
 * A value for each parameter. Those that are `given` stand, then the variables of an `earlier`
 * mapping between the same programs. One that two variables suit equally is only initialized.
 */
export function proposeMapping(
  parameters: readonly Described[],
  variables: readonly Variable[],
  given: readonly MappingValue[] = [],
  earlier: readonly MappingValue[] = [],
): MappingValue[] {
  const chosen = new Map(given.map((value) => [value.parameter.toUpperCase(), value]));
  const isOpen = ({ name }: { name: string }) =>
    name !== noParameters && !chosen.has(name.toUpperCase());
  const isFree = (name: string) =>
    ![...chosen.values()].some((each) => each.valueType === "V" && each.value === name);
  for (const value of earlier) {
    const usable = value.valueType === "V" && variables.some(({ name }) => name === value.value);
    const listed = parameters.filter(isOpen).some(({ name }) => name === value.parameter);
    if (usable && listed && isFree(value.value)) chosen.set(value.parameter.toUpperCase(), value);
  }
  // Each choice takes a variable away, which may settle a tie for another parameter.
  for (;;) {
    const free = variables.filter(({ name }) => isFree(name));
    const [best] = parameters
      .filter(isOpen)
      .flatMap((parameter) => clearBest(parameter, free) ?? [])
      .sort((a, b) => b.score - a.score);
    if (!best) break;
    const { parameter, variable } = best;
    chosen.set(parameter.name.toUpperCase(), {
      parameter: parameter.name,
      io: directionOf(variable, parameter),
      valueType: "V",
      value: variable.name,
    });
  }
  const names = new Set(parameters.map(({ name }) => name.toUpperCase()));
  const initial = { io: "I", valueType: "I", value: "" } as const;
  return [
    ...parameters.map(
      ({ name }) => chosen.get(name.toUpperCase()) ?? { parameter: name, ...initial },
    ),
    ...given.filter(({ parameter }) => !names.has(parameter.toUpperCase())),
  ];
}

function clearBest(parameter: Described, variables: readonly Variable[]) {
  const [first, second] = variables
    .map((variable) => ({ parameter, variable, score: likeness(parameter, variable) }))
    .sort((a, b) => b.score - a.score);
  return first && first.score > (second?.score ?? 0) ? first : undefined;
}

/** Zero when they cannot be the same thing. The type only breaks ties. */
function likeness(parameter: Described, variable: Variable): number {
  const [wanted, held] = [fieldTypeOf(parameter), fieldTypeOf(variable)];
  if (!wanted || !held || !compatible(held, wanted)) return 0;
  if (parameter.name.toUpperCase() === variable.name.toUpperCase()) return 10;
  if ((wanted.type === "A") !== (held.type === "A")) return 0;
  const overlaps = [parameter.name, parameter.description].flatMap((own) =>
    [variable.name, variable.description].map((other) => overlap(wordsOf(own), wordsOf(other))),
  );
  const shared = Math.max(...overlaps);
  return shared && shared + Number(describeType(wanted) === describeType(held)) / 100;
}

/** Of all the words in either, the share that is in both. */
function overlap(one: ReadonlySet<string>, other: ReadonlySet<string>): number {
  const both = [...one].filter((word) => other.has(word)).length;
  return both && both / (one.size + other.size - both);
}

/** `grossAmount`, `GROSS_AMOUNT` and `Gross amount` have the same words. */
function wordsOf(text: string): Set<string> {
  const spaced = text.replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2").toUpperCase();
  const words = spaced.match(/[\p{L}\d]{2,}/gu) ?? [];
  return new Set(words.filter((word) => !/^(THE|OF|IN|TO|FOR|AND)$/.test(word)));
}
