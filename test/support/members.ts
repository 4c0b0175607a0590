import { compileProgram } from "../../src/compile/compile.ts";
import { exportsKind } from "../../src/records/kinds/exports.ts";
import { add } from "../../src/records/records.ts";
import { register, writeSource } from "./hosting.ts";

const imports = [
  `import { alpha, packed } from "p98x/program";`,
  `import { defineForm, defineList } from "p98x/screen";`,
  ..."EXIT SELC INIT BUPD AUPD LEAV TERM"
    .split(" ")
    .map((name) => `import "p98x/copy/C00EV${name}";`),
].join("\n");

/** Compiles an interactive member that places every shipped event, and runs from a menu. */
export async function addScreen(site, program, source, { exported = "", ...record } = {}) {
  register(site, program, { kind: "SCREEN", menu: "Y", description: program, ...record });
  if (exported)
    add(site.admin, exportsKind, { program, lines: [{ exportType: "F", name: exported }] });
  writeSource(site, `${program}.tsx`, `${imports}\n${source}`);
  const { result, listing } = await compileProgram(site.admin, program);
  if (result !== "ok") throw new Error(JSON.stringify(listing));
}

/** ORDERS as a form, with the NOTE and TOTAL that `extend` maps. `more` is added to its definition. */
export function addOrdersForm(site, more = "", record = {}) {
  const source = `export default defineForm({
    files: { ORDER: { NOTE: alpha(20, "Note"), TOTAL: packed(9, 2, "Total") } },
    rows: [{ field: "NOTE" }, { field: "TOTAL" }],
    ${more}
  });`;
  return addScreen(site, "ORDERS", source, { exported: "ORDER", ...record });
}

/** The programs that are open, from the bottom. */
export function openPrograms({ session }) {
  return session.stack.panels.map(({ id }) => id);
}
