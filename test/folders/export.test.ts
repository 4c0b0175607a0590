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

test.each(["apply setup", "apply --check -", "export setup/"])(
  "over SSH, %s is refused",
  async (text) => {
    await expect(parseRemoteCommand(text)).rejects.toThrow(/SSH/);
  },
);
