// A program's entry in a set-up file, with its lists and its extensions.
import { parseDecimal } from "../model/decimal.ts";
import { tidyData, tidyEvent } from "../model/events.ts";
import * as say from "../model/messages/folders.ts";
import { blankCondition } from "../model/messages/reading.ts";
import { splitRuleLine } from "../model/rules/lines.ts";
import type { Line } from "../records/kind.ts";
import { valuesOf, type Contents } from "./contents.ts";
import { eventNamed, kindOf, states, writtenFields } from "./layout.ts";
import { itemsOf, namedIn, textOf, type Tree } from "./yaml-file.ts";

const given = (tree: Tree, kind: string) => valuesOf(tree, writtenFields(kindOf(kind)));

/** An entry that has only lists and extensions adds them to a program that is defined elsewhere. */
export const definesProgram = (tree: Tree) =>
  tree.fields.size === 0 || Object.keys(given(tree, "program")).length > 0;

/** `file` is its member at the top of the folder, if it has one. */
export function readProgram(contents: Contents, program: string, tree: Tree, file?: string): void {
  const lists = { exports: tree.fields.has("exports"), parameters: tree.fields.has("parameters") };
  if (file || definesProgram(tree)) {
    const entry = contents.add(kindOf("program"), tree, { ...given(tree, "program"), program });
    const compiles = contents.choice(tree, "compile", ["true", "false"]) !== "false";
    contents.programs.push({ entry, file, compiles, lists });
  }
  for (const name of ["exports", "parameters"]) {
    const list = tree.fields.get(name);
    if (!list?.items.length) continue;
    const lines = contents.linesOf(kindOf(name), list.items);
    if (name === "parameters")
      lines.forEach(({ values }, at) => (values.sequence ??= at * 10 + 10));
    contents.add(kindOf(name), list, { program }, { lines });
  }
  for (const item of itemsOf(tree, "mappings")) {
    readMapping(contents, { ...given(item, "mapping"), program }, item);
  }
  for (const [extension, each] of namedIn(tree, "extensions")) {
    readExtension(contents, { program, extension }, each);
  }
}

function readExtension(
  contents: Contents,
  key: { program: string; extension: string },
  tree: Tree,
) {
  const { description = "", calls = "", version } = given(tree, "extension");
  if (!calls && (!textOf(tree, "rule") || tree.fields.has("map"))) {
    return contents.findings.at(tree, say.ruleOrCall(key));
  }
  const call = { calls, version: version ?? (calls && key.extension) };
  contents.add(kindOf("extension"), tree, {
    ...given(tree, "extension"),
    ...key,
    description,
    ...call,
  });
  // A version with no map names a mapping that is defined beside the extensions.
  if (calls && (tree.fields.has("map") || !version)) {
    const events = itemsOf(tree, "events").map((item) => given(item, "event-extension"));
    // A submitted call takes nothing back.
    const isSubmitted = events.length > 0 && events.every(({ submit }) => /^y$/i.test(`${submit}`));
    readMapping(contents, { program: key.program, ...call }, tree, isSubmitted ? "I" : "");
  }
  for (const [name, stage] of Object.entries({ rule: "", trialRule: "TRIAL" })) {
    const rule = tree.fields.get(name);
    const lines = rule && contents.textLinesOf(rule, splitRuleLine);
    if (rule) contents.add(kindOf("rule"), rule, { ...key, stage }, { lines });
  }
  const examples = contents.linesOf(kindOf("examples"), itemsOf(tree, "examples"));
  if (examples.length > 0) contents.add(kindOf("examples"), tree, key, { lines: examples });
  for (const item of itemsOf(tree, "events")) readEventExtension(contents, key, item);
}

function readEventExtension(contents: Contents, key: Line, tree: Tree): void {
  const words = Object.keys(states) as (keyof typeof states)[];
  const [pinned, starts] = ["pinned", "starts"].map((name) => contents.choice(tree, name, words));
  const condition = tree.fields.get("condition");
  if (condition?.text.trim() === "") contents.findings.at(condition, blankCondition());
  const event = tidyEvent(eventNamed(textOf(tree, "event")));
  const values = {
    ...given(tree, "event-extension"),
    ...key,
    ...states[pinned ?? starts ?? "enabled"],
    event,
    data: tidyData(event, textOf(tree, "data")),
  };
  contents.add(kindOf("event-extension"), tree, values, { pinned: pinned !== undefined });
}

function readMapping(contents: Contents, key: Line, tree: Tree, direction = ""): void {
  const lines = [...namedIn(tree, "map")].map(([parameter, value]) => ({
    line: contents.findings.number({ file: value.file, line: value.line }),
    values: { parameter, ...mappingValue(value, direction) },
  }));
  contents.add(kindOf("mapping"), tree, key, { lines });
}

/** A variable's direction is left blank unless it is given: it depends on what is exported. */
function mappingValue({ text, fields }: Tree, direction: string): Line {
  const literal = fields.get("literal")?.text ?? (parseDecimal(text) ? text : undefined);
  if (literal !== undefined) return { valueType: "L", value: literal };
  const [, io = direction, value = text] = /^([IOB]):(.*)$/i.exec(text) ?? [];
  return text === "" ? { valueType: "I" } : { io, valueType: "V", value };
}
