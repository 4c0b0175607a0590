// Each step opens over the screen that needs it, which keeps its typing.
import { buildParameters } from "../../compile/build-parameters.ts";
import { compileProgram } from "../../compile/compile.ts";
import { createCopyMember } from "../../compile/copy-members.ts";
import { compileStatus } from "../../compile/status.ts";
import type { Values } from "../../model/declaration.ts";
import { Refusal, refuseAny } from "../../model/message.ts";
import * as say from "../../model/messages/extending.ts";
import { programUnknown } from "../../model/messages/setup.ts";
import { denial } from "../../records/authority.ts";
import type { Line } from "../../records/kind.ts";
import { events } from "../../store/tables/events.ts";
import { exportedItems } from "../../store/tables/exported-items.ts";
import { programExports } from "../../store/tables/exports.ts";
import { entryParameters } from "../../store/tables/parameters.ts";
import { programs, type Program } from "../../store/tables/programs.ts";
import { fillAndEnter } from "../../ui/fill.ts";
import { Maintenance } from "../../ui/form/maintenance.tsx";
import { confirm } from "../../ui/windows/text.tsx";
import type { Launch } from "../launcher.ts";

function registered({ operator }: Launch, program: string): Program {
  const found = programs.find(operator.store, { program });
  if (!found) throw new Refusal(programUnknown({ program }));
  return found;
}

/** Opens a form ready to add. Gives the `column` of the record that it was left on. */
export async function addRecord(
  { launcher }: Launch,
  program: string,
  column: string,
  values: Values,
): Promise<string | undefined> {
  let form: Maintenance<Line> | undefined;
  await launcher.launch(program, {
    async prepare(panel) {
      if (!(panel instanceof Maintenance)) return;
      form = panel as Maintenance<Line>;
      await fillAndEnter(form, { ...values, action: "A" }, 0);
      const inputs = form.editor.places.map(({ field }) => field);
      form.editor.moveTo(inputs.find(({ value }) => value === "") ?? form.action);
      form.say(say.addAndReturn());
    },
  });
  return form?.record && String(form.record[column]);
}

/** From the source. A program that has none gets them by hand. */
export async function defineParameters(launch: Launch, program: string) {
  const { operator } = launch;
  const { language, kind } = registered(launch, program);
  if (language === "" && kind !== "PROCEDURE") {
    return addRecord(launch, "P98016", "program", { program });
  }
  const [built] = await buildParameters(operator, program);
  if (built && entryParameters.where(operator.store, { program }, 1).length === 0) {
    throw new Refusal({ ...built.message, severity: "error" }, built.notes);
  }
  return program;
}

export async function compile({ operator }: Launch, program: string): Promise<string> {
  const { result, message, listing } = await compileProgram(operator, program);
  // The cause comes first, since it may name another step to offer.
  if (result === "failed") refuseAny([...listing, message]);
  return program;
}

export function writeCopyMember({ operator }: Launch, event: string): string {
  createCopyMember(operator, event);
  return event;
}

/** Opens the program's exports, and then offers the compile that makes them count. */
export async function exportVariable(launch: Launch, program: string, variable: string) {
  const { operator, launcher, stack } = launch;
  const { store } = operator;
  const member = registered(launch, program);
  const exported = () => exportedItems.where(store, { program, itemType: "V" });
  const before = new Set(exported().map(({ name }) => name));
  const count = programExports.where(store, { program }).length;
  await launcher.launch("P98X02", {
    key: { program },
    enters: Number(count > 0),
    prepare(panel) {
      if (!(panel instanceof Maintenance) || panel.messages.length > 0) return;
      panel.action.value = count > 0 ? "C" : "A";
      panel.editor.moveTo(panel.locate("exportType", count));
      panel.say(say.exportAndReturn({ variable: variable || "what is needed" }));
    },
  });
  const { compiled, exportsChanged } = compileStatus(operator.environment, member);
  if (compiled && !exportsChanged) return undefined;
  if (denial(operator, "change", { program: "*ALL", administrator: true })) {
    throw new Refusal(say.awaitsCompile({ program }));
  }
  if (!(await confirm(stack, "Compile", say.confirmCompile({ program }), "Compile"))) return;
  await compile(launch, program);
  const added = exported().filter(({ name }) => !before.has(name));
  return added.length === 1 ? added[0]?.name : undefined;
}

/** Opens the repository on the program, and says what its source needs. */
export async function placeEvent(launch: Launch, program: string, event: string) {
  const member = events.find(launch.operator.store, { event })?.member ?? "MEMBER";
  await launch.launcher.launch("P9801", {
    key: { program },
    prepare: (panel) => panel.say(say.placeAndReturn({ member })),
  });
  return undefined;
}
