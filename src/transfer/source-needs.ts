import { realpathSync, statSync } from "node:fs";
import { dirname, isAbsolute, join, resolve } from "node:path";
import { copyMemberFile } from "../compile/copy-members.ts";
import { memberFile, sourceEndings } from "../compile/member-source.ts";
import { Sources } from "../compile/rpg/sources.ts";
import { compileStatus } from "../compile/status.ts";
import { splitArguments } from "../model/command-line.ts";
import { Refusal, type Message } from "../model/message.ts";
import { sourceIncomplete } from "../model/messages/transfer.ts";
import type { Environment } from "../store/environment.ts";
import { compiles, declarationOf } from "../store/tables/compiles.ts";
import type { Event } from "../store/tables/events.ts";
import type { Program } from "../store/tables/programs.ts";
import { filesUnder } from "./environment-files.ts";

/** Finds the files that programs are made of. It runs none of their code. */
export class SourceNeeds {
  readonly #rpg: Sources;

  constructor(
    private readonly environment: Environment,
    private readonly warnings: Message[],
  ) {
    this.#rpg = Sources.of(environment.store);
  }

  async ofProgram(program: Program): Promise<string[]> {
    const files = this.#ofCommand(program);
    if (program.language === "") return files;
    try {
      const member = memberFile(this.environment, program);
      const folder = dirname(realpathSync(member));
      const add = (paths: Iterable<string>) => {
        for (const path of paths) files.push(join(folder, path));
      };
      files.push(member);
      const { sources = [], beside = [] } = declarationOf(
        compiles.find(this.environment.store, program),
      );
      add([...sources, ...beside.flatMap((path) => filesUnder(folder, path))]);
      const { compiled, sourceChanged } = compileStatus(this.environment, program);
      if (!compiled || sourceChanged) add(await this.#readNow(program, member));
    } catch (thrown) {
      if (!(thrown instanceof Refusal)) throw thrown;
      const reason = thrown.problems[0].text;
      this.warnings.push(sourceIncomplete({ program: program.program, reason }));
    }
    return files;
  }

  /** Its copy member, in each language that has one. */
  ofEvent(event: Event): string[] {
    return Object.values(sourceEndings).flatMap(
      (endings) => copyMemberFile(this.environment, event, endings) || [],
    );
  }

  async #readNow(program: Program, member: string): Promise<Iterable<string>> {
    if (program.language === "TS") {
      const { bundleMember } = await import("../compile/bundle.ts");
      return (await bundleMember(member, this.environment)).sources.keys();
    }
    const { readMember } = await import("../compile/read-outline.ts");
    return (await readMember(this.environment, program, member, this.#rpg)).sources.keys();
  }

  /** The scripts that a command names by a relative path. An absolute one is the machine's. */
  #ofCommand({ kind, target, directory }: Program): string[] {
    if (!/^(COMMAND|RESIDENT|EXTERNAL)$/.test(kind) || isAbsolute(directory)) return [];
    return (splitArguments(target) ?? [])
      .filter((word) => !isAbsolute(word))
      .map((word) => resolve(this.environment.folder, directory, word))
      .filter(isFile);
  }
}

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    // Most words of a command are no path at all.
    return false;
  }
}
