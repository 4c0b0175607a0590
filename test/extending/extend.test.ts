import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { findClashes } from "../../src/check/clashes.ts";
import { parseCommandLine } from "../../src/cli/parse.ts";
import { parseRemoteCommand } from "../../src/cli/remote.ts";
import { extend } from "../../src/extending/extend.ts";
import { momentsOf, readMoment } from "../../src/extending/moments.ts";
import { linkKind } from "../../src/records/kinds/link.ts";
import { mappingKind } from "../../src/records/kinds/mapping.ts";
import { programKind } from "../../src/records/kinds/program.ts";
import { add } from "../../src/records/records.ts";
import { revertChange } from "../../src/records/revert.ts";
import { writeBundle } from "../../src/transfer/write-bundle.ts";
import { p98x } from "../support/command.ts";
import { demoEnvironment } from "../support/demo.ts";
import { signOn } from "../support/driver.ts";
import { scratchFolder } from "../support/environment.ts";
import { refusalOf } from "../support/logic.ts";

const bundleOf = async (admin) => (await writeBundle(admin)).chunks.join("");
const key = { program: "P04105", event: "JDES0001", extension: "VAT", data: "F17" };

function mapped(store, calls, version) {
  const { lines } = mappingKind.read(store, { program: "P04105", calls, version });
  return lines.map((line) => Object.values(line).join(" ").trim());
}

test("a call's whole chain is one change, which one revert undoes", async () => {
  const { admin, store, environment, flags } = demoEnvironment();
  const source = `import { defineProgram, packed } from "p98x/program";
    export default defineProgram({
      parameters: { GROSS: packed(15, 2), RATE: packed(5, 2), taxAmount: packed(15, 2) },
      run(values) { values.taxAmount = ((values.GROSS * values.RATE) / 100).toFixed(2); },
    });`;
  writeFileSync(join(environment.folder, "source/CUSTOM/JDESRC/P55VAT.ts"), source);
  add(admin, programKind, { program: "P55VAT", kind: "MODULE", library: "CUSTOM" });
  await p98x(["compile", "P55VAT", ...flags]);
  const before = await bundleOf(admin);

  const logic = { calls: "P55VAT", values: [["rate", "10"]] };
  const { change, rows } = await extend(admin, { ...key, state: "live", logic });
  expect(mapped(store, "P55VAT", "VAT")).toEqual([
    "GROSS B V VDAG",
    "RATE I L 10",
    "taxAmount B V VDSTAM",
  ]);
  expect(rows).toMatchObject([{ sequence: 50, text: "VAT" }]);
  const fired = await p98x([
    "fire",
    "P04105",
    "JDES0001",
    "--data",
    "F17",
    "--set",
    "VDAG=50",
    "--json",
    ...flags,
  ]);
  expect(JSON.parse(fired.stdout).variables.VDSTAM).toBe("5.00");
  expect((await extend(admin, { ...key, state: "live", logic })).change).toBeUndefined();
  revertChange(admin, change);
  expect(await bundleOf(admin)).toBe(before);
});

test("a refusal at the last link leaves nothing of the first", async () => {
  const { admin } = demoEnvironment();
  add(admin, programKind, { program: "NOTIFY", kind: "COMMAND", target: "true" });
  const before = await bundleOf(admin);
  const logic = {
    calls: "NOTIFY",
    values: [
      ["WHO", "I:VDAN8"],
      ["NOTE", "VDRMKK"],
    ],
  };
  expect(await refusalOf(extend(admin, { ...key, condition: "NOBODY", logic }))).toContain(
    "NOBODY",
  );
  expect(await bundleOf(admin)).toBe(before);
  const { warnings } = await extend(admin, { ...key, logic });
  expect(warnings.map(({ text }) => text)).toEqual([
    expect.stringContaining("Did you mean VDRMK?"),
  ]);
  expect(mapped(admin.store, "NOTIFY", "VAT")).toEqual(["NOTE I L VDRMKK", "WHO I V VDAN8"]);
});

test("replacing a call leaves alone a mapping that another extension shares", async () => {
  const { admin, store } = demoEnvironment();
  await extend(admin, {
    ...key,
    logic: { lines: [{ operation: "Call", expression: "P55TAX ITALY" }] },
  });
  const logic = { calls: "P55TAX", values: [["RATE", "25"]] };
  await extend(admin, { program: "P04105", event: "JDES0004", extension: "TAXIT", logic });
  expect(mapped(store, "P55TAX", "ITALY")).toContain("RATE I L 22");
  expect(mapped(store, "P55TAX", "TAXIT")).toEqual([
    "AMOUNT I V VDAG",
    "RATE I L 25",
    "TAX O V VDSTAM",
  ]);
});

test("the command places each fault by line and column, and saves nothing", async () => {
  const { flags, admin } = demoEnvironment();
  const before = await bundleOf(admin);
  const args = ["extend", "p04105", "jdes4", "cap", "--rule", "-", "--enable", ...flags];
  const bad = await p98x(args, { input: "// Cap\r\n\r\n  If VDAGG GT 1\r\nSet VDAG = 'x'\r\n" });
  expect(bad.code).toBe(1);
  expect(bad.stderr).toMatch(/^stdin:3:6: .*Did you mean VDAG.*\nstdin:4:12: /);
  expect((await p98x([...args, "--calls", "P55TAX"])).code).toBe(2);
  expect(await bundleOf(admin)).toBe(before);
  const good = await p98x([...args, "--json"], { input: "Reject 'No'" });
  expect(JSON.parse(good.stdout)).toMatchObject({ state: "live", rows: [{ enabled: "Y" }] });
  expect(await refusalOf(parseRemoteCommand("extend A B C --rule cap.rule"))).not.toBe("");
  expect((await parseRemoteCommand("extend A B C --rule -")).name).toBe("extend");
});

test("events are offered and read in words, with a key and an option that are free", () => {
  const { store } = demoEnvironment();
  const words = (program) => momentsOf(store, program).map((each) => each.words);
  expect(words("P04105")).toEqual(expect.arrayContaining(["before an add", "on key F17"]));
  expect(words("P04200")).toContain("on option 10");
  const read = (text) => {
    const { event, data } = readMoment(store, "P04105", text);
    return [event, ...data].join(" ");
  };
  expect(
    ["bef add", "after an add or a change", "f5", "changing vdag", "jdes4 d"].map(read),
  ).toEqual(["JDES0004 A", "JDES0005 A C", "JDES0001 F05", "JDES0006 VDAG", "JDES0004 D"]);
  for (const each of momentsOf(store, "P04105"))
    expect(readMoment(store, "P04105", each.words)).toEqual(each);
  expect(() => read("before")).toThrow("(8601)");
});

test("a site's program and browse link keep names that p98x took later", async () => {
  const { admin, environment, flags } = demoEnvironment();
  const commandOf = async (...args) => (await parseCommandLine(args)).name;
  expect(await refusalOf(commandOf("extend", "--home", scratchFolder()))).toContain(
    "PROGRAM EVENT",
  );
  for (const program of ["EXTEND", "P98X13"]) {
    add(admin, programKind, { program, kind: "COMMAND", target: "true", menu: "Y" });
  }
  const execute = "#b#run_html#e#?id=P98XMS";
  add(admin, linkKind, { browse: "P98XWB", option: "22", description: "Ours", execute });
  expect([
    await commandOf("extend", ...flags),
    await commandOf("extend", "A", "B", "C", ...flags),
  ]).toEqual(["open", "extend"]);
  expect([...findClashes(environment, ["extend", "list"])].map(({ text }) => text)).toEqual([
    expect.stringContaining("program P98X13"),
    expect.stringContaining("command extend"),
    expect.stringContaining("option 22"),
  ]);
  const screen = await signOn(environment);
  expect((await screen.type("P98X13{Enter}")).lines[0]).toContain("G98X");
  expect((await screen.type("22{Enter}22{Enter}")).lines[0]).toContain("98XMS");
});

test("the command names the logic that it replaced, and the rows that share the new", async () => {
  const { flags, store } = demoEnvironment();
  const args = ["extend", "P04105", "JDES0004", "LIMIT", "--rule", "-", "--data", "A", ...flags];
  const { stderr } = await p98x(args, { input: "Reject 'No'" });
  const { change, summary } = store.get("SELECT * FROM changes ORDER BY change DESC");
  expect(stderr).toContain(`replaced LIMIT's call of P55LIMIT. Reverting change ${change} `);
  expect(stderr).toContain("LIMIT is attached before a change too, and is live there.");
  expect(summary).toBe("Extension LIMIT of P04105 changed.");
});

test("only logic that has gone counts as replaced", async () => {
  const { admin } = demoEnvironment();
  const replaced = async (expression) => {
    const logic = { lines: [{ operation: "Inform", expression }] };
    return (await extend(admin, { ...key, logic })).replaced;
  };
  expect([await replaced("'a'"), await replaced("'a'"), await replaced("'b'")]).toEqual([
    undefined,
    undefined,
    "rule",
  ]);
});

test("a slip in a variable's name is not taken for a number", async () => {
  const { admin } = demoEnvironment();
  const logic = { calls: "P55TAX", values: [["AMOUNT", "VDAGG"]] };
  await expect(extend(admin, { ...key, logic })).rejects.toThrow("Did you mean VDAG? (2364)");
});
