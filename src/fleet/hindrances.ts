// What a following host cannot do, found before its first call.
import { splitTarget } from "../model/call-target.ts";
import { splitArguments } from "../model/command-line.ts";
import type { Message } from "../model/message.ts";
import * as say from "../model/messages/fleet.ts";
import { importsOfObject, needsOfObject } from "../model/object-format.ts";
import { readDeclarations } from "../runtime/script-objects/declarations.ts";
import type { Source } from "../store/parts/part.ts";
import { calleePart, programPart } from "../store/parts/programs.ts";
import { generalPart } from "../store/parts/site.ts";
import type { Place } from "../store/place.ts";
import type { EventExtensionRow } from "../store/tables/event-extensions.ts";

export interface Hindrance {
  readonly row: EventExtensionRow;
  readonly message: Message;
}

/** Why a program cannot be called there; or else what each host must have for it. */
type Verdict = { reason: string } | { needed: string } | undefined;

/** One for each extension, enabled or not, since option 20 can enable it at any moment. */
export function* findHindrances(
  source: Source,
  programs: Iterable<string>,
  place: Place,
  toFile: boolean,
): Generator<Hindrance> {
  const judge = new Judge(source, place);
  const zone = source.get(generalPart)?.settings.TIME_ZONE;
  for (const program of programs) {
    const data = source.get(programPart, program);
    if (!data || data.kind === "RPG") continue;
    const named = new Set<string>();
    for (const row of data.rows) {
      if (toFile && row.submit === "Y")
        yield {
          row,
          message: say.cannotFollow({
            ...row,
            reason: "a file has nowhere to store a submitted call",
          }),
        };
      if (named.has(row.extension)) continue;
      named.add(row.extension);
      const uses = data.rules
        .filter((rule) => rule.extension === row.extension)
        .map((rule) => rule.uses);
      const called = [row.calls, ...uses.flatMap(({ calls }) => calls.map((call) => call.calls))];
      const verdict = worstOf(called.map((name) => judge.verdictOn(name)));
      if (verdict && "reason" in verdict)
        yield { row, message: say.cannotFollow({ ...row, ...verdict }) };
      else if (verdict) yield { row, message: say.followerNeeds({ ...row, ...verdict }) };
      const readsClock = uses.some(
        ({ keywords }) => keywords.includes("DATE") || keywords.includes("TIME"),
      );
      if (readsClock && !zone) yield { row, message: say.zoneUnset(row) };
    }
  }
}

const worstOf = (verdicts: readonly Verdict[]) =>
  verdicts.find((verdict) => verdict && "reason" in verdict) ?? verdicts.find(Boolean);

class Judge {
  readonly #verdicts = new Map<string, Verdict>();
  #pluginObjects: Set<string> | undefined;

  constructor(
    private readonly source: Source,
    private readonly place: Place,
  ) {}

  verdictOn(program: string): Verdict {
    if (!this.#verdicts.has(program)) {
      // Programs may call each other in a circle.
      this.#verdicts.set(program, undefined);
      this.#verdicts.set(program, this.#judge(program));
    }
    return this.#verdicts.get(program);
  }

  #judge(name: string): Verdict {
    const callee = this.source.get(calleePart, name);
    if (!callee) return undefined;
    const { kind, target, directory } = callee.program;
    switch (kind) {
      case "SCREEN":
      case "EXTERNAL":
        return { reason: `${name} needs a terminal` };
      case "COMMAND":
      case "RESIDENT": {
        const where = directory.startsWith("/") ? directory : "its working folder";
        const [command] = splitArguments(target) ?? [];
        return { needed: `the command of ${name}, which is ${command} run in ${where}` };
      }
      case "METHOD":
        return this.#judgeObject(splitTarget(target)[0]);
      case "PROCEDURE":
        return this.#judgeMember(splitTarget(target)[0].toUpperCase());
      case "MODULE":
        return this.#judgeMember(name);
      default:
        return undefined;
    }
  }

  #judgeObject(name: string): Verdict {
    this.#pluginObjects ??= new Set(
      [...readDeclarations(this.place).declared].flatMap(([key, { shipped }]) =>
        shipped ? [] : key,
      ),
    );
    const found = this.#pluginObjects.has(name.toUpperCase());
    return found ? { reason: `script object ${name} is a plug-in's` } : undefined;
  }

  /** It goes by the words in the code, so a name that is put together as it runs is not seen. */
  #judgeMember(member: string): Verdict {
    const { object, code } = this.source.get(calleePart, member) ?? {};
    if (!code) return object ? { reason: `the object of ${member} is missing` } : undefined;
    const { readsFolder, packages = [] } = needsOfObject(code) ?? {};
    if (/[{,]\s*folder\s*[,}:]|\.folder\b/.test(code)) {
      return { reason: `${member} uses the environment's folder` };
    }
    if (readsFolder) return { reason: `${member} reads files beside its source` };
    if (importsOfObject(code).includes("better-sqlite3")) {
      return { reason: `${member} opens a SQLite database, which each host would have its own of` };
    }
    const namedIn = (call: RegExp) => [...code.matchAll(call)].map(([, name = ""]) => name);
    const installed = packages.map(({ name }) => name).join(", ");
    return worstOf([
      ...namedIn(/\bobject\d*\(\s*["'`]([^"'`]+)/g).map((name) => this.#judgeObject(name)),
      ...namedIn(/\bcall\d*\(\s*["'`]([^"'`]+)/g).map((name) => this.verdictOn(name.toUpperCase())),
      installed ? { needed: `the packages that ${member} loads: ${installed}` } : undefined,
    ]);
  }
}
