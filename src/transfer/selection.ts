import { splitTarget } from "../model/call-target.ts";
import { linkedProgram } from "../model/link.ts";
import { Refusal } from "../model/message.ts";
import { programUnknown } from "../model/messages/setup.ts";
import { compareText } from "../model/text.ts";
import { pick, type AnyKind, type Line } from "../records/kind.ts";
import type { Store } from "../store/store.ts";
import { compiles } from "../store/tables/compiles.ts";
import { eventExtensions } from "../store/tables/event-extensions.ts";
import { exportedItems } from "../store/tables/exported-items.ts";
import { links } from "../store/tables/links.ts";
import { mappings } from "../store/tables/mappings.ts";
import { programs, type Program } from "../store/tables/programs.ts";
import { ruleUses } from "../store/tables/rules.ts";
import { staysBehind } from "./bundle-format.ts";

/** What a bundle covers. */
export interface Selection {
  /** The program that it is for. Without one, it is the whole set-up. */
  readonly program?: string;
  readonly programs: readonly Program[];
  /** The names of their objects. */
  readonly objects: readonly string[];
  /** In key order. */
  keys(kind: AnyKind): Line[];
  /** A program may need files from libraries other than its own. */
  addLibraries?(names: readonly string[]): void;
}

/** The kinds whose key starts with a program, and which describe that program. */
const ofProgram = [
  "program",
  "exports",
  "compile",
  "parameters",
  "mapping",
  "examples",
  "rule",
  "extension",
  "event-extension",
];

export function selectAll(store: Store): Selection {
  return {
    ...withObjects(store, programs.select(store)),
    keys: (kind) => kind.keys(store).filter((key) => !staysBehind(kind, key)),
  };
}

/** A program, all that it calls or links to, all that those do, and what their extensions refer to. */
export function selectProgram(store: Store, typed: string): Selection {
  const program = typed.trim().toUpperCase();
  if (!programs.find(store, { program })) throw new Refusal(programUnknown({ program }));
  const members = reachedFrom(store, program);
  const [eventIds, conditions] = [new Set<string>(), new Set<string>()];
  for (const member of members) {
    const match = pick(member, ["program"]);
    for (const { name } of exportedItems.where(store, { ...match, itemType: "E" })) {
      eventIds.add(name);
    }
    for (const { event, condition } of eventExtensions.iterate(store, { match })) {
      eventIds.add(event);
      conditions.add(condition);
    }
  }
  const libraries = new Set(members.map(({ library }) => library));
  const named: Record<string, Iterable<string>> = {
    event: eventIds,
    condition: conditions,
    library: libraries,
  };
  return {
    program,
    ...withObjects(store, members),
    addLibraries: (names) => names.forEach((name) => libraries.add(name)),
    keys(kind) {
      if (kind.name === "link") {
        return members.flatMap((each) => links.where(store, { browse: each.program }));
      }
      if (kind.name === "decision-table") return tablesOf(store, members);
      if (ofProgram.includes(kind.name)) {
        return members.flatMap((each) => kind.keys(store, { match: pick(each, ["program"]) }));
      }
      return [...(named[kind.name] ?? [])]
        .sort(compareText)
        .map((name) => ({ [kind.name]: name }))
        .filter((key) => !staysBehind(kind, key));
    },
  };
}

function tablesOf(store: Store, members: readonly Program[]): Line[] {
  const uses = members.flatMap(({ program }) => ruleUses.where(store, { kind: "table", program }));
  return [...new Set(uses.map(({ name }) => name))].sort(compareText).map((name) => ({ name }));
}

function reachedFrom(store: Store, first: string): Program[] {
  const names = new Set([first]);
  const reached: Program[] = [];
  for (const program of names) {
    const record = programs.find(store, { program });
    if (!record) continue;
    reached.push(record);
    for (const { calls } of mappings.where(store, { program })) names.add(calls);
    for (const { execute } of links.where(store, { browse: program })) {
      names.add(linkedProgram(execute) ?? "");
    }
    if (record.kind === "PROCEDURE") names.add(splitTarget(record.target)[0].toUpperCase());
  }
  return reached.sort((a, b) => compareText(a.program, b.program));
}

function withObjects(store: Store, members: readonly Program[]) {
  const objects = members.map((member) => compiles.find(store, member)?.object ?? "");
  return { programs: members, objects: objects.filter(Boolean) };
}
