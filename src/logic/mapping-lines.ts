import { isDeepStrictEqual } from "node:util";
import { mappingOf, prepareParameters, valueText, type Call } from "../extending/call.ts";
import { findNamed, noParameters, type MappingValue } from "../model/mapping.ts";
import { Refusal } from "../model/message.ts";
import { requireAuthority } from "../records/authority.ts";
import { alignedType } from "../records/describe.ts";
import { ioTypes } from "../records/dictionary.ts";
import { mappingKind, type Mapping } from "../records/kinds/mapping.ts";
import { rehearse } from "../records/rehearsal.ts";
import { exportedItems } from "../store/tables/exported-items.ts";
import { entryParameters } from "../store/tables/parameters.ts";
import { Lines, type Values } from "../ui/form/lines.tsx";
import { Input, type Prompted } from "../ui/input.ts";
import type { Launch } from "../launcher/launcher.ts";
import { exportedVariables } from "../../screens/windows/P98XSXW.ts";

const field = (label: string, help: string, width = 4096): Prompted => ({
  ...{ label, help, width },
  upper: false,
});

const valueField = field(
  "Value",
  "A variable, or a literal. Put a literal in single quotes if it looks like a variable. Blank passes blanks or zero.",
);

const ioField = {
  ...field("I/O Type", "I passes a variable in, O copies the result back, and B does both.", 1),
  upper: true,
  choices: ioTypes,
};

type Listed = { readonly parameter: string; readonly about: string };

/** The lines of P98XNE for a call: each entry parameter, and what it gets. */
export class MappingLines {
  readonly lines: Lines;
  #program = "";
  #calls = "";
  #listed: Listed[] = [];

  constructor(private readonly launch: Launch) {
    const columns = [
      { heading: "Parameter", width: 12, text: (line: Values) => line.parameter ?? "" },
      { heading: "Type, Description", width: 24, text: (line: Values) => line.about ?? "" },
      { heading: "Gets", width: 16, field: "value" },
      { heading: "I/O", width: 3, field: "io" },
      { heading: "Which Is", width: 19, grows: true, text: (line: Values) => this.#describe(line) },
    ];
    this.lines = new Lines({ columns, fixed: true }, () => this.#blankLine());
  }

  /** Builds the parameters without keeping them, and proposes values. Typing for this call stays. */
  async propose(program: string, calls: string): Promise<void> {
    if (program === this.#program && calls === this.#calls) return;
    await this.#rehearse(program, calls, () => this.#showWith(program, { calls, values: [] }));
  }

  /** Catches up with a change in the parameters, and says if there was one. Typing stays. */
  async follow(): Promise<boolean> {
    const [program, calls] = [this.#program, this.#calls];
    let changed = false;
    await this.#rehearse(program, calls, () => {
      const now = this.#parameters(calls);
      changed = !isDeepStrictEqual(now, this.#listed);
      const values = this.callOf(calls).values.filter(([name]) =>
        now.some(({ parameter }) => parameter === name),
      );
      if (changed) this.#showWith(program, { calls, values });
    });
    return changed;
  }

  show({ program, calls, lines }: Omit<Mapping, "version">): void {
    [this.#program, this.#calls] = [program, calls];
    const shown = (value: MappingValue | undefined) =>
      value?.valueType === "V"
        ? { value: value.value, io: value.io }
        : { value: value ? valueText(value) : "" };
    const named = lines.map((line) => ({ ...line, name: line.parameter }));
    this.#listed = this.#parameters(calls);
    this.lines.load(
      this.#listed.map((each) => ({
        ...each,
        ...shown(findNamed(named, each.parameter)),
      })) as Values[],
    );
  }

  callOf(calls: string): Call {
    const values = this.lines.values.map((line) => {
      const { parameter = "", io = "", value = "" } = line;
      return [parameter, io && this.#variable(line) ? `${io}:${value}` : value] as const;
    });
    return { calls, values };
  }

  #showWith(program: string, call: Call): void {
    const { lines } = mappingOf(this.launch.operator.store, program, call);
    this.show({ program, calls: call.calls, lines });
  }

  /** Does the work with the parameters built, and keeps nothing of them. */
  async #rehearse(program: string, calls: string, work: () => void): Promise<void> {
    const { operator } = this.launch;
    try {
      requireAuthority(operator, "inquire", mappingKind);
      const build = await prepareParameters(operator, program, { calls, values: [] });
      rehearse(operator, () => {
        build();
        work();
      });
    } catch (thrown) {
      throw thrown instanceof Refusal
        ? new Refusal({ ...thrown.problems[0], field: "calls" })
        : thrown;
    }
  }

  #parameters(calls: string): Listed[] {
    return entryParameters
      .where(this.launch.operator.store, { program: calls })
      .filter(({ name }) => name !== noParameters)
      .map((each) => ({ parameter: each.name, about: `${alignedType(each)} ${each.description}` }));
  }

  #variable({ value = "" }: Values) {
    const key = { program: this.#program, itemType: "V", name: value.trim() } as const;
    return exportedItems.find(this.launch.operator.store, key);
  }

  #describe(line: Values): string {
    return this.#variable(line)?.description ?? (line.value ? "A literal" : "Blanks or zero");
  }

  #blankLine() {
    const window = (input: Input) => exportedVariables(this.launch, input, () => this.#program);
    return {
      parameter: new Input("parameter", valueField),
      about: new Input("about", valueField),
      // With a hook, leaving the field draws its description again.
      value: new Input("value", valueField, "", { window, left: () => {} }),
      io: new Input("io", ioField),
    };
  }
}
