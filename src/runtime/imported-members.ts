import { readDeclaration } from "../model/declaration.ts";
import { limits } from "../model/limits.ts";
import { Refusal } from "../model/message.ts";
import type { Source } from "../store/parts/part.ts";
import type { CalleeData } from "../store/parts/programs.ts";
import type { Program } from "../store/tables/programs.ts";
import { prepareCallee, type Callee } from "./callee.ts";
import { runOf } from "./callers/member.ts";
import type { Definition } from "./definition.ts";

const name = "MEMBER";

/** Members that a test has imported, and that are called as they are, with no record or object. */
export class ImportedMembers {
  readonly #ready = new Map<Definition, Promise<void> | void>();

  constructor(private readonly folder: string) {}

  /** A member is set up before its first call. */
  async callee(member: Definition, entry = ""): Promise<Callee> {
    const kind = entry ? "PROCEDURE" : "MODULE";
    const program = {
      program: name,
      kind,
      target: `${name}.${entry}`,
      timeout: limits.callSeconds,
    };
    const declared = readDeclaration(member);
    const data: CalleeData = {
      program: program as Program,
      listed: [],
      declared,
      object: "",
      source: "",
    };
    const callee = prepareCallee({ get: () => data } as Source, name);
    if (callee.fault) throw new Refusal(callee.fault);
    callee.invoke = runOf(member, callee);
    if (!this.#ready.has(member)) this.#ready.set(member, member.setUp?.({ folder: this.folder }));
    await this.#ready.get(member);
    return callee;
  }

  async shutDown(): Promise<void> {
    const members = [...this.#ready.keys()];
    this.#ready.clear();
    for (const member of members) await member.shutDown?.();
  }
}
