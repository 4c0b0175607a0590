import { fit } from "../model/conversion.ts";
import { parseDecimal } from "../model/decimal.ts";
import { describeType } from "../model/field-type.ts";
import { refuseAny, type Message, type Problem } from "../model/message.ts";
import { notDate } from "../model/messages/conditions.ts";
import * as say from "../model/messages/logic.ts";
import { readDate, readTime } from "../model/rules/calendar.ts";
import type { RuleVariable } from "../model/rules/scope.ts";
import type { Given } from "../records/rules/examples.ts";
import { standard, type Action } from "../ui/action.ts";
import { Input, type Prompted } from "../ui/input.ts";
import { Panel } from "../ui/panel.ts";
import { Prompt } from "../ui/parts/prompt.tsx";
import { Rows, Words } from "../ui/parts/text.tsx";
import { WindowFrame, windowMargin } from "../ui/parts/window-frame.tsx";
import type { Launch } from "../launcher/launcher.ts";
import { withWindow, type Lookup } from "../../screens/windows/lookup.ts";
import { people } from "../../screens/windows/people.ts";
import { chooseLoggedCall, keywordsOf } from "./try-values.ts";

/** A value that the window asks for: a variable's, or the one that it had before the change. */
export interface Asked {
  readonly variable: RuleVariable;
  readonly side: "values" | "before";
}

const field = (label: string, width: number, help: string, upper = true): Prompted => ({
  label,
  help,
  width,
  upper,
});

const circumstances = {
  user: field("User", 10, "Whose values the keywords have, such as ULCTR."),
  role: field("Role", 10, "The role of that sign-on. Blank means the user's only one."),
  data: field("Action", 128, "The associated data, which the rule reads as ACTION."),
  date: field("Date", 11, "What the rule reads as DATE, as 2011/04/25."),
  time: field("Time", 9, "What the rule reads as TIME, as 9:00."),
};

const width = 72;

/** Asks what a rule is to be tried on. */
export class TryWindow extends Panel<Given> {
  readonly #inputs: Record<keyof typeof circumstances, Input>;
  readonly #values: (Asked & { readonly input: Input })[];
  /** Those that have been typed in. The first character typed in any other replaces its value. */
  readonly #touched = new Set<Input>();
  #page = 0;

  constructor(
    private readonly launch: Launch,
    private readonly program: string,
    asked: readonly Asked[],
    private given: Given,
  ) {
    super(launch.stack, "", "Try the Rule");
    const input = (name: keyof typeof circumstances, window?: Lookup) =>
      new Input(name, circumstances[name], "", withWindow(launch, window));
    const [user, role] = [input("user", people.user), input("role", people.role)];
    this.#inputs = { user, role, data: input("data"), date: input("date"), time: input("time") };
    this.#values = asked.map((each) => ({ ...each, input: inputFor(each) }));
    this.#present(given);
  }

  override windowSize() {
    const rows = 3 + Math.min(this.#values.length, this.#pageSize);
    return { columns: width + windowMargin.columns, rows: rows + windowMargin.rows };
  }

  override start(): void {
    this.editor.moveTo(this.#values[0]?.input ?? this.#inputs.user);
  }

  override character(): boolean {
    const { focus, offset } = this.editor;
    if (focus && offset === 0 && !this.#touched.has(focus)) focus.value = "";
    if (focus) this.#touched.add(focus);
    return false;
  }

  override locate(name: string): Input | undefined {
    const index = this.#values.findIndex(({ input }) => input.name === name);
    if (index >= 0) this.#page = Math.floor(index / this.#pageSize);
    return this.#values[index]?.input ?? super.locate(name);
  }

  override enter(): void {
    const { user, role, data, date: typedDate, time: typedTime } = this.#inputs;
    const [date = "", time = ""] = [readDate(typedDate.value), readTime(typedTime.value)];
    const on = ({ name }: Input, message: Message): Problem => ({ ...message, field: name });
    refuseAny([
      ...(date ? [] : [on(typedDate, notDate(typedDate))]),
      ...(time ? [] : [on(typedTime, say.badTime(typedTime))]),
      ...this.#values.flatMap(({ input, variable }) => {
        const fault = faultOf(input, variable);
        return fault ? on(input, fault) : [];
      }),
    ]);
    const sides = { values: { ...this.given.values }, before: { ...this.given.before } };
    for (const { side, variable, input } of this.#values) {
      sides[side][variable.name] = variable.type === "A" ? input.value : input.value.trim() || "0";
    }
    // An example has its own user's values, and that user need not exist here.
    const { keywords: had } = this.given;
    const same = user.value === had.ULUSER && role.value === (had.ROSROL ?? "");
    const newRole = role.value === had.ROSROL && user.value !== had.ULUSER ? "" : role.value;
    const keywords = same ? had : keywordsOf(this.launch.operator, user.value, newRole);
    this.close({ ...sides, keywords, date, time, data: data.value.trim() });
  }

  override actions(): Action[] {
    const turn = (step: number) => () => {
      const first = this.#values[(this.#page + step) * this.#pageSize];
      if (first) this.editor.moveTo(this.locate(first.input.name));
    };
    const fromLog = async () => {
      const given = await chooseLoggedCall(this.launch, this.program);
      if (given) this.#present(given);
    };
    return [
      { key: "F6", label: "Take the values of a logged call", run: fromLog },
      standard("pageDown", turn(1)),
      standard("pageUp", turn(-1)),
    ];
  }

  view() {
    const { user, role, data, date, time } = this.#inputs;
    const [from, all] = [this.#page * this.#pageSize, this.#values];
    const page = all.slice(from, from + this.#pageSize);
    const position = from + page.length < all.length ? "More..." : from > 0 ? "Bottom" : "";
    const rows = [
      <>
        <Prompt input={user} lead={8} span={24} />
        <Prompt input={role} lead={8} span={24} />
        <Prompt input={data} lead={10} width={12} />
      </>,
      <>
        <Prompt input={date} lead={8} span={24} />
        <Prompt input={time} lead={8} />
      </>,
      null,
      ...page.map(({ input, variable }) => (
        <>
          <Prompt input={input} lead={20} width={24} span={47} />
          <Words>{variable.description ?? ""}</Words>
        </>
      )),
    ];
    return (
      <WindowFrame
        panel={this}
        keys="Enter=Try  F1=Help  F6=Logged Call  F12=Cancel"
        position={position}
      >
        <Rows rows={rows} />
      </WindowFrame>
    );
  }

  get #pageSize(): number {
    return this.stack.size.rows - 12;
  }

  #present(given: Given): void {
    this.given = given;
    const { keywords, data, date, time } = given;
    const texts = { user: keywords.ULUSER, role: keywords.ROSROL, data, date, time };
    for (const input of Object.values(this.#inputs)) {
      input.value = String(texts[input.name as keyof typeof texts] ?? "");
    }
    for (const { side, variable, input } of this.#values) {
      input.value = given[side]?.[variable.name]?.trimEnd() ?? "";
    }
    this.#touched.clear();
  }
}

function inputFor({ variable, side }: Asked): Input {
  const { name, type, length } = variable;
  const label = side === "before" ? `BEFORE(${name})` : name;
  const help = `The value to try it with. Its type is ${describeType(variable)}.`;
  return new Input(label, field(label, Math.max(length + (type === "A" ? 1 : 3), 4), help, false));
}

function faultOf({ name, value }: Input, variable: RuleVariable): Message | undefined {
  if (value.trim() === "") return undefined;
  if (variable.type !== "A" && !parseDecimal(value)) return say.triedNoNumber({ value });
  const { lost } = fit(value, variable);
  return lost ? say.misfit({ name, value, type: describeType(variable) }) : undefined;
}
