// The programs of a folder that have source: their files, their lists and their compiles.
import { existsSync, realpathSync } from "node:fs";
import { basename, dirname, join, posix, relative } from "node:path";
import { entryOf, parametersIn } from "../compile/compiled-parameters.ts";
import { memberFile } from "../compile/member-source.ts";
import { readMember, readScript, type Reading } from "../compile/read-outline.ts";
import { hashExports, sourcesChanged } from "../compile/status.ts";
import { surveyScript } from "../compile/survey.ts";
import type { Declared } from "../model/declaration.ts";
import { Refusal } from "../model/message.ts";
import { procedureUnknown } from "../model/messages/compile.ts";
import * as say from "../model/messages/folders.ts";
import { Edits } from "../records/edits.ts";
import type { Line } from "../records/kind.ts";
import type { Operator } from "../records/operator.ts";
import type { Environment } from "../store/environment.ts";
import { findPackage } from "../store/installed-packages.ts";
import { compiles, declarationOf, type Compile } from "../store/tables/compiles.ts";
import type { Program } from "../store/tables/programs.ts";
import { filesUnder } from "../transfer/environment-files.ts";
import { asEnvironment } from "./as-environment.ts";
import type { Contents, ProgramEntry } from "./contents.ts";
import { addExports, addParameters, exportsDiffer } from "./derived-lists.ts";
import { kindOf, looseMembers } from "./layout.ts";
import { addFile } from "./read-folder.ts";

/** A member whose compile is not current, as it was read from the folder. */
export interface Recompiled {
  readonly program: Program;
  readonly file: string;
  readonly reading: Reading;
}

export interface Members {
  readonly recompiled: Recompiled[];
  /** The compiles that are already of the folder's source. */
  readonly current: Compile[];
}

/** Adds to `contents` what follows from the members' source. */
export async function readMembers(operator: Operator, contents: Contents): Promise<Members> {
  const folder = asEnvironment(operator.environment, contents);
  const reader = new MemberReader(operator.environment, folder, contents);
  try {
    for (const each of contents.programs) await reader.read(each);
    for (const each of contents.programs) reader.addProcedure(each);
    return reader.members;
  } finally {
    folder.store.close();
  }
}

class MemberReader {
  readonly members: Members = { recompiled: [], current: [] };
  readonly #declared = new Map<string, Declared | undefined>();

  constructor(
    private readonly target: Environment,
    private readonly folder: Environment,
    private readonly contents: Contents,
  ) {}

  async read(given: ProgramEntry): Promise<void> {
    const { values, line } = given.entry;
    if (given.file && !values.library) {
      Object.assign(values, { ...looseMembers, fileName: basename(given.file) });
    }
    // A fault of the record itself is reported when it is saved.
    const program = this.#parse(values);
    if (!program?.language || !(given.compiles || given.file)) return;
    let file = "";
    try {
      file = given.file ?? memberFile(this.folder, program);
      if (program.language === "TS")
        values.kind ??= (await surveyScript(file, program.program)).kind ?? "";
      if (given.compiles) await this.#readSource(given, this.#parse(values) ?? program, file);
      else this.#addFiles(given, program, file, []);
    } catch (thrown) {
      if (file || !(thrown instanceof Refusal)) this.contents.findings.refusal(file, thrown);
      else this.contents.findings.add(line, thrown.problems[0]);
    }
  }

  addProcedure({ entry, lists }: ProgramEntry): void {
    const program = this.#parse(entry.values);
    if (program?.kind !== "PROCEDURE" || lists.parameters) return;
    const [member, name = ""] = entryOf(program);
    const declared =
      this.#declared.get(member) ??
      declarationOf(compiles.find(this.target.store, { program: member })).declared;
    const items = parametersIn(declared, program);
    if (items) addParameters(this.contents, entry, items);
    else if (this.contents.findings.errors === 0) {
      this.contents.findings.add(entry.line, {
        ...procedureUnknown({ library: member, entry: name }),
        field: "target",
      });
    }
  }

  async #readSource(given: ProgramEntry, program: Program, file: string): Promise<void> {
    const { contents, target } = this;
    const { entry, lists } = given;
    const compile = compiles.find(target.store, program);
    const stored = declarationOf(compile);
    let current = compile !== undefined && this.#isCurrent(compile, file);
    let reading = current && stored.declared ? undefined : await this.#readNow(program, file);
    const declared = reading ? reading.script?.declared : stored.declared;
    this.#declared.set(program.program, declared);
    if (!lists.exports && declared) addExports(contents, entry, declared);
    if (!lists.parameters) {
      addParameters(contents, entry, reading?.outline.parameters ?? declared?.parameters ?? []);
    }
    current &&= !exportsDiffer(contents, target.store, program.program);
    if (!current) {
      reading ??= await this.#readNow(program, file);
      this.members.recompiled.push({ program, file, reading });
    }
    const sources = reading ? [...reading.sources.keys()] : (stored.sources ?? []);
    const beside = (reading ? reading.script?.bundle.beside : stored.beside) ?? [];
    const data = beside.flatMap((path) => filesUnder(dirname(realpathSync(file)), path));
    this.#addFiles(given, program, file, [...sources, ...data]);
    if (current && compile) this.members.current.push(compile);
  }

  #readNow(program: Program, file: string): Promise<Reading> {
    if (program.language !== "TS") return readMember(this.folder, program, file);
    const elsewhere = [join(this.target.folder, "source", program.library, program.sourceFile)];
    return readScript(file, this.folder, { elsewhere, makesCopies: true });
  }

  /** By content, so that a checkout anywhere agrees with the compile that another made. */
  #isCurrent(compile: Compile, file: string): boolean {
    const { store, folder } = this.target;
    const member = realpathSync(file);
    const upgraded = Object.entries(declarationOf(compile).packages ?? {}).some(
      ([name, version]) => (findPackage(name, dirname(member))?.version ?? version) !== version,
    );
    return (
      !upgraded &&
      !sourcesChanged(compile, member) &&
      compile.exportsHash === hashExports(store, compile.program) &&
      existsSync(join(folder, "objects", compile.object))
    );
  }

  /** The member and what it imports go into the library, wherever in the folder they are. */
  #addFiles(
    { file: loose }: ProgramEntry,
    { program, library, sourceFile }: Program,
    file: string,
    sources: string[],
  ) {
    const { contents } = this;
    const home = loose
      ? `source/${library}/${sourceFile}`
      : relative(this.folder.folder, dirname(file));
    addFile(contents, posix.join(home, basename(file)), file);
    for (const source of sources) {
      const [path, from] = [posix.join(home, source), join(dirname(realpathSync(file)), source)];
      if (/^(source|plugins)\/[^/]+\//.test(path)) addFile(contents, path, from);
      else contents.findings.at({ file, line: 0 }, say.importOutside({ program, file: source }));
    }
  }

  /** As it will be stored, unless it will be refused. */
  #parse(values: Line): Program | undefined {
    const [kind, edits] = [kindOf("program"), new Edits(this.folder.store)];
    const record = edits.parse(kind, values);
    kind.check?.(record, edits, undefined);
    return edits.errors.length === 0 ? (record as Program) : undefined;
  }
}
