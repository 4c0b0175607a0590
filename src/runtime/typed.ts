import type { Values } from "../model/declaration.ts";
import { formatDecimal, parseDecimal } from "../model/decimal.ts";
import { Refusal } from "../model/message.ts";
import * as say from "../model/messages/hosts.ts";
import { numberText, type Given } from "../model/native.ts";
import type { Slot } from "./slot.ts";

/** A live view of variables, in which each is a number, a boolean, a Date or text. */
export function typedView(variables: Values, slots: ReadonlyMap<string, Slot>) {
  const view: Record<string, Given> = {};
  for (const name of Object.keys(variables)) {
    const slot = slots.get(name);
    if (!slot) continue;
    Object.defineProperty(view, name, {
      enumerable: true,
      get: () => nativeOf(slot, slot.accept(variables[name])),
      set: (value) => (variables[name] = slot.accept(value)),
    });
  }
  // Otherwise console.log shows [Getter/Setter] for each.
  Object.defineProperty(view, Symbol.for("nodejs.util.inspect.custom"), {
    value: () => ({ ...view }),
  });
  return Object.seal(view);
}

function nativeOf({ name, type, format }: Slot, text: string): Given {
  if (format === "flag") return text === "Y";
  if (format === "date") return text ? new Date(text.replaceAll("/", "-")) : null;
  const exact = type.type !== "A" && parseDecimal(text);
  if (!exact) return text;
  const value = Number(text);
  if (numberText(value) === formatDecimal(exact)) return value;
  throw new Refusal(say.tooManyDigitsForNumber({ name, text }));
}
