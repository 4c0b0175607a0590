// The samples in fixtures/formats/. To write the current ones before a release:
//   WRITE_FORMAT_SAMPLE=1 npx vitest run test/store/formats.test.ts
// A released sample is never written again: first give that test the next release's folder.
import { chmodSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { addressKind } from "../../src/records/kinds/address.ts";
import { conditionKind } from "../../src/records/kinds/condition.ts";
import { roleKind } from "../../src/records/kinds/role.ts";
import { sshKeyKind } from "../../src/records/kinds/ssh-key.ts";
import { userKind } from "../../src/records/kinds/user.ts";
import { add, change } from "../../src/records/records.ts";
import { writeBackup } from "../../src/store/backup/write.ts";
import { p98x } from "./command.ts";
import { addModule, extend, startHost } from "./hosting.ts";
import { ordersSite } from "./sites.ts";
import { addRule, addTable } from "./live-rules.ts";
import { grant } from "./people.ts";
import { publicKeyLine } from "./public-key.ts";
import { rowsOf } from "./transfer.ts";

/** formats.test.ts expects the same of every sample of this site, so only add to it. */
async function sampleSite() {
  const site = await ordersSite();
  const { admin } = site;
  await addModule(site, "STAMP", `({ TEXT }) => ({ TEXT: TEXT + " stamped" })`);
  const lines = [{ operation: "If", expression: "ULCTR EQ 'AR'" }];
  add(admin, conditionKind, { condition: "ARGENTINA", lines });
  extend(site, "STAMP", "STAMP", { condition: "ARGENTINA" });
  const { record } = add(admin, addressKind, { address: 1001, name: "Compañía del Sur" });
  add(admin, roleKind, { role: "BUYER" });
  add(admin, userKind, { user: "CLERK", address: 1001, country: "AR", lines: [{ role: "BUYER" }] });
  grant(admin, "BUYER", "P98X01", "inquire change");
  add(admin, sshKeyKind, { user: "CLERK", publicKey: publicKeyLine("sample") });
  change(admin, addressKind, record, { ...record, name: "Compañía del Norte" });
  addTable(site, "LIMITS", "COUNTRY,>CAP\nAR,1000\n,5000");
  await addRule(site, "CAP", "If TOTAL GT LIMITS.CAP(ULCTR)\nReject TOTAL '{TOTAL} is too much.'");
  await addRule(site, "LOWER", "If TOTAL GT 100\nReject 'On trial.'", { state: "on trial" });
  return site;
}

export async function writeFormatSample(file) {
  writeBackup((await sampleSite()).environment, file);
  chmodSync(file, 0o644);
}

const tape = `Set Keys 2
Set Program P98XWB
Wait /CAP +Y/

Set Pane right
Type "P98XW" Tab Enter
Wait /(?i)extensions workbench/
Caption "STAMP is switched off on the right."
Type "21" Enter
Wait /STAMP disabled/
`;

/** The same site in each form in which it travels: bundle, folder and snapshot, with a tape. */
export async function writeReleaseSamples(folder) {
  const { flags } = await sampleSite();
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder);
  async function run(...words) {
    const ran = await p98x([...words, ...flags], { cwd: folder });
    expect(ran).toMatchObject({ code: 0 });
    return ran.stdout;
  }
  await run("export", "bundle.p98x");
  await run("export", "setup/");
  await run("publish", "snapshot");
  writeFileSync(join(folder, "snapshot.pub"), await run("publish", "--print-key"));
  writeFileSync(join(folder, "switch.tape"), tape);
}

/** A host of the sample site obeys its rule and table, and its trial stops nothing. */
export async function expectSampleRules(site) {
  expect(rowsOf(site, "trials")).toMatchObject([{ extension: "LOWER" }]);
  const { runtime, fire } = startHost(site);
  const signOn = runtime.signOn({ user: "ANA", values: { ULCTR: "AR" } });
  expect(await fire({ TOTAL: "1001" }, signOn)).toMatchObject({ message: "1001.00 is too much." });
  expect(await fire({ NOTE: "Order", TOTAL: "1000" }, signOn)).toMatchObject({
    stopped: false,
    NOTE: "Order stamped",
  });
}
