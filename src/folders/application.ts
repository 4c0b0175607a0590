// One apply, inside its transaction: the folder's records go in, and those that it dropped go out.
import { copyMemberFile, copyMemberText } from "../compile/copy-members.ts";
import { draftCompile } from "../compile/install.ts";
import { isShippedEvent } from "../model/events.ts";
import type { Message } from "../model/message.ts";
import * as say from "../model/messages/folders.ts";
import { keyText, type AnyKind, type AnyRecord, type Line } from "../records/kind.ts";
import type { Operator } from "../records/operator.ts";
import { events } from "../store/tables/events.ts";
import { bundleKinds } from "../transfer/bundle-format.ts";
import { identity, parseKey, type Entry } from "../transfer/entry.ts";
import { keptElsewhere } from "../transfer/import-bundle.ts";
import { Importer, type Step } from "../transfer/importer.ts";
import { failingExtensions } from "../transfer/stranding.ts";
import type { Contents } from "./contents.ts";
import { FolderPolicy } from "./folder-policy.ts";
import { digestOf, LastApply } from "./last-apply.ts";
import { kindOf } from "./layout.ts";
import type { Recompiled } from "./members.ts";

const compileAt = bundleKinds.indexOf(kindOf("compile"));

export class Application {
  readonly importer: Importer;
  /** What it does, less the objects, which follow from the compiles. */
  readonly steps: Step[] = [];
  readonly #last: LastApply;
  readonly #policy: FolderPolicy;
  /** For each record that was met, what an operator has done to it, if anything. */
  readonly #interference = new Map<string, string | undefined>();
  readonly #conflicts: [line: number, Message][] = [];

  constructor(
    private readonly operator: Operator,
    private readonly contents: Contents,
    private readonly force: boolean,
  ) {
    this.importer = new Importer(operator, contents.findings, { step: (step) => this.#note(step) });
    this.#last = new LastApply(operator.store, contents.name);
    this.#policy = new FolderPolicy(this.importer, (...met) => this.#meet(...met));
  }

  run(recompiled: readonly Recompiled[]): void {
    this.#apply(recompiled);
    // These stop nothing on the way, so that all are named before anyone uses --force.
    for (const [line, conflict] of this.#conflicts) this.contents.findings.add(line, conflict);
  }

  #apply(recompiled: readonly Recompiled[]): void {
    const { importer, contents, operator } = this;
    const { findings } = contents;
    const failing = () =>
      new Map(
        recompiled.flatMap(({ program }) => failingExtensions(operator.store, program.program)),
      );
    const failedBefore = failing();
    if (this.#refuseAnotherSetUp()) return;

    const saved = this.#save(bundleKinds.slice(0, compileAt));
    this.#deleteAbsent(kindOf("exports"));
    importer.finish();
    // Without its compile, all that uses a program's variables would be refused too.
    const compiles = findings.errors > 0 ? [] : recompiled.flatMap((each) => this.#compile(each));
    if (findings.errors > 0) return;
    saved.push(...this.#save(bundleKinds.slice(compileAt)));
    for (const kind of bundleKinds.toReversed()) this.#deleteAbsent(kind);
    importer.finish();
    if (findings.errors > 0) return;

    this.#policy.reportStranded([...saved, ...compiles]);
    for (const [key, { text: reason }] of this.force || findings.errors > 0 ? [] : failing()) {
      if (!failedBefore.has(key)) findings.add(0, say.wouldStrand({ key, reason }));
    }
    this.#last.replace(saved);
  }

  #save(kinds: readonly AnyKind[]): Entry[] {
    const { importer, contents } = this;
    const waiting: Entry[] = [];
    const saved = kinds.flatMap((kind) => {
      const entries = contents.ofKind(kind).filter((entry) => !keptElsewhere(importer, entry));
      for (const entry of entries) {
        if (this.#lacksItsPart(entry)) waiting.push(entry);
        else importer.saveAll([entry], this.#policy);
      }
      return entries;
    });
    if (waiting.length > 0) importer.finish();
    if (contents.findings.errors === 0) importer.saveAll(waiting, this.#policy);
    return saved;
  }

  /** Whether the folder's rule, mapping or extension for it was refused. One error is enough. */
  #lacksItsPart({ kind, values }: Entry): boolean {
    const logic = values.calls ? "mapping" : "rule";
    const name = { extension: logic, "event-extension": "extension" }[kind.name];
    const part = name ? this.contents.find(kindOf(name), values) : undefined;
    return Boolean(part && !part.kind.read(this.operator.store, parseKey(part.kind, values) ?? {}));
  }

  #deleteAbsent(kind: AnyKind): void {
    const absent = this.#last.own(kind).filter((key) => !this.contents.find(kind, key));
    for (const key of absent) this.#meet(kind, key, kind.read(this.operator.store, key));
    this.importer.deleteAbsent(kind, absent);
  }

  #compile({ program, file, reading }: Recompiled): Entry[] {
    const { findings } = this.contents;
    try {
      const { draft, notes } = draftCompile(this.operator, program, reading);
      for (const note of [...reading.outline.warnings, ...notes]) findings.note({ file, ...note });
      const line = findings.number({ file, line: 0 });
      const files = this.#copyMembers(reading.script ? reading.outline.copies : []);
      if (reading.script) files.push([`objects/${draft.object}`, reading.script.bundle.code]);
      const { lines, ...values } = draft;
      const entries = [
        ...files.map(([path, content]) => ({
          kind: kindOf("file"),
          line,
          values: { path, content },
        })),
        { kind: kindOf("compile"), line, values, lines: lines.map((values) => ({ line, values })) },
      ].filter(({ kind, values }) => this.importer.lineOf(kind, values) === undefined);
      this.importer.saveAll(entries, this.#policy);
      return entries;
    } catch (thrown) {
      findings.refusal(file, thrown);
      return [];
    }
  }

  /** The copy members of custom events that the environment lacks, as P98X00 would create them. */
  #copyMembers(members: readonly string[]): [path: string, content: string][] {
    const { store, environment } = this.operator;
    return members
      .flatMap((member) => events.where(store, { member }))
      .filter((event) => !isShippedEvent(event.event) && !copyMemberFile(environment, event))
      .map((event) => [
        `source/${event.library}/${event.sourceFile}/${event.member}.ts`,
        copyMemberText(event),
      ]);
  }

  #meet(kind: AnyKind, key: Line, stored: AnyRecord | undefined): void {
    const name = identity(kind, key);
    if (kind.name === "compile" || this.#interference.has(name)) return;
    this.#interference.set(name, this.#last.interference(kind, key, stored));
  }

  #note(step: Step): void {
    const { kind, before, after } = step;
    const record = before ?? after ?? {};
    if (typeof record.path === "string" && record.path.startsWith("objects/")) return;
    this.steps.push(step);
    const how = this.#interference.get(identity(kind, record));
    if (!how || digestOf(kind, before) === digestOf(kind, after)) return;
    const tell = this.force ? say.overwritten : say.changedByOperator;
    const line = this.importer.lineOf(kind, record) ?? 0;
    this.#conflicts.push([line, tell({ title: kind.title, key: keyText(kind, record), how })]);
  }

  #refuseAnotherSetUp(): boolean {
    const kind = kindOf("program");
    const own = this.#last.own(kind);
    if (this.force || own.length === 0 || own.some((key) => this.contents.find(kind, key)))
      return false;
    const programs = own.slice(0, 5).map(({ program }) => program);
    this.contents.findings.add(0, say.anotherSetUp({ programs: programs.join(", ") }));
    return true;
  }
}
