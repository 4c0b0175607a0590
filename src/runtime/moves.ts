import { compileFunction } from "node:vm";
import type { Values } from "../model/declaration.ts";
import { describeType, type FieldType } from "../model/field-type.ts";
import type { Linkage } from "./linkage.ts";
import type { Losses } from "./slot.ts";

/** Moves values through one mapping. */
export interface Moves {
  /** The parameters for one call. */
  pass(variables: Values, losses: Losses): Values;
  /** Copies the O and B parameters back: all of them, or none if one cannot be converted. */
  copyBack(parameters: Values, variables: Values, losses: Losses): void;
}

const literal: FieldType = { type: "A", length: 4096, decimals: 0, adjust: "L" };

/**
 * A loop over the bindings would look each name up in a hash table, in every call.
 * So the loop is written out once for each mapping. Only names enter the code, quoted.
 */
export function movesOf(linkage: Linkage): Moves {
  return (linkage.moves ??= generate(linkage));
}

function generate({ callee, inputs, outputs }: Linkage): Moves {
  const quote = (name: string) => JSON.stringify(name);
  const passed = Object.keys(callee.initial).map((name) => {
    const index = inputs.findIndex(({ parameter }) => parameter.name === name);
    const [input, variable] = [`inputs[${index}]`, inputs[index]?.variable];
    const from = variable
      ? `variables[${quote(variable.name)}], ${input}.variable.type`
      : `${input}.value.value, literal`;
    const value =
      index < 0 ? `initial[${quote(name)}]` : `${input}.parameter.take(${from}, losses)`;
    // Written as a plain key, this one name would set the prototype.
    return `${name === "__proto__" ? `[${quote(name)}]` : quote(name)}: ${value}`;
  });
  const taken = outputs.map(({ parameter, variable }, index) => {
    const [output, value] = [`outputs[${index}]`, `parameters[${quote(parameter.name)}]`];
    const take = `${output}.variable.take(${value}, ${output}.parameter.type, losses)`;
    const alike =
      describeType(parameter.type) === describeType(variable.type) &&
      parameter.type.adjust === variable.type.adjust;
    const unchanged = `${value} === variables[${quote(variable.name)}]`;
    return `const taken${index} = ${alike ? `${unchanged} ? ${value} : ` : ""}${take};`;
  });
  const stored = outputs.map(
    ({ variable }, index) => `variables[${quote(variable.name)}] = taken${index};`,
  );
  const code = `"use strict"; return {
    pass: (variables, losses) => ({ ${passed.join(", ")} }),
    copyBack(parameters, variables, losses) { ${[...taken, ...stored].join(" ")} },
  };`;
  const scope = { inputs, outputs, initial: callee.initial, literal };
  return Reflect.apply(
    compileFunction(code, Object.keys(scope)),
    undefined,
    Object.values(scope),
  ) as Moves;
}
