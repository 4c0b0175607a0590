import { objectName } from "../compile/status.ts";
import { Refusal, type Problem } from "../model/message.ts";
import { exampleChanged, ruleStranded, strandsRule } from "../model/messages/logic.ts";
import * as setup from "../model/messages/setup.ts";
import * as say from "../model/messages/transfer.ts";
import { sight } from "../records/authority.ts";
import {
  asAnyKind,
  keyText,
  type AnyKind,
  type AnyRecord,
  type Draft,
  type Line,
} from "../records/kind.ts";
import { eventExtensionKind } from "../records/kinds/event-extension.ts";
import { mappingKind } from "../records/kinds/mapping.ts";
import { stagedFiles } from "../records/transaction.ts";
import { packageFaultsOf } from "../store/object-files.ts";
import { compiles } from "../store/tables/compiles.ts";
import { ruleKind } from "../records/kinds/rule.ts";
import { Trier } from "../records/rules/examples.ts";
import { rules } from "../store/tables/rules.ts";
import { draftOf, parseKey, type Entry } from "./entry.ts";
import type { Importer, Policy, Step } from "./importer.ts";
import { extensionsOfUnexportedEvents, whyStranded } from "./stranding.ts";

const aboutRules = [exampleChanged, ruleStranded, strandsRule].map(({ number }) => number);

/**
 * A program and its mappings change together, so between the two the mappings may be stranded.
 * That is let pass, and what is still stranded at the end is judged then.
 */
export class BundlePolicy implements Policy {
  /** Programs whose exported items or entry parameters changed. */
  readonly #altered = new Set<string>();
  /** Programs that lost a parameter which a mapping uses. */
  readonly #narrowed = new Set<string>();
  #rulesAffected = false;

  constructor(private readonly importer: Importer) {}

  draft({ kind, values, lines }: Entry, stored: AnyRecord | undefined): Draft<AnyRecord> {
    refuseDamage(kind, values);
    if (kind.name === "library") return { ...values, path: (stored?.path ?? "") as string };
    return lines ? draftOf(values, { lines: lines.map((line) => line.values) }) : values;
  }

  allowStranded({ kind, stranded }: Entry): boolean {
    return stranded === true || kind.name === "parameters" || kind.name === "decision-table";
  }

  saved({ kind, stranded }: Entry, { after }: Step, all: readonly Problem[]) {
    // Rules are judged at the end, when their tables and examples are in too.
    this.#rulesAffected ||= /^(compile|decision-table|examples|rule)$/.test(kind.name);
    const warnings = all.filter(({ number }) => !aboutRules.includes(number));
    if (kind.name !== "compile" && kind.name !== "parameters") return stranded ? [] : warnings;
    const program = after?.program as string;
    this.#altered.add(program);
    if (warnings.some(({ number }) => number === setup.parameterMapped.number)) {
      this.#narrowed.add(program);
    }
    const passing = [setup.parameterMapped.number, setup.strandsMapping.number];
    return warnings.filter(({ number }) => !passing.includes(number));
  }

  reportStranded(entries: readonly Entry[]): void {
    const { store } = this.importer.operator;
    const marked = new Set<number>();
    for (const { kind, values, line, stranded } of entries) {
      if (stranded) marked.add(line);
      const key = (stranded || kind.name === "compile") && parseKey(kind, values);
      if (key) this.#judge(kind, key, stranded === true);
      if (key && kind.name === "compile") this.reportPackages(String(key.program), line);
    }
    if (this.#rulesAffected) this.#reportRules(marked);
    if (this.#altered.size === 0) return;
    const altered = (name: unknown) => this.#altered.has(name as string);
    const unmarked = (kind: AnyKind, key: AnyRecord) => {
      if (!marked.has(this.importer.lineOf(kind, key) ?? 0)) this.#judge(kind, key, false);
    };
    for (const key of mappingKind.keys(store)) {
      if (altered(key.program) || altered(key.calls)) unmarked(asAnyKind(mappingKind), key);
    }
    for (const key of extensionsOfUnexportedEvents(store)) {
      if (altered(key.program)) unmarked(asAnyKind(eventExtensionKind), key);
    }
  }

  /** They can be installed after the import, so their absence does not stop it. */
  protected reportPackages(program: string, line: number): void {
    const { store, environment } = this.importer.operator;
    const compile = compiles.find(store, { program });
    if (!compile?.object) return;
    const staged = stagedFiles(store)?.get(`objects/${compile.object}`)?.bytes.toString();
    for (const fault of packageFaultsOf(environment, compile, staged)) {
      this.importer.findings.add(line, { ...fault, severity: "warning" });
    }
  }

  #reportRules(marked: ReadonlySet<number>): void {
    const { operator, findings } = this.importer;
    const kind = asAnyKind(ruleKind);
    const sees = sight(operator);
    const trier = new Trier(operator.store, sees("P98X14"));
    for (const key of rules.select(operator.store)) {
      const line = this.importer.lineOf(kind, key) ?? 0;
      if (!marked.has(line)) this.#judge(kind, key, false);
      if (!sees(kind.program)) continue;
      for (const message of trier.changedExamples(key)) findings.add(line, message);
    }
  }

  /** A record of the bundle must not be stranded unless it was so at home. One of ours may be. */
  #judge(kind: AnyKind, key: AnyRecord, marked: boolean): void {
    const { operator, findings } = this.importer;
    const record = kind.read(operator.store, key);
    const fault = record && whyStranded(operator.store, kind, record);
    if (!fault) return;
    const line = this.importer.lineOf(kind, record);
    const lostParameter =
      fault.number === setup.unknownParameter.number && this.#narrowed.has(record.calls as string);
    const refused = !marked && (line !== undefined || lostParameter);
    const message = say.stranded({ ...kind, key: keyText(kind, record), reason: fault.text });
    findings.add(line ?? 0, refused ? { ...message, severity: "error" } : message);
  }
}

/** What a compile wrote is taken on trust when it is loaded, so an edited bundle is caught here. */
function refuseDamage({ name }: AnyKind, values: Line): void {
  const { path = "", content = "", encoding = "", declaration } = values as Record<string, string>;
  if (name === "file" && /^objects\/[0-9a-f]{32}\.cjs$/.test(path)) {
    const bytes = Buffer.from(content, /^base64$/i.test(encoding) ? "base64" : "utf8");
    if (path !== `objects/${objectName(bytes)}`) throw new Refusal(say.objectAltered({ path }));
  }
  if (name !== "compile" || !declaration) return;
  try {
    JSON.parse(declaration);
  } catch {
    throw new Refusal(say.badDeclaration());
  }
}
