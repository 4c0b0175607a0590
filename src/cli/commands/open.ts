import { existsSync } from "node:fs";
import * as say from "../../model/messages/commands.ts";
import { isWorkbenchProgram, workbenchPrograms } from "../../model/programs.ts";
import { databaseFile } from "../../store/place.ts";
import { programs } from "../../store/tables/programs.ts";
import { commandTable } from "../command-table.ts";
import { defineCommand, UsageError } from "../command.ts";
import type { Context } from "../context.ts";
import { runScreens } from "../screens.ts";
import { suggest } from "../suggest.ts";

export default defineCommand({
  flags: {},
  async run([name], _flags, context) {
    if (name !== undefined && !(await canOpen(name.toUpperCase(), context))) {
      const suggestion = suggest(name, [
        ...Object.keys(commandTable),
        ...Object.keys(workbenchPrograms),
      ]);
      throw new UsageError(say.unknownCommand({ name, suggestion }));
    }
    return runScreens(context, name);
  },
});

async function canOpen(name: string, context: Context): Promise<boolean> {
  if (isWorkbenchProgram(name) || /^G(98X[AP]?)?$/.test(name)) return true;
  if (!existsSync(databaseFile(context.place))) return !/^[A-Z-]+$/.test(name);
  if (programs.find(context.environment.store, { program: name })) return true;
  const { readSiteMenus } = await import("../../menus/site-menus.ts");
  return readSiteMenus(context.operator).menus.some(({ id }) => id === name);
}
