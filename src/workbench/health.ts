import { hasLapsed } from "../model/conditions/lapsed.ts";
import { parseCondition } from "../model/conditions/parse.ts";
import { formatDate } from "../model/date.ts";
import { isKeyOrOption } from "../model/events.ts";
import { limits } from "../model/limits.ts";
import { mappingProblems } from "../model/mapping.ts";
import type { Severity } from "../model/message.ts";
import { keyOfRule, whyRuleStranded } from "../records/rules/standing.ts";
import { reportTrial } from "../records/rules/trial-report.ts";
import { prepareCallee } from "../runtime/callee.ts";
import type { Environment } from "../store/environment.ts";
import { sourceOf } from "../store/parts/part.ts";
import { callCounts } from "../store/tables/call-counts.ts";
import { ownedByBase } from "../store/tables/compiles.ts";
import { conditionLines } from "../store/tables/conditions.ts";
import type { EventExtensionRow as Row } from "../store/tables/event-extensions.ts";
import { exportsEvent } from "../store/tables/exported-items.ts";
import { extensionLogic } from "../store/tables/extensions.ts";
import { mappingEnds, mappingValues } from "../store/tables/mappings.ts";
import { programs } from "../store/tables/programs.ts";
import { readRevision } from "../store/tables/revision.ts";

/** What the workbench says of a row that needs a look. `why` quotes no other record. */
export interface Flag {
  readonly word: "STRANDED" | "NEVER RUNS" | "FAILING" | "TRIAL";
  readonly why: string;
  readonly tone: Severity;
  /** What a trial has found, once it has fired. */
  readonly found?: string;
}

const stranded = (why: string): Flag => ({ word: "STRANDED", why, tone: "error" });
const never = (why: string): Flag => ({ word: "NEVER RUNS", why, tone: "warning" });

/** Judges rows one at a time. A page must not wait for the plans of whole programs. */
export class Health {
  readonly #flags = new WeakMap<Row, Flag | undefined>();
  /** What rows share, as of one revision and one day. */
  readonly #shared = new Map<string, Flag | undefined>();
  #asOf = "";

  constructor(private readonly environment: Environment) {}

  /** It is judged anew each time that the row is read. */
  flagOf(row: Row): Flag | undefined {
    if (!this.#flags.has(row)) this.#flags.set(row, this.#setUp(row) ?? this.#running(row));
    return this.#flags.get(row);
  }

  #setUp(row: Row): Flag | undefined {
    const { store, now } = this.environment;
    const today = formatDate(now());
    const asOf = `${readRevision(store)} ${today}`;
    if (asOf !== this.#asOf || this.#shared.size > 1000) this.#shared.clear();
    this.#asOf = asOf;
    const { program, event, data, calls, condition } = row;
    const version = extensionLogic.find(store, row)?.version ?? "";
    return (
      this.#once(`event ${program} ${event}`, () => {
        if (!exportsEvent(store, program, event)) return stranded("Its event is no longer placed.");
        if (programs.find(store, { program })?.kind === "RPG") return never("RPG fires no events.");
      }) ??
      this.#once(`mapping ${program} ${calls} ${version}`, () => {
        if (calls === "") return undefined;
        const values = mappingValues.where(store, { program, calls, version });
        const problems = mappingProblems(values, mappingEnds(store, program, calls));
        if (problems.some(({ severity }) => severity === "error"))
          return stranded("Its mapping is stale.");
      }) ??
      this.#once(`rule ${program} ${row.extension}`, () => {
        if (calls === "" && whyRuleStranded(store, keyOfRule(row)))
          return stranded("Its rule names what has gone.");
      }) ??
      this.#once(`key ${program} ${event} ${data}`, () => {
        if (isKeyOrOption(event) && ownedByBase(store, program).includes(data))
          return never(`The base program uses ${data} itself.`);
      }) ??
      this.#once(`callee ${calls}`, () => {
        if (calls && prepareCallee(sourceOf(store), calls).fault)
          return never(`${calls} cannot be called as it is.`);
      }) ??
      this.#once(`condition ${condition}`, () => {
        const lines = condition ? conditionLines.where(store, { condition }) : [];
        if (hasLapsed(parseCondition(lines).tests, today))
          return never("Its condition cannot be true.");
      })
    );
  }

  #running(row: Row): Flag | undefined {
    const { store } = this.environment;
    const failing = row.enabled === "Y" ? (callCounts.find(store, row)?.failing ?? 0) : 0;
    if (failing >= limits.failuresInRow) {
      return { word: "FAILING", why: `The last ${failing} calls failed.`, tone: "error" };
    }
    const trial = reportTrial(store, row);
    if (!trial?.fired)
      return trial && { word: "TRIAL", why: "A rule is on trial.", tone: "warning" };
    return { word: "TRIAL", why: `Trial: ${trial.whole}`, tone: "warning", found: trial.headline };
  }

  #once(key: string, judge: () => Flag | undefined): Flag | undefined {
    if (!this.#shared.has(key)) this.#shared.set(key, judge());
    return this.#shared.get(key);
  }
}
