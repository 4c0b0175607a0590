import { existsSync } from "node:fs";
import * as say from "../../model/messages/commands.ts";
import { isWorkbenchProgram, workbenchPrograms } from "../../model/programs.ts";
import { chooseUser, signOnOperator } from "../../records/operator.ts";
import { databaseFile } from "../../store/place.ts";
import { programs } from "../../store/tables/programs.ts";
import { rolesOf } from "../../store/tables/roles.ts";
import { commandTable } from "../command-table.ts";
import { defineCommand, UsageError } from "../command.ts";
import type { Context } from "../context.ts";
import { recordFlag, runScreens } from "../screens.ts";
import { suggest } from "../../model/suggest.ts";

export default defineCommand({
  flags: { record: recordFlag },
  async run([name], flags, context) {
    if (name !== undefined && !(await canOpen(name.toUpperCase(), context))) {
      const suggestion = suggest(name, [
        ...Object.keys(commandTable),
        ...Object.keys(workbenchPrograms),
      ]);
      throw new UsageError(say.unknownCommand({ name, suggestion }));
    }
    return runScreens(context, name, flags.record);
  },
});

async function canOpen(name: string, context: Context): Promise<boolean> {
  if (isWorkbenchProgram(name) || /^G(98X[AP]?)?$/.test(name)) return true;
  if (!existsSync(databaseFile(context.place))) return !/^[A-Z-]+$/.test(name);
  if (programs.find(context.environment.store, { program: name })) return true;
  const { readSiteMenus } = await import("../../menus/site-menus.ts");
  const { environment, options } = context;
  const user = chooseUser(environment.store, options.user);
  // A user who has several roles has not been asked for one yet, so the menus of each count.
  const roles = options.role ? [options.role] : rolesOf(environment.store, user);
  return (roles.length > 0 ? roles : [""]).some((role) => {
    const { menus, fault } = readSiteMenus(signOnOperator(environment, { ...options, role }));
    // The screens then report the fault, which may be why the name is unknown.
    return fault !== undefined || menus.some(({ id }) => id === name);
  });
}
