// A program's records as its entry in a set-up file. read-program.ts reads it back.
import { entryOf, parametersIn } from "../compile/compiled-parameters.ts";
import { fingerprint, linesOf } from "../compile/parameter-lines.ts";
import { noParameters, type MappingValue } from "../model/mapping.ts";
import { writeRuleText, type RuleLine } from "../model/rules/lines.ts";
import type { AnyRecord, Line } from "../records/kind.ts";
import type { Parameters } from "../records/kinds/parameters.ts";
import type { Store } from "../store/store.ts";
import { compiles, declarationOf } from "../store/tables/compiles.ts";
import type { Program } from "../store/tables/programs.ts";
import { filled, kindOf, states, writtenFields } from "./layout.ts";

/** Gives the records of a kind that match, each of which then counts as written. */
export type Take = (kind: string, match: Line) => AnyRecord[];

const fieldsOf = (kind: string, record: object, ...implied: string[]) =>
  filled(record, writtenFields(kindOf(kind), implied));

export function describeLines(kind: string, record: AnyRecord | undefined): Line[] {
  const fields = Object.entries(kindOf(kind).lineFields ?? {});
  return ((record?.lines ?? []) as Line[]).map((line) => filled(line, fields));
}

const unlessEmpty = <T extends object>(value: T) =>
  Object.keys(value).length > 0 ? value : undefined;

export function describeProgram(store: Store, record: Program, take: Take) {
  const { program, kind, language } = record;
  const compile = compiles.find(store, { program });
  const { declared } = declarationOf(compile);
  const exports = describeLines("exports", take("exports", { program })[0]);
  const couldExport = declared && declared.files.length + declared.variables.length > 0;
  const extensions = take("extension", { program });
  const mappings = take("mapping", { program });
  const users = ({ calls, version }: AnyRecord) =>
    extensions.filter((each) => each.calls === calls && each.version === version);
  const ownMapping = (extension: AnyRecord) =>
    mappings.find((each) => users(each).length === 1 && users(each)[0] === extension);
  return {
    kind,
    ...fieldsOf(
      "program",
      record,
      "program",
      language === "TS" && record.library ? "language" : "",
    ),
    compile: language && !compile?.sourceHash ? false : undefined,
    exports: couldExport ? exports : unlessEmpty(exports),
    parameters: describeParameters(store, record, take("parameters", { program })[0]),
    mappings: unlessEmpty(
      mappings
        .filter((each) => users(each).length !== 1)
        .map((each) => ({ ...fieldsOf("mapping", each, "program"), map: describeMap(each) })),
    ),
    extensions: unlessEmpty(
      Object.fromEntries(
        extensions.map((each) => [
          each.extension as string,
          describeExtension(each, ownMapping(each), take),
        ]),
      ),
    ),
  };
}

/** Nothing for a list that apply would build just so. */
function describeParameters(store: Store, program: Program, record: AnyRecord | undefined) {
  const stored = record as Parameters | undefined;
  const compile = compiles.find(store, { program: entryOf(program)[0] });
  const declared = parametersIn(declarationOf(compile).declared, program);
  const isRpg = program.language === "RPG" && compile?.sourceHash;
  const source = declared && linesOf(program.program, declared);
  const built = source && "lines" in source ? fingerprint(source.lines) : isRpg && stored?.built;
  if (stored && stored.built === built && built === fingerprint(stored.lines)) return undefined;
  const lines = describeLines("parameters", record).map(({ sequence, ...line }, index) =>
    sequence === index * 10 + 10 ? line : { sequence, ...line },
  );
  return declared || isRpg || program.kind === "PROCEDURE" ? lines : unlessEmpty(lines);
}

function describeExtension(record: AnyRecord, mapping: AnyRecord | undefined, take: Take) {
  const key = { program: record.program as string, extension: record.extension as string };
  const rule = (stage: string) =>
    take("rule", { ...key, stage }).map(({ lines }) => writeRuleText(lines as RuleLine[]))[0];
  const usualVersion = mapping && record.version === key.extension ? "version" : "";
  return {
    ...fieldsOf("extension", record, "program", "extension", usualVersion),
    events: unlessEmpty(take("event-extension", key).map(describeEventExtension)),
    map: mapping && describeMap(mapping),
    rule: rule(""),
    trialRule: rule("TRIAL"),
    examples: unlessEmpty(describeLines("examples", take("examples", key)[0])),
  };
}

function describeEventExtension(record: AnyRecord) {
  const [starts] =
    Object.entries(states).find(
      ([, { enabled, trial }]) => record.enabled === enabled && record.trial === trial,
    ) ?? [];
  return { ...fieldsOf("event-extension", record, "program", "extension"), starts };
}

function describeMap({ lines }: AnyRecord) {
  const valueOf = ({ io, valueType, value }: MappingValue) =>
    ({ V: `${io}:${value}`, L: { literal: value }, I: "" })[valueType];
  return Object.fromEntries(
    (lines as MappingValue[])
      .filter(({ parameter }) => parameter !== noParameters)
      .map((line) => [line.parameter, valueOf(line)]),
  );
}
