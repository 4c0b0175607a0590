import type { FileProblem } from "../model/file-problem.ts";
import * as say from "../model/messages/menus.ts";
import { isWorkbenchProgram } from "../model/programs.ts";
import { descend } from "../model/xml.ts";
import type { Environment } from "../store/environment.ts";
import type { Store } from "../store/store.ts";
import { programs } from "../store/tables/programs.ts";
import { roles } from "../store/tables/roles.ts";
import { users } from "../store/tables/users.ts";
import { readMenuFile, type MenuFile } from "./menu-file.ts";
import { programsOf } from "./menu.ts";
import { constraintsOf, subjectOf } from "./security.ts";

/** Everything that is wrong in the menu file, for whomever it is meant, in the order of its lines. */
export function checkMenus(environment: Environment): FileProblem[] {
  const file = readMenuFile(environment, { user: "", roles: [], company: "", language: "" });
  if (!file) return [];
  if ("severity" in file) return [file];
  checkSubjects(file, environment.store);
  checkPrograms(file, environment.store);
  return file.findings.problems;
}

function checkSubjects({ root, findings }: MenuFile, store: Store): void {
  const exists = {
    Role: (role: string) => roles.find(store, { role }),
    User: (user: string) => users.find(store, { user }),
  };
  for (const [title, find] of Object.entries(exists)) {
    for (const element of constraintsOf(root).flatMap((constraint) => descend(constraint, title))) {
      const name = subjectOf(element);
      if (!find(name)) findings.note(element, say.unknownSubject({ title, name }));
    }
  }
}

function checkPrograms({ menus, findings }: MenuFile, store: Store): void {
  for (const { item, element } of menus.flatMap(({ items }) => items)) {
    const { command } = item;
    const viewed = command.type === "ProcessViewer";
    for (const program of viewed ? [command.program] : programsOf(command)) {
      if (isWorkbenchProgram(program)) continue;
      const record = programs.find(store, { program });
      if (!record) findings.note(element, say.unknownProgram({ program }));
      else if (!viewed && record.menu === "N") findings.note(element, say.notRunnable({ program }));
    }
  }
}
