import type { Environment } from "../store/environment.ts";
import { programs } from "../store/tables/programs.ts";
import { readMenuFile } from "./menu-file.ts";

/** Those of `names` that the site uses for a program or a menu, each with which it is. */
export function siteMeanings(environment: Environment, names: readonly string[]) {
  const file = readMenuFile(environment, { user: "", roles: [], company: "", language: "" });
  const menus = file && "menus" in file ? file.menus : [];
  return names.flatMap((typed) => {
    const name = typed.toUpperCase();
    const isProgram = programs.find(environment.store, { program: name });
    const sort = isProgram ? "program" : menus.some(({ id }) => id === name) && "menu";
    return sort ? { typed, own: `${sort} ${name}` } : [];
  });
}
