import { isDeepStrictEqual } from "node:util";
import { extend, nextSequence, stateOf, type Extending } from "../extending/extend.ts";
import { momentOf, momentsOf, readMoment, type Moment } from "../extending/moments.ts";
import { Refusal, refuseAny, type Problem } from "../model/message.ts";
import * as say from "../model/messages/extending.ts";
import { viewOnly } from "../model/messages/screens.ts";
import { programUnknown } from "../model/messages/setup.ts";
import { keyText } from "../records/kind.ts";
import { eventExtensionKind, type EventExtension } from "../records/kinds/event-extension.ts";
import { extensionKind, type Extension } from "../records/kinds/extension.ts";
import { mappingKind, type Mapping } from "../records/kinds/mapping.ts";
import { inquire, requireUnchanged } from "../records/records.ts";
import { programs } from "../store/tables/programs.ts";
import { Form, type FormDefinition, type Typed } from "../ui/form/form.tsx";
import type { LineEditor } from "../ui/form/lines.tsx";
import type { Input } from "../ui/input.ts";
import { Objection, onlyWarns } from "../ui/panel.ts";
import type { Launch } from "../launcher/launcher.ts";
import { MappingLines } from "./mapping-lines.ts";
import { stateField, states } from "./new-extension-fields.ts";
import type { RuleEditor } from "./rule-editor.tsx";
import type { RuleExamples } from "./rule-examples.ts";
import { denial } from "../records/authority.ts";

interface Stored {
  readonly row: EventExtension;
  readonly extension: Extension;
  readonly mapping: Mapping;
}

/** The form of P98XNE. Its lines are a rule, or a mapping once a program to call is named. */
export class NewExtension extends Form {
  declare lines: LineEditor;
  readonly rule: RuleEditor;
  /** They are saved with the extension, so one that is given up leaves none behind. */
  readonly examples: RuleExamples = { lines: [] };
  /** The call that it was opened on, to be changed. */
  stored: Stored | undefined;
  readonly #mapping: MappingLines;
  #shown: Typed | undefined;
  /** What was on the form when a warning stopped it. The same again passes. */
  #warned: Typed | undefined;

  constructor(
    private readonly launch: Launch,
    definition: FormDefinition<NewExtension>,
  ) {
    super(launch.stack, definition);
    this.rule = this.lines as RuleEditor;
    this.#mapping = new MappingLines(launch);
  }

  /** What the When field says, unless that is not yet clear. */
  get moment(): Moment | undefined {
    try {
      return readMoment(this.launch.operator.store, this.value("program"), this.value("when"));
    } catch (thrown) {
      if (thrown instanceof Refusal) return undefined;
      throw thrown;
    }
  }

  override start(): void {
    const { program = "", extension } = this.launch.attributes;
    this.fill({ values: { program, state: "L" }, lines: [] });
    if (extension) this.#load();
    else this.#offer();
    this.#shown = this.typed;
    const known = this.value("when") !== "";
    this.editor.moveTo(
      this.stored ? this.lines.reveal(0, "value") : this.input(known ? "extension" : "program"),
    );
    const denied = !extension && !this.readOnly && this.#denial();
    if (denied) this.say(denied);
  }

  /** Why nothing that is typed here could be saved, whether it is a rule or a call. */
  #denial() {
    const toAdd = (program: string) => denial(this.launch.operator, "add", { program });
    return toAdd("P98X01") ?? (toAdd("P98X03") && toAdd("P98X13"));
  }

  override unsaved(): boolean {
    const typing = ({ values, lines }: Typed) => [
      values.extension,
      values.description,
      values.calls,
      lines,
    ];
    const compared = (typed: Typed) => (this.stored ? typed : typing(typed));
    return (
      this.#shown !== undefined && !isDeepStrictEqual(compared(this.typed), compared(this.#shown))
    );
  }

  /** Follows a field that has been changed with what it implies. */
  async leave({ name }: Input): Promise<void> {
    if (name === "program" || name === "when") {
      this.say();
      this.#requireProgram();
      if (name === "when") this.input("when").value = this.#readMoment().words;
      this.#offer();
    }
    if (name === "program" || name === "calls") await this.#showLogic();
  }

  /** Whether the called program's parameters were no longer those on the form. Now they are. */
  async followParameters(): Promise<boolean> {
    return this.lines !== this.rule && (await this.#mapping.follow());
  }

  override async enter(): Promise<void> {
    if (this.readOnly) throw new Refusal(viewOnly());
    this.#requireProgram();
    const moment = this.#readMoment();
    // A mapping that has only just been proposed is to be looked at first.
    await this.#showLogic();
    const changed = await this.followParameters();
    if (changed || (this.lines !== this.rule && this.editor.focus?.name === "calls")) {
      this.editor.moveTo(
        this.value("extension") ? this.lines.reveal(0, "value") : this.input("extension"),
      );
      return this.say(
        changed ? say.parametersChanged({ calls: this.value("calls") }) : say.proposed(),
      );
    }
    const { typed } = this;
    const stopOnWarning = !isDeepStrictEqual(typed, this.#warned);
    this.#warned = undefined;
    try {
      const options = { stopOnWarning, first: () => this.#requireAsRead() };
      const { message } = await extend(this.launch.operator, this.#wanted(moment), options);
      this.#shown = typed;
      if (this.stack.panels.length > 1) this.close();
      this.stack.panels.at(-1)?.say(message);
    } catch (thrown) {
      if (onlyWarns(thrown)) {
        this.#warned = typed;
        const [first, ...rest] = thrown.problems;
        throw new Objection(new Refusal(onThisForm(first), rest.map(onThisForm)));
      }
      if (thrown instanceof Refusal) refuseAny(thrown.problems.map(onThisForm));
      throw thrown;
    }
  }

  #wanted({ event, data }: Moment): Extending {
    const state = stateField.parse(this.value("state"));
    if (typeof state !== "string") throw new Refusal({ ...state, field: "state" });
    const [calls, description] = [this.value("calls"), this.value("description")];
    return {
      ...{ program: this.value("program"), extension: this.value("extension"), event, data },
      ...{ condition: this.value("condition"), state: states[state] },
      description: description || (this.stored ? "" : undefined),
      sequence: this.value("sequence") || undefined,
      examples: this.examples.lines,
      logic: calls ? this.#mapping.callOf(calls) : { lines: this.rule.values },
    };
  }

  #requireProgram(): void {
    const program = this.value("program");
    if (programs.find(this.launch.operator.store, { program })) return;
    const fault = program ? programUnknown({ program }) : say.programFirst();
    throw new Refusal({ ...fault, field: "program" });
  }

  #readMoment(): Moment {
    const { store } = this.launch.operator;
    const { row } = this.stored ?? {};
    if (row) return momentOf(store, row.event, [row.data]);
    return readMoment(store, this.value("program"), this.value("when"));
  }

  /** A new extension never replaces one, and a change never replaces another's. */
  #requireAsRead(): void {
    const { store } = this.launch.operator;
    const { stored } = this;
    if (stored) {
      requireUnchanged(store, eventExtensionKind, stored.row);
      requireUnchanged(store, extensionKind, stored.extension);
      return requireUnchanged(store, mappingKind, stored.mapping);
    }
    const key = { program: this.value("program"), extension: this.value("extension") };
    if (!extensionKind.read(store, key)) return;
    throw new Refusal({
      ...say.nameTaken({ key: keyText(extensionKind, key) }),
      field: "extension",
    });
  }

  /** The likeliest moment, unless one is typed, and the next sequence there. */
  #offer(): void {
    const { operator, attributes } = this.launch;
    const program = this.value("program");
    const moments = momentsOf(operator.store, program, attributes.field);
    const likely = moments.find(({ data }) => data.join() === attributes.action) ?? moments[0];
    const [when, sequence] = [this.input("when"), this.input("sequence")];
    if (when.value === "") when.offer(likely?.words ?? "");
    const { event } = this.moment ?? {};
    if (event && (sequence.value === "" || sequence.isOffer))
      sequence.offer(String(nextSequence(operator.store, program, event)));
  }

  async #showLogic(): Promise<void> {
    const [program, calls] = [this.value("program"), this.value("calls")];
    this.lines = this.rule;
    if (!calls) return;
    await this.#mapping.propose(program, calls);
    this.lines = this.#mapping.lines;
  }

  #load(): void {
    const { operator, attributes } = this.launch;
    const row = inquire(operator, eventExtensionKind, attributes);
    const extension = inquire(operator, extensionKind, row);
    const mapping = inquire(operator, mappingKind, extension);
    this.stored = { row, extension, mapping };
    const state = stateOf([row]) === "live" ? "L" : "D";
    const more = { when: this.#readMoment().words, sequence: String(row.sequence), state };
    this.fill({ values: { ...extension, condition: row.condition, ...more }, lines: [] });
    this.#mapping.show(mapping);
    this.lines = this.#mapping.lines;
    this.title = "Change Extension";
  }
}

/** The event and its data are both the When field. */
function onThisForm(problem: Problem): Problem {
  return problem.field === "event" || problem.field === "data"
    ? { ...problem, field: "when" }
    : problem;
}
