import { existsSync } from "node:fs";
import { basename, dirname, join, relative, resolve } from "node:path";
import { Refusal, type Message } from "../model/message.ts";
import * as say from "../model/messages/rpg.ts";
import { programKind } from "../records/kinds/program.ts";
import type { Operator } from "../records/operator.ts";
import { add, change } from "../records/records.ts";
import { programs, type Program } from "../store/tables/programs.ts";
import { refusalOfItem } from "./bulk.ts";
import { fitDescription } from "./description.ts";
import { remember } from "./rpg/sources.ts";
import type { Found } from "./survey.ts";

export interface Registration {
  readonly member: string;
  /** From the library's folder. Blank for a program with no source. */
  readonly file: string;
  readonly result: "added" | "changed" | "unchanged" | "skipped";
  /** Blank when it was skipped. */
  readonly kind: string;
  readonly message: Message;
}

type Given = Partial<Record<"kind" | "description" | "target", string>>;

/** Makes the files that a survey found into records of the repository. */
export class Registrar {
  constructor(
    private readonly operator: Operator,
    private readonly library: string,
    private readonly folder: string,
  ) {}

  all(found: readonly Found[]): Registration[] {
    const namesakes = new Map<string, Found[]>();
    for (const each of found) {
      if (!each.objection) remember(namesakes, each.member, (): Found[] => []).push(each);
    }
    const chosen = new Map([...namesakes].map(([member, files]) => [member, this.#choose(files)]));
    return found.map((each) => {
      const { member, objection } = each;
      const file = relative(this.folder, each.file);
      const skipped = (message: Message) =>
        ({ member, file, result: "skipped", kind: "", message }) as const;
      const taken = chosen.get(member) ?? each;
      if (objection) return skipped(objection);
      if (taken !== each)
        return skipped(say.sameName({ member, file: relative(this.folder, taken.file) }));
      try {
        return this.#enter(member, each, {});
      } catch (thrown) {
        return skipped({ ...refusalOfItem(thrown).problems[0], severity: "warning" });
      }
    });
  }

  /** Naming a member overrules the doubt that it is a program. With a target it needs no source. */
  named(
    member: string,
    found: readonly Found[],
    { kind, description, target }: Given,
  ): Registration {
    const files = found.filter((each) => each.member === member);
    const chosen = this.#choose(files.filter((each) => each.kind));
    const known = programs.find(this.operator.store, { program: member });
    if (!chosen && !target && known?.library !== "") {
      const objection = files[0]?.objection ?? say.memberNotFound({ member, folder: this.folder });
      throw new Refusal({ ...objection, severity: "error" });
    }
    const given = Object.entries({ kind, description, target }).filter(
      ([, value]) => value !== undefined,
    );
    return this.#enter(member, chosen, Object.fromEntries(given));
  }

  /** The file that is registered already, else a program's, else one with a usual extension. */
  #choose(files: readonly Found[]): Found | undefined {
    if (files.length < 2) return files[0];
    const known = programs.find(this.operator.store, { program: files[0]?.member });
    const score = ({ file, objection }: Found) =>
      (known && this.#isAt(known, file) ? 4 : 0) +
      (objection ? 0 : 2) +
      (/\.(?:tsx?|(?:sql)?rpg(?:le)?)$/i.test(file) ? 1 : 0);
    return files.reduce((best, next) => (score(next) > score(best) ? next : best));
  }

  #isAt({ library, sourceFile, fileName }: Program, file: string): boolean {
    const sameName = fileName === "" || fileName.toUpperCase() === basename(file).toUpperCase();
    return (
      library === this.library && resolve(this.folder, sourceFile) === dirname(file) && sameName
    );
  }

  #enter(member: string, found: Found | undefined, given: Given): Registration {
    const { operator, library, folder } = this;
    const before = programs.find(operator.store, { program: member });
    if (before && found && before.library !== library) {
      const where = before.library ? `from library ${before.library}` : `as kind ${before.kind}`;
      throw new Refusal(say.registeredElsewhere({ member, where }));
    }
    const place = found && {
      library,
      sourceFile: relative(folder, dirname(found.file)),
      fileName: basename(found.file),
      language: found.kind === "RPG" ? "RPG" : "TS",
    };
    // What an operator has set stays. Only a file that has moved is followed.
    const moved =
      before &&
      found &&
      !this.#isAt(before, found.file) &&
      !(before.fileName && existsSync(join(folder, before.sourceFile, before.fileName)));
    const cleared = given.kind !== undefined &&
      given.kind.toUpperCase() !== before?.kind && { target: "", directory: "", headers: "" };
    const fresh = {
      program: member,
      kind: found?.kind,
      description: found && descriptionOf(found),
      ...place,
    };
    const { record, changed, message } = before
      ? change(operator, programKind, before, {
          ...before,
          ...(moved && place),
          ...cleared,
          ...given,
        })
      : add(operator, programKind, { ...fresh, ...given });
    const result = !before ? "added" : changed ? "changed" : "unchanged";
    return {
      member,
      file: found ? relative(folder, found.file) : "",
      result,
      kind: record.kind,
      message,
    };
  }
}

/** From the source's %TEXT, or from what follows a hyphen in the file's name. */
function descriptionOf({ file, description }: Found): string {
  const named = /^[^.-]*-(.*?)(?:\.(?:pgm|srvpgm|module))?(?:\.\w+)?$/is.exec(basename(file))?.[1];
  return fitDescription(description ?? named?.replaceAll("_", " ") ?? "");
}
