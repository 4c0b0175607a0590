import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import Ajv from "ajv";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { parseRemoteCommand } from "../../src/cli/remote.ts";
import { extend } from "../../src/extending/extend.ts";
import { applyFolder } from "../../src/folders/apply.ts";
import { exportFolder } from "../../src/folders/export.ts";
import { readRuleText } from "../../src/model/rules/lines.ts";
import { codeKind } from "../../src/records/kinds/code.ts";
import { conditionKind } from "../../src/records/kinds/condition.ts";
import { decisionTableKind } from "../../src/records/kinds/decision-table.ts";
import { eventKind } from "../../src/records/kinds/event.ts";
import { programKind } from "../../src/records/kinds/program.ts";
import { settingKind } from "../../src/records/kinds/setting.ts";
import { inquire, put, remove } from "../../src/records/records.ts";
import { packageFile } from "../../src/store/package-files.ts";
import { demoEnvironment } from "../support/demo.ts";
import { emptyEnvironment, scratchFolder } from "../support/environment.ts";
import { register } from "../support/hosting.ts";
import { exportText, putFile } from "../support/transfer.ts";

const filesIn = (folder) =>
  readdirSync(folder, { recursive: true }).filter((path) => statSync(join(folder, path)).isFile());

/** A bundle, less its objects and the dates of its compiles. */
const setUpOf = async (site) =>
  (await exportText(site)).replace(
    /"(updated|object)":"[^"]*"|^file \{"path":"objects.*\n( .*\n)*/gm,
    "",
  );

test("an export has the whole set-up, suits its schema, and agrees with its environment", async () => {
  const site = demoEnvironment();
  const { admin, environment } = site;
  put(admin, settingKind, { name: "ODD", value: `NO: "007" # 'x' {a}` });
  put(admin, codeKind, { list: "00/CN", code: "AR", description: "Renamed" });
  put(admin, eventKind, { event: "CUST0001", member: "C55OWN" });
  const values = [{ operation: "If", expression: "ULCTR VALUES 'AR'" }, { expression: "   'UY'" }];
  put(admin, conditionKind, { condition: "SOUTH", lines: values });
  const rows = ["007\t-5", "VALUES 1 2\t1.50", "\t0"].map((cells) => ({ cells }));
  put(admin, decisionTableKind, { name: "RATES", columns: "CODE:text\t>RATE:text", lines: rows });
  const rule = (state, text) =>
    extend(admin, {
      program: "P04105",
      event: "JDES0004",
      extension: "OWN",
      state,
      logic: readRuleText(text),
    });
  await rule(
    "live",
    "// Why: tax.\n\nIf VDAG GT 1\nAnd RATES.RATE(ULCTR) EQ '0'\nCall P55TAX ITALY",
  );
  await rule("on trial", "Inform 'a: b'");
  register(site, "HOOK", { kind: "HTTP", target: "${HOOK}", ignoreReply: "Y" });
  register(site, "LATER");
  putFile(environment.folder, "source/CUSTOM/JDESRC/LATER.ts", "not yet");
  putFile(environment.folder, "source/CUSTOM/JDESRC/job.sh", "#!/bin/sh\n", 0o755);

  const folder = scratchFolder();
  await exportFolder(admin, folder);
  const texts = filesIn(folder).map((path) => [path, readFileSync(join(folder, path), "utf8")]);
  const yaml = texts.filter(([path]) => path.endsWith(".yaml"));
  expect(
    texts.filter(([path, text]) => /^objects/.test(path) || /pinned:|\d\dT\d\d:/.test(text)),
  ).toEqual([]);
  const schema = JSON.parse(readFileSync(join(folder, "p98x.schema.json"), "utf8"));
  const suits = new Ajv({ allowUnionTypes: true }).compile(schema);
  const byHand = readFileSync(packageFile("fixtures/hosts/orders/setup/orders.yaml"), "utf8");
  expect([...yaml, ["by hand", byHand]].filter(([, text]) => !suits(parse(text)))).toEqual([]);
  expect(suits({ programs: { A: { kind: "OTHER" } } })).toBe(false);

  expect((await applyFolder(admin, folder, { check: true })).steps).toEqual([]);
  const copy = emptyEnvironment();
  const { findings } = await applyFolder(copy.admin, folder);
  expect(findings.located().filter(({ severity }) => severity === "error")).toEqual([]);
  expect(await setUpOf(copy)).toBe(await setUpOf(site));
});

test("another export drops what was deleted, and never a file that a person wrote", async () => {
  const [site, folder] = [emptyEnvironment(), scratchFolder()];
  const numbers = () =>
    exportFolder(site.admin, folder).then(
      (messages) => messages.map(({ number }) => number),
      ({ number }) => [number],
    );
  for (const name of ["ONE", "TWO"]) register(site, name, { kind: "COMMAND", target: "true" });
  expect(await numbers()).toEqual([8440]);
  const two = readFileSync(join(folder, "programs/TWO.yaml"), "utf8");
  putFile(folder, "programs/NEW.yaml", two.replace("TWO", "NEW"));
  remove(site.admin, programKind, inquire(site.admin, programKind, { program: "TWO" }));
  expect(await numbers()).toEqual([8442, 8440]);
  expect(readdirSync(join(folder, "programs"))).toEqual(["NEW.yaml", "ONE.yaml"]);

  putFile(folder, "programs/ONE.yaml", "# Mine.");
  register(site, "THREE", { kind: "COMMAND", target: "true" });
  expect([await numbers(), existsSync(join(folder, "programs/THREE.yaml"))]).toEqual([
    [8441],
    false,
  ]);
});

const member = `import "p98x/copy/C00EVBUPD";
import { defineProgram, packed } from "p98x/program";
export default defineProgram({ variables: { TOTAL: packed(9, 2) } });`;

const cap = `      cap: # Agreed with finance.
        events: [{ event: beforeUpdate, pinned: enabled }]
        rule: Warn '{LIMITS.MOST(ULCTR)}'
`;

const mine = `conditions:
  SOUTH: { lines: If ULCTR EQ 'AR' }
programs:
  HOOK: { kind: COMMAND, target: "true", parameters: [{ name: SUM, type: A, length: 12 }] }
  ORDERS:
    extensions:
      TELL: { calls: HOOK, map: { SUM: TOTAL }, events: [{ event: beforeUpdate, submit: true }] }
${cap}`;

test("an export adds to a hand-written folder what it lacks, and names what has changed", async () => {
  const [site, folder] = [emptyEnvironment(), scratchFolder()];
  const own = { "ORDERS.mjs": member, "site.yaml": mine, "tables/limits.csv": "AT;>MOST\n;5\n" };
  for (const [path, text] of Object.entries(own)) putFile(folder, path, text);
  const apply = async (to = site) => {
    const { findings, steps } = await applyFolder(to.admin, folder);
    expect(findings.located()).toEqual([]);
    return steps;
  };
  const said = async () => (await exportFolder(site.admin, folder)).slice(0, -1);
  const rule = (extension, text) => {
    const logic = readRuleText(text);
    return extend(site.admin, { program: "ORDERS", event: "JDES0004", extension, logic });
  };
  await apply();
  await rule("ADDED", "Inform 'Added.'");
  expect([await said(), await said(), await apply()]).toEqual([[], [], []]);
  for (const [path, text] of Object.entries(own)) {
    expect(readFileSync(join(folder, path), "utf8")).toBe(text);
  }

  await rule("CAP", "Inform 'Changed.'");
  expect(await said()).toMatchObject([
    { number: 8444, text: expect.stringMatching(/site.yaml:10: Rule ORDERS CAP/) },
  ]);
  putFile(folder, "site.yaml", mine.replace(cap, ""));
  expect([await said(), await apply()]).toEqual([[], []]);
  const copy = emptyEnvironment();
  await apply(copy);
  expect(await setUpOf(copy)).toBe(await setUpOf(site));

  putFile(folder, "ORDERS.mjs", `${member} // Not applied yet.`);
  expect(await said()).toMatchObject([{ number: 8445 }]);
  expect(readFileSync(join(folder, "ORDERS.mjs"), "utf8")).toContain("Not applied yet.");
  putFile(folder, "compose.yaml", "services: {}");
  await expect(said()).rejects.toMatchObject({ number: 8446 });
});

test.each(["apply setup", "apply --check -", "export setup/"])(
  "over SSH, %s is refused",
  async (text) => {
    await expect(parseRemoteCommand(text)).rejects.toThrow(/SSH/);
  },
);
