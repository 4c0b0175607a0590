import { isRecord, type Item, type Items } from "../model/declaration.ts";
import { Refusal } from "../model/message.ts";
import * as say from "../model/messages/applications.ts";
import { standardActions } from "../ui/action.ts";
import type { FormDefinition, ListDefinition, ScreenDefinition } from "./definition.ts";
import { requireForm, requireList } from "./shape.ts";

type None = Record<never, Item>;
type Files = Readonly<Record<string, Items>>;

interface Declares<P extends Items, V extends Items, F extends Files> {
  readonly parameters?: P;
  readonly variables?: V;
  readonly files?: F;
  /** What `defineMessages` gave. */
  readonly messages?: object;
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
  requireForm(form);
  const { records, toolbar = ["editing", "navigation"] } = form;
  const fields = [form.rows, form.lines].flatMap((list) =>
    Array.isArray(list) ? (list as unknown[]) : [],
  );
  return declare(form, records ? ["clear", ...keysOf(toolbar)] : [], fields);
}

/** A member that draws a list. Export what it returns as the default. */
export function defineList<
  const P extends Items = None,
  const V extends Items = None,
  const F extends Files = Record<never, Items>,
>(list: Declares<P, V, F> & ListDefinition<Names<P, V, F>>): Declares<P, V, F> {
  requireList(list);
  return declare(list, ofLists, list.filters);
}

type Standard = readonly (keyof typeof standardActions)[];

const ofAll: Standard = ["help", "menuBar", "exit", "errors", "cancel", "more"];
const ofGroups = {
  editing: ["add", "copy", "save", "update", "delete"],
  navigation: ["previous", "next"],
  commit: [],
  filter: [],
} as const;
const ofLists: Standard = ["refresh", "clear"];

/** It may come from JavaScript, so nothing is taken on trust. */
function keysOf(toolbar: unknown): Standard {
  const groups = Object.keys(ofGroups).join(", ");
  if (!Array.isArray(toolbar)) throw new Refusal(say.toolbarNoList({ groups }));
  if (toolbar.includes("commit") && !toolbar.includes("editing"))
    throw new Refusal(say.commitAlone());
  return toolbar.map(String).flatMap((group) => {
    if (Object.hasOwn(ofGroups, group)) return ofGroups[group as keyof typeof ofGroups];
    throw new Refusal(say.unknownGroup({ group, groups }));
  });
}

/** The standard keys are declared as the member's own, so that compile stores them as the base's. */
function declare<D extends Declares<Items, Items, Files>>(
  member: D,
  standard: Standard,
  rows: readonly unknown[] = [],
): D {
  const screen = member as D & ScreenDefinition;
  const { parameters, variables, files, messages } = member;
  const keys = [...ofAll, ...standard].map((name) => standardActions[name].key);
  return {
    parameters,
    variables,
    files,
    messages,
    typedIn: rows.flatMap((row) => (isRecord(row) && !row.output ? [row.field] : [])),
    keys: [...keys, ...Object.keys(screen.keys ?? {})],
    options: Object.keys(("options" in screen && screen.options) || {}),
    screen,
  } as unknown as D;
}
