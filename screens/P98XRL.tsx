import { readSiteMenus } from "../src/menus/site-menus.ts";
import { Refusal } from "../src/model/message.ts";
import { isWorkbenchProgram } from "../src/model/programs.ts";
import { denial, requireAuthority } from "../src/records/authority.ts";
import * as dictionary from "../src/records/dictionary.ts";
import { authorityKind } from "../src/records/kinds/authority.ts";
import { roleKind } from "../src/records/kinds/role.ts";
import { userKind } from "../src/records/kinds/user.ts";
import { standing, type Operator } from "../src/records/operator.ts";
import { programs } from "../src/store/tables/programs.ts";
import { rolesOf } from "../src/store/tables/roles.ts";
import type { Option } from "../src/ui/list/options.ts";
import { listSource } from "../src/ui/pager.ts";
import { Prompt } from "../src/ui/parts/prompt.tsx";
import type { Launch } from "../src/launcher/launcher.ts";
import { runByName } from "./menus/site.ts";
import { browse, filterInput } from "../src/lists/browse.ts";
import { matching } from "../src/lists/filters.ts";
import { Prompts } from "../src/forms/prompts.ts";
import { codeWindow } from "./windows/lookup.ts";
import { allPrograms, people, roleNote } from "./windows/people.ts";

type Row = Record<"role" | "program" | "description", string>;

const whose = {
  ...userKind.fields.user,
  help: "Whose roles to list. Another user's need inquire authority for P00031.",
};

export default function programsByRole(launch: Launch) {
  const { operator, launcher } = launch;
  const prompts = new Prompts(launch, { user: whose }, people, { user: operator.user });
  const { user } = prompts.inputs;
  let runnable: Row[] = [];
  const listed = (title: string, code: "role" | "program", note: (row: Row) => string) =>
    codeWindow(title, () => [...new Map(runnable.map((row) => [row[code], note(row)]))]);
  const roles = listed("Roles", "role", (row) => roleNote(operator, row.role));
  const role = filterInput(launch, "role", roleKind.fields.role, roles);
  const program = filterInput(
    launch,
    "program",
    { ...dictionary.program, help: "A program that one of the roles may run." },
    listed("Programs", "program", (row) => row.description),
  );
  const run: Option<Row> = {
    key: "1",
    label: "Run, in your present role",
    short: "Run",
    run: (row) => runByName(launcher, row.program),
  };

  return browse<Row>(launch, {
    title: launch.attributes.title ?? "Programs by Role",
    filters: [user, role, program],
    heading: () => [
      <>
        <Prompt input={user} lead={11} span={26} />
        <Prompt input={role} lead={9} span={24} />
        <Prompt input={program} lead={15} />
      </>,
    ],
    source() {
      runnable = runnableBy(operator, prompts.read().user);
      const rows = matching(runnable, { role: role.value, program: program.value });
      return listSource(rows, (row) => `${row.role} ${row.program}`);
    },
    columns: [
      { heading: "Role", width: 10, text: (row) => row.role || "(none)" },
      { heading: "Program", width: 10, text: (row) => row.program },
      { heading: "Description", width: 53, grows: true, text: (row) => row.description },
    ],
    options: () => [run],
    primary: () => run,
  });
}

/** What the user could open from a menu, in each of their roles. */
function runnableBy(operator: Operator, user: string): Row[] {
  const { store, environment } = operator;
  if (user !== operator.user) requireAuthority(operator, "inquire", authorityKind);
  const record = standing(environment, user);
  if ("severity" in record) throw new Refusal({ ...record, field: "user" });
  const onMenus = new Set(programs.where(store, { menu: "Y" }).map(({ program }) => program));
  const offered = allPrograms(store).filter(
    ([name]) => isWorkbenchProgram(name) || onMenus.has(name),
  );
  const held = rolesOf(store, user);
  return (held.length > 0 ? held : [""]).flatMap((role) => {
    const signedOn = { ...operator, user, role, key: undefined };
    const { isHidden } = readSiteMenus(signedOn);
    return offered
      .filter(([program]) => !isHidden(program) && !denial(signedOn, "run", { program }))
      .map(([program, description]) => ({ role, program, description }));
  });
}
