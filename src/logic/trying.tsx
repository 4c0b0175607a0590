import { findNamed } from "../model/mapping.ts";
import { Refusal, refuseAny, type Message } from "../model/message.ts";
import * as say from "../model/messages/logic.ts";
import { programUnknown } from "../model/messages/setup.ts";
import { checkRule } from "../model/rules/check.ts";
import type { TracedLine } from "../model/rules/run.ts";
import { describeTried } from "../model/rules/try.ts";
import { denial, requireAuthority } from "../records/authority.ts";
import { examplesKind } from "../records/kinds/examples.ts";
import { Trier, type Given } from "../records/rules/examples.ts";
import { programs } from "../store/tables/programs.ts";
import type { Action } from "../ui/action.ts";
import type { Form } from "../ui/form/form.tsx";
import type { Launch } from "../launcher/launcher.ts";
import { needed } from "../../screens/windows/lookups.ts";
import { keepExample, listExamples } from "./examples.tsx";
import type { RuleEditor } from "./rule-editor.tsx";
import type { RuleExamples } from "./rule-examples.ts";
import { failsCondition, hereAndNow } from "./try-values.ts";
import { TryWindow, type Asked } from "./try-window.tsx";

interface Setting {
  readonly examples: RuleExamples;
  /** What the first try starts from. */
  start(): Pick<Given, "data"> & Partial<Given>;
  /** The named condition that the rule will run under. */
  condition(): string;
}

/** Try and examples, for the rule on a form that has fields `program` and `extension`. */
export class Trying {
  #last: { given: Given; outcome: string } | undefined;

  constructor(
    private readonly launch: Launch,
    private readonly form: Pick<Form, "editor" | "value" | "say">,
    private readonly editor: RuleEditor,
    private readonly setting: Setting,
  ) {}

  actions(): Action[] {
    const unavailable = denial(this.launch.operator, "add", examplesKind);
    const keeps = this.editor.results ? { short: "Keep" } : {};
    return [
      { key: "F5", label: "Try the rule as it is typed", short: "Try", run: () => this.#try() },
      {
        ...{ key: "F15", label: "Keep the try as an example", ...keeps },
        ...{ changes: true, unavailable, run: () => this.#keep() },
      },
      { key: "F6", label: "Examples", short: "Examples", run: () => this.#examples() },
    ];
  }

  get #key() {
    return { program: this.form.value("program"), extension: this.form.value("extension") };
  }

  /** The rule as it is typed, if it is sound and the operator may see all that it reads. */
  #prepare() {
    const { operator } = this.launch;
    const program = needed((name) => this.form.value(name), "program");
    requireAuthority(operator, "inquire", examplesKind);
    if (!programs.find(operator.store, { program })) {
      throw new Refusal({ ...programUnknown({ program }), field: "program" });
    }
    const trier = new Trier(operator.store);
    const scope = trier.scope(program);
    const rule = checkRule(this.editor.values, scope);
    refuseAny(rule.problems.filter(({ severity }) => severity === "error"));
    if (rule.uses.tables.length > 0) requireAuthority(operator, "inquire", { program: "P98X14" });
    const asked = rule.uses.variables.flatMap(({ name, before }): Asked[] => {
      const variable = findNamed(scope.variables, name);
      const sides = before ? (["values", "before"] as const) : (["values"] as const);
      return variable ? sides.map((side) => ({ variable, side })) : [];
    });
    return { asked, run: (given: Given) => trier.run(this.#key, rule, given) };
  }

  async #try(): Promise<void> {
    const { launch } = this;
    const { asked } = this.#prepare();
    const start = this.setting.start();
    const initial = this.#last?.given ?? { ...hereAndNow(launch.operator, start.data), ...start };
    const given = await launch.stack.open(new TryWindow(launch, this.#key.program, asked, initial));
    if (given) this.#show(given);
  }

  #show(given: Given): void {
    const tried = this.#prepare().run(given);
    this.#last = { given, outcome: describeTried(tried) };
    this.editor.results = new Map(tried.trace.map((each) => [each.line, resultOf(each)]));
    const [condition, user] = [this.setting.condition(), given.keywords.ULUSER ?? ""];
    const passedOver = failsCondition(this.launch.operator, condition, given);
    this.form.say(
      passedOver ? say.triedForOther({ ...this.#last, condition, user }) : say.tried(this.#last),
    );
  }

  async #keep(): Promise<void> {
    if (!this.#last || !this.editor.results) throw new Refusal(say.tryFirst());
    needed((name) => this.form.value(name), "extension");
    const message: Message | undefined = await keepExample(
      this.launch,
      this.setting.examples,
      this.#last,
    );
    if (message) this.form.say(message);
  }

  async #examples(): Promise<void> {
    const { run } = this.#prepare();
    const given = await listExamples(
      this.launch,
      this.#key.extension,
      this.setting.examples,
      (each) => describeTried(run(each)),
    );
    if (given) this.#show(given);
  }
}

function resultOf({ result, rows }: TracedLine): string {
  return rows.length > 0 ? `${result} (row ${rows.map(({ row }) => row + 1).join(", ")})` : result;
}
