import { basename, dirname } from "node:path";
import { Refusal, type Message } from "../model/message.ts";
import * as say from "../model/messages/rpg.ts";
import type { ProgramKind } from "../model/program-kinds.ts";
import { readUserText } from "../store/user-file.ts";
import { memberName } from "./member-name.ts";
import { paced, type Pacing } from "./bulk.ts";
import { declaredKind } from "./declared-kind.ts";
import { isScript } from "./read-outline.ts";
import { mayHoldSource } from "./rpg/language.ts";
import { readDeclarations } from "./rpg/member.ts";
import { Reading } from "./rpg/reading.ts";
import type { Sources } from "./rpg/sources.ts";

/** A file in a library's folder. */
export interface Found {
  readonly file: string;
  readonly member: string;
  /** What it would be registered as. Undefined when it cannot be. */
  readonly kind?: ProgramKind;
  /** Why it is no program, if it is not. */
  readonly objection?: Message;
  readonly description?: string;
  /** It can be called, and does something when it is, whoever else includes it. */
  readonly complete?: boolean;
}

export interface SurveyOptions extends Pacing {
  /** Only the files of these members, if there are any. */
  readonly members: readonly string[];
  /** The copy members that the Event Master names. */
  readonly eventMembers: readonly string[];
}

/** Tells the programs under a folder from its other source files. It runs no code. */
export async function surveyFolder(
  folder: string,
  sources: Sources,
  options: SurveyOptions,
): Promise<Found[]> {
  const wanted = new Set(options.members);
  const files = sources
    .filesUnder(folder)
    .filter(
      (file) =>
        (isScript(file) || mayHoldSource(basename(file))) &&
        (wanted.size === 0 || wanted.has(memberName(file))),
    );
  const includers = new Map<string, string>();

  const found = await paced(files, memberName, options, async (file): Promise<Found> => {
    const member = memberName(file);
    try {
      if (isScript(file)) return { file, member, ...(await surveyScript(file, member)) };
      const reading = new Reading(sources.read(file), { include: [folder], sources });
      const facts = surveyRpg(reading, member);
      for (const copy of reading.files) if (copy !== file) includers.set(copy, member);
      return { file, member, ...facts };
    } catch (thrown) {
      if (!(thrown instanceof Refusal)) throw thrown;
      return { file, member, objection: { ...thrown.problems[0], severity: "warning" } };
    }
  });

  const events = new Set([...options.eventMembers, "D98XBASE", "C98XBASE"]);
  return found.map((each) => {
    const includer = each.complete ? undefined : includers.get(each.file);
    const reason = events.has(each.member)
      ? "it places events"
      : includer && `${includer} includes it`;
    return each.kind && reason
      ? { ...each, objection: say.isCopyMember({ ...each, reason }) }
      : each;
  });
}

type Facts = Omit<Found, "file" | "member">;

export async function surveyScript(file: string, member: string): Promise<Facts> {
  const { text } = readUserText(file);
  const kind =
    /\bdefault\b/.test(text) && (await declaredKind(file, text).catch(() => likelyKind(text)));
  return kind ? { kind } : { kind: "MODULE", objection: say.declaresNoProgram({ member }) };
}

/** For a member that does not parse yet. Its compile will say why. */
function likelyKind(text: string): ProgramKind | undefined {
  if (/\bdefine(?:Form|List)\s*\(/.test(text)) return "SCREEN";
  if (!/\bdefineProgram\s*\(/.test(text)) return undefined;
  return /\b(?:run|procedures)\s*[(:,}]/.test(text) ? "MODULE" : "HOST";
}

function surveyRpg(reading: Reading, member: string): Facts {
  const { language, lines, file } = reading.member;
  if (!language) return { objection: say.otherLanguage({ member }) };
  if (language === "dds") return { objection: say.isDds({ member }) };
  const { declarations } = readDeclarations(reading);
  const { control, entryList, global, hasMainLine, mainName, procedures } = declarations;
  const description = /%TEXT\s+(.*?)\s*\*?\s*$/m.exec(
    lines
      .slice(0, 40)
      .map((line) => line.slice(0, 80))
      .join("\n"),
  )?.[1];
  const facts = { kind: "RPG", description } as const;
  const copyMember = (reason: string) => ({
    ...facts,
    objection: say.isCopyMember({ member, reason }),
  });

  if (control.has("NOMAIN")) return { ...facts, objection: say.isModule({ member }) };
  const hasEntry = Boolean(entryList ?? global.parameters);
  if (procedures.has(mainName ?? " ") || (hasEntry && hasMainLine))
    return { ...facts, complete: true };
  if (
    /\.\w*(?:inc|cpy|copy)\w*$/i.test(file) ||
    /c(?:op|p)y(?:src|book)/i.test(basename(dirname(file)))
  ) {
    return copyMember("it is kept as one, and has no entry");
  }
  // The cycle runs a program that has a primary file and no calculations.
  const runs = hasMainLine || hasEntry || global.files.some(({ primary }) => primary);
  return runs ? facts : copyMember("it has no main line");
}
