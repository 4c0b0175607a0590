// From a running application to its extensions, and back with the typing kept.
import { denial } from "../records/authority.ts";
import type { Action } from "../ui/action.ts";
import { Maintenance } from "../ui/form/maintenance.tsx";
import type { Member } from "./member.ts";

/** `around` puts a list's row in the variables. Neither entry is shown without its authority. */
export function extendingActions(
  member: Member,
  around: (run: () => unknown) => unknown,
): Action[] {
  const { operator, launcher, program } = member.launch;
  const may = (right: "run" | "inquire" | "add", name: string) =>
    !denial(operator, right, { program: name });
  const extend = {
    ...{ key: "Ctrl+X", label: "Extend this program", changes: true },
    async run() {
      let attributes = {};
      await around(() => (attributes = situationOf(member)));
      await launcher.launch("P98XNE", { attributes });
    },
  };
  const attached = {
    ...{ key: "Ctrl+W", label: "What is attached to this program" },
    run: () => launcher.launch("P98XWB", { key: { program, enabled: "*" } }),
  };
  const mayExtend =
    may("add", "P98X01") && may("run", "P98XNE") && (may("add", "P98X13") || may("add", "P98X03"));
  return [
    ...(mayExtend ? [extend] : []),
    ...(may("run", "P98XWB") && may("inquire", "P98XWB") ? [attached] : []),
  ];
}

/** Only what the program exports, since that is all that an extension may see. */
function situationOf({ launch, panel, fields, variables, ruling, attached }: Member) {
  fields.sync();
  const { exported } = attached.plan;
  const sides = { now: variables, before: ruling.original() ?? {} };
  const values = Object.entries(sides).flatMap(([side, all]) =>
    Object.entries(all).flatMap(([name, value]) =>
      exported.has(name) ? [[`${side}.${name}`, value] as const] : [],
    ),
  );
  const field = panel?.editor.focus?.name ?? "";
  return {
    ...Object.fromEntries(values),
    program: launch.program,
    field: exported.has(field) ? field : "",
    action: panel instanceof Maintenance ? panel.code : "A",
  };
}
