import { Refusal, type Message } from "../../model/message.ts";
import * as say from "../../model/messages/screens.ts";
import type { Action } from "../action.ts";
import { Input, type InputHooks } from "../input.ts";

/** A selection option: an action on one row. The message that it gives is shown. */
export interface Option<Row> extends Omit<Action, "run" | "menu"> {
  run(row: Row): Message | void | Promise<Message | void>;
}

export interface Slot<Row> {
  readonly input: Input;
  row: Row;
  /** Its place in the whole list. */
  position: number;
}

const optionField = {
  label: "Option",
  help: "A number that acts on the row. Options typed on several rows and pages run from top to bottom.",
  width: 2,
  upper: true,
};

/** The option field of each row. One that is typed in is kept when its page is turned. */
export class OptionSlots<Row> {
  #slots = new Map<string, Slot<Row>>();

  constructor(private readonly hooks: InputHooks) {}

  /** Takes a page's rows, each with its id, and gives their slots. */
  forPage(
    rows: readonly Row[],
    id: (row: Row) => string,
    offset: number,
    kept?: Input,
  ): Slot<Row>[] {
    const before = this.#slots;
    this.#slots = new Map(
      [...before].filter(([, { input }]) => input.value !== "" || input === kept),
    );
    return rows.map((row, index) => {
      const key = id(row);
      const input = before.get(key)?.input ?? new Input("option", optionField, "", this.hooks);
      const slot = { input, row, position: offset + index };
      this.#slots.set(key, slot);
      return slot;
    });
  }

  /** Top to bottom. */
  get typed(): Slot<Row>[] {
    const slots = [...this.#slots.values()].filter(({ input }) => input.value !== "");
    return slots.sort((a, b) => a.position - b.position);
  }

  clear(): void {
    for (const { input } of this.typed) input.value = "";
  }
}

/** The option that each slot names. Refuses them all if any is unknown or unavailable. */
export function resolveOptions<Row>(
  slots: readonly Slot<Row>[],
  options: readonly Option<Row>[],
): Option<Row>[] {
  const found = slots.map(({ input }) =>
    options.find(({ key }) => key === input.value.trim().replace(/^0/, "")),
  );
  const [first, ...rest] = slots.flatMap(({ input }, line) => {
    const option = found[line];
    const fault = option ? option.unavailable : say.unknownOption({ option: input.value.trim() });
    return fault ? [{ ...fault, field: "option", line }] : [];
  });
  if (first) throw new Refusal(first, rest);
  return found as Option<Row>[];
}

/** Runs an option, and ties whatever it is refused with to the option field that asked for it. */
export async function runOption<Row>(option: Option<Row> | undefined, row: Row, line: number) {
  try {
    return await option?.run(row);
  } catch (thrown) {
    if (!(thrown instanceof Refusal)) throw thrown;
    const [first, ...rest] = thrown.problems;
    const here = { field: "option", line, column: 0 };
    throw new Refusal(
      { ...first, ...here },
      rest.map((problem) => ({ ...problem, ...here })),
    );
  }
}
