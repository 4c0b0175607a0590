// When an extension can run, in words: a program's events, each with the data that narrows it.
import { shippedEvents, tidyData, tidyEvent } from "../model/events.ts";
import { Refusal } from "../model/message.ts";
import * as say from "../model/messages/extending.ts";
import { suggest } from "../model/suggest.ts";
import { describeEvent } from "../records/describe.ts";
import type { Store } from "../store/store.ts";
import { ownedByBase } from "../store/tables/compiles.ts";
import { eventExtensions } from "../store/tables/event-extensions.ts";
import { exportedItems } from "../store/tables/exported-items.ts";
import { links } from "../store/tables/links.ts";

export interface Moment {
  readonly words: string;
  readonly event: string;
  /** One event extension is made for each. */
  readonly data: readonly string[];
}

const updates = [
  ["an add", "A"],
  ["a change", "C"],
  ["an add or a change", "A", "C"],
  ["a delete", "D"],
  ["any update", ""],
] as const;

const { functionKey, selectionOption, beforeUpdate, afterUpdate, fieldLeft, fieldPassed } =
  shippedEvents;

/** The likeliest come first. */
const order: string[] = [beforeUpdate, fieldLeft, functionKey, selectionOption, afterUpdate];

const numbers = (from: number, to: number) =>
  Array.from({ length: to - from + 1 }, (_, index) => String(from + index).padStart(2, "0"));

/** All that a program offers. Of keys and options, that is the first that is free. */
export function momentsOf(store: Store, program: string, field = ""): Moment[] {
  const items = exportedItems.where(store, { program });
  const names = (itemType: string) =>
    items.filter((item) => item.itemType === itemType).map(({ name }) => name);
  const fields = [...new Set([field, ...names("V")])].filter(Boolean);
  const rank = (event: string) => (order.includes(event) ? order.indexOf(event) : order.length);
  const moments = names("E")
    .sort((a, b) => rank(a) - rank(b))
    .flatMap((event) => {
      if (event === beforeUpdate || event === afterUpdate) {
        return updates.map(([, ...data]) => momentOf(store, event, data));
      }
      const data =
        event === fieldLeft || event === fieldPassed
          ? [...fields.map((name) => name.toUpperCase()), ""]
          : event === functionKey || event === selectionOption
            ? firstFree(store, program, event)
            : [""];
      return data.map((each) => momentOf(store, event, [each]));
    });
  // A program has many fields, and they would push all else off the first page.
  const isCrowd = ({ event, data: [data] }: Moment) =>
    Number(
      (event === fieldLeft || event === fieldPassed) && (!field || data !== field.toUpperCase()),
    );
  return moments.sort((a, b) => isCrowd(a) - isCrowd(b));
}

/** The screens' standard actions leave F13 to F18 alone. */
function firstFree(store: Store, program: string, event: string): string[] {
  const taken = new Set([
    ...ownedByBase(store, program),
    ...eventExtensions.where(store, { program, event }).map(({ data }) => data),
    ...links.where(store, { browse: program }).map(({ option }) => `S${option}`),
  ]);
  const wanted =
    event === functionKey
      ? [...numbers(13, 18), "06", "05", "04"].map((number) => `F${number}`)
      : numbers(10, 99).map((number) => `S${number}`);
  return wanted.filter((data) => !taken.has(data)).slice(0, 1);
}

export function momentOf(store: Store, event: string, data: readonly string[]): Moment {
  const [first = ""] = data;
  const [update] = updates.find(([, ...codes]) => codes.join() === data.join()) ?? [];
  const known: Record<string, string | undefined> = {
    [functionKey]: `on key F${Number(first.slice(1))}`,
    [selectionOption]: `on option ${Number(first.slice(1))}`,
    [shippedEvents.programStart]: "at the start",
    [shippedEvents.programEnd]: "at the end",
    [beforeUpdate]: update && `before ${update}`,
    [afterUpdate]: update && `after ${update}`,
    [fieldLeft]: `on changing ${first || "any field"}`,
    [fieldPassed]: `on leaving ${first || "any field"}`,
  };
  const described = first ? undefined : describeEvent(store, event);
  const words = known[event] ?? `on ${described ? `${described} (${event})` : `${event} ${first}`}`;
  return { words: words.trim(), event, data };
}

/** Takes the words, enough of them to tell, another key or option, or an event's ID and data. */
export function readMoment(store: Store, program: string, typed: string): Moment {
  const text = typed.trim().toUpperCase();
  const [, key, option] = /^(?:ON )?(?:(?:KEY )?F(\d\d?)|OPTION (\d\d?))$/.exec(text) ?? [];
  const [, id, data = ""] = /^(?:ON )?([A-Z][A-Z\d]{3}\d{1,4})(?: +(.*))?$/.exec(text) ?? [];
  const event = key ? functionKey : option ? selectionOption : id && tidyEvent(id);
  if (event) {
    return momentOf(store, event, [
      tidyData(event, key ? `F${key}` : option ? `S${option}` : data),
    ]);
  }
  const moments = momentsOf(store, program);
  if (moments.length === 0) throw new Refusal({ ...say.noEvents({ program }), field: "program" });
  const wanted = text.split(/\s+/);
  const hasAll = ({ words }: Moment) => {
    const own = words.toUpperCase().split(" ");
    return text !== "" && wanted.every((word) => own.some((each) => each.startsWith(word)));
  };
  const [best, next] = moments.filter(hasAll).sort((a, b) => a.words.length - b.words.length);
  // "before add" is in "before an add or a change" too, and means the shorter.
  const clear =
    !next || next.words.endsWith("an add or a change") || best?.words.toUpperCase() === text;
  if (best && clear) return best;
  const suggestion = suggest(
    typed,
    moments.map(({ words }) => words),
  );
  throw new Refusal({ ...say.unknownMoment({ text: typed.trim(), suggestion }), field: "when" });
}
