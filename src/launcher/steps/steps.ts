// The steps of set-up that can be done from wherever they are found to be missing.
import type { Values } from "../../model/declaration.ts";
import { tidyEvent } from "../../model/events.ts";
import type { WorkbenchProgram } from "../../model/programs.ts";
import { denial, type Guarded } from "../../records/authority.ts";
import type { Launch } from "../launcher.ts";

export interface Step extends Guarded {
  /** Its words on the key line. */
  readonly words: string;
  /** Gives the name of what was added, if anything was. */
  run(launch: Launch): Promise<string | undefined>;
}

// Loaded on first use: every screen offers steps, and few are taken.
const taking = () => import("./taking.ts");

export function mayTake({ operator, readOnly }: Launch, step: Step): boolean {
  return !readOnly && !denial(operator, "run", step) && !denial(operator, "add", step);
}

/** Adds a record on its own form. `column` has its name, and `values` are typed in beforehand. */
function adds(noun: string, program: WorkbenchProgram, column: string, values: Values): Step {
  return {
    words: `Add ${noun}`,
    program,
    administrator: /^(P9801L|P0092R?)$/.test(program),
    run: async (launch) => (await taking()).addRecord(launch, program, column, values),
  };
}

export const steps = {
  address: (address: string) => adds("Address", "P01051", "address", { address }),
  code: (list: string, code: string) => adds("Code", "P0005", "code", { list, code }),
  condition: (condition: string) => adds("Condition", "P98X04", "condition", { condition }),
  currency: (currency: string) => adds("Currency", "P0013", "currency", { currency }),
  library: (library: string) => adds("Library", "P9801L", "library", { library }),
  role: (role: string) => adds("Role", "P0092R", "role", { role }),
  table: (name: string) => adds("Table", "P98X14", "name", { name }),
  user: (user: string) => adds("User", "P0092", "user", { user }),
  extension: (program: string, extension: string) =>
    adds("Extension", "P98X03", "extension", { program, extension }),
  mapping: (program: string, calls: string, version: string) =>
    adds("Mapping", "P98X11", "version", { program, calls, version }),
  event(event: string, member = ""): Step {
    const id = tidyEvent(event);
    return adds("Event", "P98X00", "event", { group: id.slice(0, 4), number: id.slice(4), member });
  },
  program: (program: string): Step => ({
    ...{ words: "Add Program", program: "P9801", administrator: true },
    run: async (launch) =>
      (await import("../../../screens/windows/new-program.tsx")).addProgram(launch, program),
  }),
  parameters: (program: string): Step => ({
    ...{ words: "Build Parameters", program: "P98016" },
    run: async (launch) => (await taking()).defineParameters(launch, program),
  }),
  variable: (program: string, variable: string): Step => ({
    ...{ words: "Export It", program: "P98X02" },
    run: async (launch) => (await taking()).exportVariable(launch, program, variable),
  }),
  exports: (program: string): Step => ({ ...steps.variable(program, ""), words: "Exports" }),
  copyMember: (event: string): Step => ({
    ...{ words: "Create Copy Member", program: "P98X00", administrator: true },
    run: async (launch) => (await taking()).writeCopyMember(launch, event),
  }),
  placing: (program: string, event: string): Step => ({
    ...{ words: "Place Event", program: "P9801", administrator: true },
    run: async (launch) => (await taking()).placeEvent(launch, program, event),
  }),
  compile: (program: string): Step => ({
    ...{ words: "Compile", program: "P9801", administrator: true },
    run: async (launch) => (await taking()).compile(launch, program),
  }),
};
