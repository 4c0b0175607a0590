import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { allKinds } from "../../src/records/all-kinds.ts";
import { readChanges } from "../../src/records/history.ts";
import { compileKind } from "../../src/records/kinds/compile.ts";
import { currencyKind } from "../../src/records/kinds/currency.ts";
import { programKind } from "../../src/records/kinds/program.ts";
import { userKind } from "../../src/records/kinds/user.ts";
import { signOnOperator } from "../../src/records/operator.ts";
import { change, inquire, remove } from "../../src/records/records.ts";
import { revertChange } from "../../src/records/revert.ts";
import { runImport } from "../../src/transfer/run-import.ts";
import { writeBundle } from "../../src/transfer/write-bundle.ts";
import { demoEnvironment } from "../support/demo.ts";
import { emptyEnvironment, problemsOf } from "../support/environment.ts";

const latest = (operator) => readChanges(operator, { limit: 1 })[0].change;
const everything = (store) =>
  allKinds.map((kind) => kind.keys(store).map((key) => kind.read(store, key)));

/** Reverts what `work` did, then the revert, and expects each state back in turn. */
async function expectRevertible({ admin, store }, work, between = () => {}) {
  const before = everything(store);
  await work();
  const after = everything(store);
  expect(after).not.toEqual(before);
  revertChange(admin, latest(admin));
  expect(everything(store)).toEqual(before);
  between();
  revertChange(admin, latest(admin));
  expect(everything(store)).toEqual(after);
}

test("a deleted program comes back with its compile", async () => {
  const site = demoEnvironment();
  const key = { program: "P04400" };
  await expectRevertible(
    site,
    () => remove(site.admin, programKind, inquire(site.admin, programKind, key)),
    () => expect(compileKind.read(site.store, key).object).not.toBe(""),
  );
});

test("the base currency's flag goes back to the one that had it", async () => {
  const site = demoEnvironment();
  const other = currencyKind.keys(site.store).find(({ base }) => base === "N");
  await expectRevertible(site, () =>
    change(site.admin, currencyKind, other, { ...other, base: "Y" }),
  );
});

test("an import is reverted with its files", async () => {
  const text = (await writeBundle(demoEnvironment().admin)).chunks.join("");
  const site = emptyEnvironment();
  const member = join(site.environment.folder, "source/DEMO/JDESRC/P55TAX.ts");
  await expectRevertible(
    site,
    () => runImport(site.admin, { file: "demo", text }),
    () => expect(existsSync(member)).toBe(false),
  );
  expect(readFileSync(member, "utf8")).toContain("defineProgram");
});

test("neither a CSV import nor a revert leaves no administrator", async () => {
  const { admin, environment } = emptyEnvironment();
  const refusals = async (rows, deleting = false) => {
    const text = `user,administrator,enabled\n${rows}\n`;
    const { findings } = await runImport(admin, { file: "a.csv", text, table: "F0092", deleting });
    return findings.inLineOrder().map(({ number }) => number);
  };
  expect(await refusals("ADMIN,N,Y")).toEqual([2208]);
  expect(await refusals("ADMIN,Y,N\nBOSS,Y,N")).toEqual([2208]);
  expect(await refusals("CLERK,N,Y", true)).toEqual([2208]);

  expect(await refusals("BOSS,Y,Y")).toEqual([]);
  const [boss, added] = [signOnOperator(environment, { user: "BOSS" }), latest(admin)];
  remove(boss, userKind, inquire(boss, userKind, { user: "ADMIN" }));
  expect(problemsOf(() => revertChange(boss, added))[0].number).toBe(2208);
});
