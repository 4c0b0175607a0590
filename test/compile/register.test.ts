import { mkdirSync, renameSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { declaredKind } from "../../src/compile/declared-kind.ts";
import { registerMembers } from "../../src/compile/register.ts";
import { programKind } from "../../src/records/kinds/program.ts";
import { signOnOperator } from "../../src/records/operator.ts";
import { change } from "../../src/records/records.ts";
import { changes } from "../../src/store/tables/journal.ts";
import { libraries } from "../../src/store/tables/libraries.ts";
import { programs } from "../../src/store/tables/programs.ts";
import { emptyEnvironment } from "../support/environment.ts";
import { copyOfFixtures, folderOf, rpgFixtures } from "../support/rpg.ts";

const program = ["**free", "*inlr = *on;"];
const script = (body, module = "program") =>
  `import { defineProgram } from "p98x/${module}";\nexport default defineProgram(${body});`;
const outcomes = ({ members }) =>
  Object.fromEntries(
    members.map(({ file, result, kind, message }) => [
      file,
      result === "skipped" ? message.number : kind,
    ]),
  );

test("every program of a folder is registered as one change, and a second run changes nothing", async () => {
  const { admin, store } = emptyEnvironment();
  const history = changes.select(store).length;
  const seen = [];
  const first = await registerMembers(
    admin,
    { library: "jde", path: rpgFixtures },
    { onProgress: (done, total) => seen.push([done, total]) },
  );
  expect(first.message.text).toBe("JDE: 4 added, 0 changed, 0 unchanged, 11 skipped.");
  expect([seen[0], seen.at(-1)]).toEqual([
    [0, 15],
    [14, 15],
  ]);
  expect(programs.select(store).map(({ program }) => program)).toEqual([
    "P554105",
    "X550301",
    "X550302",
    "X550303",
  ]);
  expect(programs.find(store, { program: "P554105" })).toMatchObject({
    kind: "RPG",
    language: "RPG",
    description: "Voucher entry",
    library: "JDE",
    sourceFile: "JDESRC",
    fileName: "P554105-Voucher_entry.rpg",
  });
  const second = await registerMembers(admin, { library: "JDE", path: rpgFixtures });
  expect(second.message.text).toBe("JDE: 0 added, 0 changed, 4 unchanged, 11 skipped.");
  expect(changes.select(store)).toHaveLength(history + 1);
});

test("each file that is no program is skipped with its reason", async () => {
  const path = folderOf({
    "main.txt": [...program, "/copy STEPS"],
    "STEPS.rpgle": ["**free", "x = 1;"],
    "UNUSED.rpgle": ["**free", "dcl-s x ind;"],
    "C00EVEXIT.rpgle": ["**free", "exsr s98x;"],
    "TOOLS.rpgle": ["**free", "ctl-opt nomain;"],
    "TABLE.rpgle": ["     A          R REC"],
    "START.clle": ["PGM", "ENDPGM"],
    "DUMP.rpgle": Buffer.alloc(64),
    "FARTOOLONGANAME.rpgle": program,
    "TWICE.old": program,
    "TWICE.rpgle": program,
    "README.md": "# Not a member",
    "ts/called.ts": script("{ run() {} }"),
    "ts/host.ts": script("{ variables: {} }"),
    "ts/drawn.tsx": script("{}", "screen"),
    "ts/helper.ts": "export const one = 1;",
  });
  expect(outcomes(await registerMembers(emptyEnvironment().admin, { library: "L", path }))).toEqual(
    {
      "main.txt": "RPG",
      "STEPS.rpgle": 4605,
      "UNUSED.rpgle": 4605,
      "C00EVEXIT.rpgle": 4605,
      "TOOLS.rpgle": 4606,
      "TABLE.rpgle": 4604,
      "START.clle": 4608,
      "DUMP.rpgle": 7605,
      "FARTOOLONGANAME.rpgle": expect.any(Number),
      "TWICE.old": 4609,
      "TWICE.rpgle": "RPG",
      "ts/called.ts": "MODULE",
      "ts/host.ts": "HOST",
      "ts/drawn.tsx": "SCREEN",
      "ts/helper.ts": 4607,
    },
  );
});

test("an RPG program's place goes to a command, and stays there when the library is registered again", async () => {
  const { admin, store } = emptyEnvironment();
  await registerMembers(admin, { library: "JDE", path: rpgFixtures });
  await registerMembers(admin, {
    library: "JDE",
    members: ["x550301"],
    kind: "command",
    target: "credit --check",
  });
  await registerMembers(admin, { library: "JDE" });
  const row = () => programs.find(store, { program: "X550301" });
  expect(row()).toMatchObject({ kind: "COMMAND", language: "RPG", target: "credit --check" });
  await registerMembers(admin, { library: "JDE", members: ["X550301"], kind: "RPG" });
  expect(row()).toMatchObject({ kind: "RPG", target: "" });
});

test("a program with a target needs no source", async () => {
  const { admin, store } = emptyEnvironment();
  const request = {
    library: "CUSTOM",
    members: ["RATES"],
    kind: "HTTP",
    target: "http://localhost:8080/rates",
    description: "Rates",
  };
  await registerMembers(admin, request);
  expect(programs.find(store, { program: "RATES" })).toMatchObject({
    kind: "HTTP",
    language: "",
    library: "",
    description: "Rates",
  });
  expect((await registerMembers(admin, request)).members[0].result).toBe("unchanged");
});

test("a file that has moved is followed, and a description that was edited stays", async () => {
  const { admin, store } = emptyEnvironment();
  const path = copyOfFixtures();
  await registerMembers(admin, { library: "JDE", path });
  const before = programs.find(store, { program: "P554105" });
  change(admin, programKind, before, { ...before, description: "Ours" });
  mkdirSync(join(path, "NEW"));
  renameSync(join(path, "JDESRC", before.fileName), join(path, "NEW/p554105.txt"));
  await registerMembers(admin, { library: "JDE" });
  expect(programs.find(store, before)).toMatchObject({
    description: "Ours",
    sourceFile: "NEW",
    fileName: "p554105.txt",
  });
});

test("a program of another library is not taken over", async () => {
  const { admin, store } = emptyEnvironment();
  await registerMembers(admin, { library: "ONE", path: folderOf({ "P.rpgle": program }) });
  expect(
    outcomes(
      await registerMembers(admin, { library: "TWO", path: folderOf({ "P.rpgle": program }) }),
    ),
  ).toEqual({ "P.rpgle": 4610 });
  expect(programs.find(store, { program: "P" }).library).toBe("ONE");
});

test.each([
  [{ path: rpgFixtures, members: ["P554105", "NOPE"] }, 4602],
  [{ path: rpgFixtures, members: ["P554105", "V554105"] }, 4604],
  [{ path: join(rpgFixtures, "absent") }, 4525],
  [{}, 4601],
])("%j is refused with %i, and nothing is written", async (request, number) => {
  const { admin, store } = emptyEnvironment();
  await expect(registerMembers(admin, { library: "JDE", ...request })).rejects.toMatchObject({
    number,
  });
  expect([programs.select(store), libraries.find(store, { library: "JDE" })]).toEqual([
    [],
    undefined,
  ]);
});

test("a read-only operator registers nothing", async () => {
  const operator = signOnOperator(emptyEnvironment().environment, {
    user: "ADMIN",
    readOnly: true,
  });
  await expect(registerMembers(operator, { library: "JDE", path: rpgFixtures })).rejects.toThrow(
    /read.only/i,
  );
});

test.each([
  ["SCREEN", "export default defineForm({ rows: [], keys: { F6: { run() {} } } });"],
  ["SCREEN", "const list = screens.defineList({}); export { list as default };"],
  ["SCREEN", "const make = (rows) => defineForm({ rows }); export default make([]);"],
  ["HOST", "export default defineProgram({ variables: { run: 1 } }); run(); // run()"],
  ["MODULE", "const base = { run() {} }; export default defineProgram({ ...base }) as Screen;"],
  [
    "MODULE",
    "function wrap(a) { const b = defineProgram(a); return b; } export default wrap({ procedures: {} });",
  ],
  ["MODULE", "process.exit(1); const run = () => {}; export default { run };"],
  [undefined, "const a = b, b = a; export default a;"],
  [undefined, `export default "defineProgram({ run() {} })";`],
])("the kind is %s by the declaration: %s", async (kind, code) => {
  const imports = `import { defineProgram } from "p98x/program"; void defineProgram;
    import { defineForm, type Screen } from "p98x/screen"; import * as screens from "p98x/screen";`;
  expect(await declaredKind(`${process.cwd()}/MEMBER.ts`, `${imports}\n${code}`)).toBe(kind);
});
