// The sample of a format in fixtures/formats/. To write the current one before a release:
//   WRITE_FORMAT_SAMPLE=1 npx vitest run test/store/formats.test.ts
import { chmodSync } from "node:fs";
import { addressKind } from "../../src/records/kinds/address.ts";
import { conditionKind } from "../../src/records/kinds/condition.ts";
import { roleKind } from "../../src/records/kinds/role.ts";
import { sshKeyKind } from "../../src/records/kinds/ssh-key.ts";
import { userKind } from "../../src/records/kinds/user.ts";
import { add, change } from "../../src/records/records.ts";
import { writeBackup } from "../../src/store/backup/write.ts";
import { addModule, extend, ordersSite } from "./hosting.ts";
import { grant } from "./people.ts";
import { publicKeyLine } from "./public-key.ts";

/** A backup of a small site. formats.test.ts expects the same of every sample, so only add to it. */
export async function writeFormatSample(file) {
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
  writeBackup(site.environment, file);
  chmodSync(file, 0o644);
}
