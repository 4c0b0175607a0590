import type { Item, Items } from "../model/declaration.ts";
import { standardActions } from "../ui/action.ts";
import type { FormDefinition, ListDefinition, ScreenDefinition } from "./definition.ts";

type None = Record<never, Item>;
type Files = Readonly<Record<string, Items>>;

interface Declares<P extends Items, V extends Items, F extends Files> {
  readonly parameters?: P;
  readonly variables?: V;
  readonly files?: F;
}

type Names<P, V, F> = NoInfer<
  (keyof P | keyof V | { [File in keyof F]: keyof F[File] }[keyof F]) & string
>;

/** A member that draws a form. Export what it returns as the default. */
export function defineForm<
  const P extends Items = None,
  const V extends Items = None,
  const F extends Files = Record<never, Items>,
>(form: Declares<P, V, F> & FormDefinition<Names<P, V, F>>): Declares<P, V, F> {
  const { records, toolbar = ["editing", "navigation"] } = form;
  return declare(form, records ? ["clear", ...toolbar.flatMap((group) => ofGroups[group])] : []);
}

/** A member that draws a list. Export what it returns as the default. */
export function defineList<
  const P extends Items = None,
  const V extends Items = None,
  const F extends Files = Record<never, Items>,
>(list: Declares<P, V, F> & ListDefinition<Names<P, V, F>>): Declares<P, V, F> {
  return declare(list, ofLists);
}

type Standard = readonly (keyof typeof standardActions)[];

const ofAll: Standard = ["help", "menuBar", "exit", "errors", "cancel", "more"];
const ofGroups = {
  editing: ["add", "copy", "save", "update", "delete"],
  navigation: ["previous", "next"],
} as const;
const ofLists: Standard = ["refresh", "clear"];

/** The standard keys are declared as the member's own, so that compile stores them as the base's. */
function declare<D extends Declares<Items, Items, Files>>(member: D, standard: Standard): D {
  const screen = member as D & ScreenDefinition;
  const { parameters, variables, files } = member;
  const keys = [...ofAll, ...standard].map((name) => standardActions[name].key);
  return {
    parameters,
    variables,
    files,
    keys: [...keys, ...Object.keys(screen.keys ?? {})],
    options: Object.keys(("options" in screen && screen.options) || {}),
    screen,
  } as unknown as D;
}
