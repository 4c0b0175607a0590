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

/** The lines of P98XNE for a call: each entry parameter, and what it gets. */
export class MappingLines {
  readonly lines: Lines;
  #program = "";
  #calls = "";

  constructor(private readonly launch: Launch) {
    const columns = [
      { heading: "Parameter", width: 12, text: (line: Values) => line.parameter ?? "" },
      { heading: "Description", width: 24, text: (line: Values) => line.about ?? "" },
      { heading: "Gets", width: 16, field: "value" },
      { heading: "I/O", width: 3, field: "io" },
      { heading: "", width: 19, grows: true, text: (line: Values) => this.#describe(line) },
    ];
    this.lines = new Lines({ columns, fixed: true }, () => this.#blankLine());
  }

  /** Builds the parameters without keeping them, and proposes values. Typing for this call stays. */
  async propose(program: string, calls: string): Promise<void> {
    if (program === this.#program && calls === this.#calls) return;
    const { operator } = this.launch;
    const call = { calls, values: [] };
    try {
      requireAuthority(operator, "inquire", mappingKind);
      const build = await prepareParameters(operator, program, call);
      rehearse(operator, () => {
        build();
        this.show({ program, calls, lines: mappingOf(operator.store, program, call).lines });
      });
    } catch (thrown) {
      throw thrown instanceof Refusal
        ? new Refusal({ ...thrown.problems[0], field: "calls" })
        : thrown;
    }
  }

  show({ program, calls, lines }: Omit<Mapping, "version">): void {
    [this.#program, this.#calls] = [program, calls];
    const shown = (value: MappingValue | undefined) =>
      value?.valueType === "V"
        ? { value: value.value, io: value.io }
        : { value: value ? valueText(value) : "" };
    const parameters = entryParameters.where(this.launch.operator.store, { program: calls });
    const named = lines.map((line) => ({ ...line, name: line.parameter }));
    this.lines.load(
      parameters
        .filter(({ name }) => name !== noParameters)
        .map((each) => ({
          parameter: each.name,
          about: `${alignedType(each)} ${each.description}`,
          ...shown(findNamed(named, each.name)),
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
