import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { onTestFinished } from "vitest";
import { compileProgram } from "../../src/compile/compile.ts";
import { eventExtensionKind } from "../../src/records/kinds/event-extension.ts";
import { extensionKind } from "../../src/records/kinds/extension.ts";
import { mappingKind } from "../../src/records/kinds/mapping.ts";
import { parametersKind } from "../../src/records/kinds/parameters.ts";
import { programKind } from "../../src/records/kinds/program.ts";
import { add, change, inquire } from "../../src/records/records.ts";
import { Runtime } from "../../src/runtime/runtime.ts";

export function writeSource({ environment }, name, text) {
  const file = join(environment.folder, "source/CUSTOM/JDESRC", name);
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, text);
  return file;
}

export function register({ admin }, program, record = {}) {
  const hasSource = /^(MODULE|SCREEN|HOST|RPG)$/.test(record.kind ?? "MODULE");
  add(admin, programKind, {
    program,
    ...(hasSource && { library: "CUSTOM", sourceFile: "JDESRC" }),
    ...record,
  });
}

/** Writes a TypeScript member and compiles it. `body` is what defineProgram is given. */
export async function compileMember(site, program, body, before = "") {
  const imports = `import { alpha, packed, defineProcedure, defineProgram } from "p98x/program";`;
  writeSource(
    site,
    `${program}.ts`,
    `${imports}\n${before}\nexport default defineProgram(${body});`,
  );
  const compiled = await compileProgram(site.admin, program);
  if (compiled.result !== "ok") throw new Error(JSON.stringify(compiled.listing));
  return compiled;
}

/** What host ORDERS declares. */
export const orders = {
  keys: ["F3"],
  files: {
    ORDER: { NOTE: { type: "A", length: 20 }, TOTAL: { type: "P", length: 9, decimals: 2 } },
  },
};

export const placedEvents = ["C00EVEXIT", "C00EVBUPD", "C00EVAUPD"]
  .map((member) => `import "p98x/copy/${member}";`)
  .join("\n");

/** The parameters of the programs that ORDERS calls, as a member declares them. */
export const takes = "parameters: { TEXT: alpha(20), AMOUNT: packed(9, 2) }";

export function listParameters({ admin }, program, names = ["TEXT", "AMOUNT"]) {
  const typeOf = (name) =>
    name === "TEXT" ? { type: "A", length: 20 } : { type: "P", length: 9, decimals: 2 };
  const lines = names.map((name, index) => ({ sequence: index + 1, name, ...typeOf(name) }));
  add(admin, parametersKind, { program, lines });
}

export async function addModule(site, program, run, before = "") {
  register(site, program);
  await compileMember(site, program, `{ ${takes}, run: ${run} }`, before);
  listParameters(site, program);
}

export const both = (parameter, value) => ({ parameter, io: "B", valueType: "V", value });

/** Ties an extension of ORDERS to a program: by default before an update, with both variables. */
export function extend({ admin }, extension, calls, { lines, ...row } = {}) {
  const key = { program: "ORDERS", extension, calls, version: extension };
  add(admin, mappingKind, {
    ...key,
    lines: lines ?? [both("TEXT", "NOTE"), both("AMOUNT", "TOTAL")],
  });
  add(admin, extensionKind, key);
  return add(admin, eventExtensionKind, { ...key, event: "JDES0004", enabled: "Y", ...row }).record;
}

/** A running host. `fire` attaches new variables, fires before-update, and gives them too. */
export function startHost({ environment }, options = {}) {
  const reports = [];
  const runtime = new Runtime(environment, { report: (each) => reports.push(each), ...options });
  return hostOn(runtime, reports);
}

export function hostOn(runtime, reports) {
  onTestFinished(() => runtime.close());
  const session = runtime.signOn({ user: "ADMIN" });
  async function fire(values = {}, as = session) {
    const attached = as.attach("ORDERS", orders, values);
    return { ...(await attached.fire("JDES0004", "A")), ...attached.variables };
  }
  return { runtime, session, reports, fire };
}

/** Changes some fields of the record that has `key`. */
export function alter({ admin }, kind, key, fields) {
  const before = inquire(admin, kind, key);
  change(admin, kind, before, { ...before, ...fields });
}
