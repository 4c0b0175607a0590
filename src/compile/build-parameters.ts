import { Refusal, type Message } from "../model/message.ts";
import { noSource } from "../model/messages/compile.ts";
import * as say from "../model/messages/rpg.ts";
import { programUnknown } from "../model/messages/setup.ts";
import type { Outline, SourceNote } from "../model/outline.ts";
import { requireAdministrator, requireAuthority } from "../records/authority.ts";
import { parametersKind } from "../records/kinds/parameters.ts";
import type { Operator } from "../records/operator.ts";
import { add, change } from "../records/records.ts";
import { transact } from "../records/transaction.ts";
import { programs, type Program } from "../store/tables/programs.ts";
import { paced, refusalOfItem, type Pacing } from "./bulk.ts";
import { compiledParameters } from "./compiled-parameters.ts";
import { fingerprint, linesOf } from "./parameter-lines.ts";
import { readOutline } from "./read-outline.ts";
import { Sources } from "./rpg/sources.ts";
import { notesOf } from "./source-fault.ts";

export interface BuildOptions extends Pacing {
  /** Overwrite lists that were entered or corrected by hand. */
  readonly replace?: boolean;
}

export interface BuildResult {
  readonly program: string;
  /**
   * `kept`: the list was entered or corrected by hand. `skipped`: F98016 cannot hold the source's
   * list. `failed`: the source could not be read, or the list was refused. Only `built` changes it.
   */
  readonly result: "built" | "unchanged" | "kept" | "skipped" | "failed";
  /** One line that sums it up. */
  readonly message: Message;
  /** Warnings and causes. One that is about no place in the source has a blank file. */
  readonly notes: SourceNote[];
}

type Read = Pick<Outline, "parameters" | "warnings">;

/** P98016B, for one program or `*ALL`. It reads every source first, then writes as one change. */
export async function buildParameters(
  operator: Operator,
  selection: string,
  options: BuildOptions = {},
): Promise<BuildResult[]> {
  return (await readParameters(operator, selection, options))();
}

/** Reads the sources, and gives the work that stores their lists, which may join a larger change. */
export async function readParameters(
  operator: Operator,
  selection: string,
  options: BuildOptions = {},
): Promise<() => BuildResult[]> {
  requireAuthority(operator, "run", { program: "P98016B" });
  requireAuthority(operator, "add", parametersKind);
  const name = selection.trim().toUpperCase();
  const sources = Sources.of(operator.store);
  const read = await paced(
    select(operator, name),
    ({ program }) => program,
    options,
    async (member) => {
      const { program } = member;
      try {
        // Reading TypeScript runs it.
        if (member.language !== "RPG") requireAdministrator(operator);
        const compiled = compiledParameters(operator.environment, member);
        if (compiled) return { program, parameters: compiled, warnings: [] };
        const { parameters, warnings } = await readOutline(operator.environment, member, sources);
        return { program, parameters, warnings };
      } catch (thrown) {
        return failure(program, thrown);
      }
    },
  );
  return () =>
    transact(operator, `Entry parameters of ${name} built.`, () =>
      read.map((each) => {
        try {
          return "result" in each ? each : write(operator, each.program, each, options.replace);
        } catch (thrown) {
          return failure(each.program, thrown);
        }
      }),
    );
}

export function summarise(results: readonly BuildResult[]): Message {
  const counts = { built: 0, unchanged: 0, kept: 0, skipped: 0, failed: 0 };
  for (const { result } of results) counts[result]++;
  return say.buildEnded(counts);
}

function select({ store }: Operator, name: string): Program[] {
  const hasSource = ({ language, kind }: Program) => language !== "" || kind === "PROCEDURE";
  if (name === "*ALL") return programs.select(store).filter(hasSource);
  const program = programs.find(store, { program: name });
  if (!program) throw new Refusal(programUnknown({ program: name }));
  if (!hasSource(program)) throw new Refusal(noSource(program));
  return [program];
}

function write(
  operator: Operator,
  program: string,
  { parameters, warnings }: Read,
  replace = false,
): BuildResult {
  const ended = (
    result: BuildResult["result"],
    message: Message,
    more: readonly Message[] = [],
  ) => {
    const notes = [
      ...warnings,
      ...more.map(({ number, severity, text }) => ({ number, severity, text, file: "" })),
    ];
    return { program, result, message, notes };
  };
  const before = parametersKind.read(operator.store, { program });
  const present = before && fingerprint(before.lines);
  const byHand = before !== undefined && before.built !== present;
  const noMain = warnings.find(({ number }) => number === say.mainMissing.number);
  if (noMain) return ended("failed", say.buildFailed({ program, reason: noMain.text }));
  const wanted = linesOf(program, parameters);
  if ("obstacle" in wanted) {
    return byHand && !replace
      ? ended("kept", say.correctionKept({ program }))
      : ended("skipped", wanted.obstacle);
  }

  const { lines, notes } = wanted;
  const built = fingerprint(lines);
  const list = lines.map(({ name }) => name).join(", ");
  if (before && built === present) {
    // A list entered by hand that agrees with the source may follow the source from now on.
    if (byHand) change(operator, parametersKind, before, { ...before, built });
    return ended("unchanged", say.parametersUnchanged({ program }));
  }
  if (byHand && !replace) {
    const message = before.built === built ? say.correctionKept : say.correctionDiffers;
    return ended("kept", message({ program, list }));
  }
  const draft = { program, built, lines };
  const saved = before
    ? change(operator, parametersKind, before, draft)
    : add(operator, parametersKind, draft);
  const message = byHand ? say.correctionReplaced : say.parametersBuilt;
  return ended("built", message({ program, list }), [...notes, ...saved.warnings]);
}

function failure(program: string, thrown: unknown): BuildResult {
  const notes = notesOf(refusalOfItem(thrown), "");
  const message = say.buildFailed({ program, reason: notes[0]?.text ?? "" });
  return { program, result: "failed", message, notes };
}
