import { chmodSync, existsSync, readFileSync, readdirSync, rmSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { compileProgram } from "../../src/compile/compile.ts";
import { copyMemberExists, createCopyMember } from "../../src/compile/copy-members.ts";
import { readOutline } from "../../src/compile/read-outline.ts";
import { compileStatus } from "../../src/compile/status.ts";
import { limits } from "../../src/model/limits.ts";
import { eventKind } from "../../src/records/kinds/event.ts";
import { exportsKind } from "../../src/records/kinds/exports.ts";
import { add } from "../../src/records/records.ts";
import { compiles, listingOf } from "../../src/store/tables/compiles.ts";
import { exportedItems } from "../../src/store/tables/exported-items.ts";
import { programs } from "../../src/store/tables/programs.ts";
import { readRevision } from "../../src/store/tables/revision.ts";
import { emptyEnvironment, scratchFolder } from "../support/environment.ts";
import {
  alter,
  compileMember,
  orders,
  register,
  startHost,
  takes,
  writeSource,
} from "../support/hosting.ts";
import { ordersSite } from "../support/sites.ts";
import { addOperator } from "../support/people.ts";

const itemsOf = ({ store }, program) =>
  exportedItems
    .where(store, { program })
    .map(({ name, io, type, length }) => `${name} ${io} ${type} ${length}`.replace(/ +0$/, ""));
const statusOf = ({ environment, store }, program) =>
  Object.entries(compileStatus(environment, programs.find(store, { program })))
    .filter(([, holds]) => holds)
    .map(([name]) => name);
const variable = (name, io, type, length) => ({ exportType: "V", name, io, type, length });

test("exports are exploded against the declaration, and events come from copy members", async () => {
  const site = emptyEnvironment();
  register(site, "ENTRY", { kind: "HOST" });
  const lines = [
    { exportType: "F", name: "video", filter: "vd*" },
    variable("vdb", "I", "A", 2),
    variable("COUNT", "B", "A", 9),
  ];
  add(site.admin, exportsKind, { program: "ENTRY", lines });
  writeSource(site, "shared/events.ts", `import unused from "p98x/copy/c00evinit";`);
  const body = `{ keys: ["f12", "F3"], options: [2], variables: { Count: packed(3), HIDDEN: alpha(1) },
    files: { VIDEO: { VDA: alpha(1), VDB: alpha(2), SFA: alpha(3) } } }`;
  const { listing } = await compileMember(site, "ENTRY", body, `import "./shared/events.ts";`);
  expect(itemsOf(site, "ENTRY")).toEqual(["JDES0003", "Count B P 3", "VDA B A 1", "VDB I A 2"]);
  expect(listing).toMatchObject([{ number: 4034 }]);
  expect(compiles.find(site.store, { program: "ENTRY" }).owns).toBe("F03 F12 S02");
});

test("a failed compile keeps its listing, and changes neither F98X12 nor the object", async () => {
  const site = await ordersSite();
  const state = () => [
    itemsOf(site, "ORDERS"),
    readdirSync(join(site.environment.folder, "objects")),
    readRevision(site.store),
  ];
  const before = state();
  const faults = [
    ["\n\nconst a = ;", { number: 4010, line: 3, column: 11 }],
    [`\nimport "./absent.ts";`, { number: 4010, line: 2 }],
    [`import "p98x/copy/NOSUCH";`, { number: 4050, line: 1 }],
    [`import "p98x/other";`, { number: 4012 }],
    [
      `const a: number = 1;\n\nthrow new Error("early " + a);`,
      { number: 4022, line: 3, text: expect.stringContaining("early 1") },
    ],
    ["process.exit(0);", { number: 4022 }],
    ["export const a = 1;", { number: 4020 }],
    [`export default { variables: { A: { type: "P", length: 64 } } };`, { number: 4021 }],
    [`export default { keys: ["F25"] };`, { number: 4021 }],
    [
      `export default { variables: { A: { type: "A", length: 1 } }, parameters: { a: { type: "A", length: 2 } } };`,
      { number: 4021 },
    ],
    ["export default {};", { number: 4031 }],
    [" ".repeat(10 * 2 ** 20 + 1), { text: expect.stringContaining("10 MB") }],
  ];
  for (const [source, note] of faults) {
    const file = writeSource(site, "ORDERS.ts", source);
    expect(await compileProgram(site.admin, "ORDERS")).toMatchObject({ result: "failed" });
    expect(listingOf(compiles.find(site.store, { program: "ORDERS" }))).toMatchObject([
      { file, ...note },
    ]);
  }
  expect(state()).toEqual(before);
});

test("a member that never finishes loading fails at the time limit", async () => {
  const site = emptyEnvironment();
  register(site, "LOOP");
  const looping = join(scratchFolder(), "looping");
  const source = `import fs from "node:fs"; fs.writeFileSync(${JSON.stringify(looping)}, ""); for (;;);`;
  writeSource(site, "LOOP.ts", source);
  // The loop is real. Only the clock is put forward, once the loop has begun.
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
  onTestFinished(() => void vi.useRealTimers());
  const compiling = compileProgram(site.admin, "LOOP");
  await expect.poll(() => existsSync(looping)).toBe(true);
  vi.advanceTimersByTime(limits.callSeconds * 1000);
  expect((await compiling).listing).toMatchObject([{ number: 4023 }]);
});

test("the same source gives the same object anywhere, and compiling it again is no change", async () => {
  const sites = [emptyEnvironment(), emptyEnvironment()];
  const compile = (site) =>
    compileMember(
      site,
      "SAME",
      `{ ${takes}, run: () => ({ TEXT: word }) }`,
      `import { word } from "./word.cjs";`,
    );
  for (const site of sites) {
    register(site, "SAME");
    writeSource(site, "word.cjs", `exports.word = "bundled";`);
    await compile(site);
  }
  const [one, other] = sites.map(({ store }) => ({
    ...compiles.find(store, { program: "SAME" }),
    attempted: "",
  }));
  expect(other).toEqual(one);
  const [site] = sites;
  const revision = readRevision(site.store);
  await compile(site);
  expect(readRevision(site.store)).toBe(revision);
  rmSync(join(site.environment.folder, "source"), { recursive: true });
  expect((await startHost(site).session.call("SAME")).parameters.TEXT).toBe("bundled");
});

test("the status says what has changed since the last compile", async () => {
  const site = await ordersSite();
  const imported = writeSource(site, "part.ts", "");
  await compileMember(site, "ORDERS", JSON.stringify(orders), `import "./part.ts";`);
  expect(statusOf(site, "ORDERS")).toEqual(["compiled"]);
  writeSource(site, "part.ts", "// edited");
  expect(statusOf(site, "ORDERS")).toEqual(["compiled", "sourceChanged"]);
  alter(site, exportsKind, { program: "ORDERS" }, { lines: [variable("ABSENT", "B", "A", 1)] });
  expect((await compileProgram(site.admin, "ORDERS")).listing).toMatchObject([{ number: 4030 }]);
  rmSync(dirname(imported), { recursive: true });
  rmSync(join(site.environment.folder, "objects"), { recursive: true });
  expect(statusOf(site, "ORDERS")).toEqual([
    "compiled",
    "failed",
    "sourceMissing",
    "exportsChanged",
    "objectMissing",
  ]);
});

test("a member that draws gets React and Ink from the process, not in its object", async () => {
  const site = emptyEnvironment();
  register(site, "VIEW", { kind: "SCREEN" });
  writeSource(
    site,
    "view.tsx",
    `import { useState } from "react"; import { Text } from "ink";
    if (typeof useState !== "function") throw new Error("no React");
    export default { view: <Text>Hello</Text> };`,
  );
  expect(await compileProgram(site.admin, "VIEW")).toMatchObject({ result: "ok", listing: [] });
  const { object } = compiles.find(site.store, { program: "VIEW" });
  expect(readFileSync(join(site.environment.folder, "objects", object)).length).toBeLessThan(5000);
});

test("an event's copy member is created once, in a source file that exists", async () => {
  const site = emptyEnvironment();
  const { admin, environment } = site;
  const { record: event } = add(admin, eventKind, {
    event: "CUSP0001",
    member: "C55SHIP",
    sourceFile: "COPIES",
  });
  register(site, "SHIP", { kind: "HOST" });
  const compile = () => compileMember(site, "SHIP", "{}", `import "p98x/copy/C55SHIP";`);
  await expect(compile()).rejects.toThrow("No source exists for C55SHIP");
  expect(() => createCopyMember(admin, "CUSP0001")).toThrow("(4051)");
  const folder = dirname(writeSource(site, "../COPIES/other.ts", ""));
  expect(() => createCopyMember(addOperator(admin, "CLERK"), "CUSP0001")).toThrow("(2206)");
  // No mode keeps root out.
  if (process.getuid() !== 0) {
    chmodSync(folder, 0o555);
    expect(() => createCopyMember(admin, "CUSP0001")).toThrow("(4052)");
    chmodSync(folder, 0o755);
  }
  expect(copyMemberExists(environment, event)).toBe(false);
  expect(createCopyMember(admin, "CUSP0001").number).toBe(4054);
  for (const id of ["CUSP0001", "JDES0001"])
    expect(() => createCopyMember(admin, id)).toThrow("(4053)");
  await compile();
  expect(itemsOf(site, "SHIP")).toEqual(["CUSP0001"]);
  expect(statusOf(site, "SHIP")).toEqual(["compiled"]);
});

test("a procedure's outline has the parameters of its entry point", async () => {
  const site = emptyEnvironment();
  register(site, "LIBRARY");
  await compileMember(site, "LIBRARY", `{ procedures: { entry: { ${takes}, run() {} } } }`);
  const outlineOf = (target) => readOutline(site.environment, { kind: "PROCEDURE", target });
  expect((await outlineOf("LIBRARY.entry")).parameters).toMatchObject([
    { name: "TEXT", length: 20 },
    { name: "AMOUNT", decimals: 2 },
  ]);
  await expect(outlineOf("LIBRARY.other")).rejects.toThrow("(4025)");
});

test("an extensible RPG member needs both base members, fills F98X12 and makes no object", async () => {
  const site = emptyEnvironment();
  register(site, "OLD", { kind: "RPG" });
  add(site.admin, exportsKind, { program: "OLD", lines: [variable("NAME", "B", "A", 30)] });
  const compile = (...copies) => {
    writeSource(
      site,
      "OLD.rpgle",
      [
        "**FREE",
        "dcl-s name char(30);",
        ...copies.map((member) => `/copy JDECPY,${member}`),
        "",
      ].join("\n"),
    );
    return compileProgram(site.admin, "OLD");
  };
  expect((await compile("D98XBASE", "C00EVEXIT")).listing).toMatchObject([
    { text: expect.stringContaining("must copy C98XBASE") },
  ]);
  expect(await compile("D98XBASE", "C98XBASE", "C00EVEXIT")).toMatchObject({
    result: "ok",
    listing: [],
  });
  expect(itemsOf(site, "OLD")).toEqual(["JDES0001", "NAME B A 30"]);
  expect(compiles.find(site.store, { program: "OLD" }).object).toBe("");
  expect(statusOf(site, "OLD")).toEqual(["compiled"]);
});

test.each(["latin1", "utf16le"])(
  "a member that was saved as %s keeps its accents",
  async (encoding) => {
    const site = emptyEnvironment();
    register(site, "SIGNAL");
    const source = `export default { parameters: { TEXT: { type: "A", length: 9 } }, run: () => ({ TEXT: "señal" }) };`;
    writeSource(
      site,
      "SIGNAL.ts",
      Buffer.from((encoding === "utf16le" ? "\ufeff" : "") + source, encoding),
    );
    await compileProgram(site.admin, "SIGNAL");
    expect((await startHost(site).session.call("SIGNAL")).parameters.TEXT).toBe("señal");
  },
);
