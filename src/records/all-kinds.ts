import { asAnyKind, type AnyKind } from "./kind.ts";
import { addressKind } from "./kinds/address.ts";
import { authorityKind } from "./kinds/authority.ts";
import { codeKind } from "./kinds/code.ts";
import { compileKind } from "./kinds/compile.ts";
import { conditionKind } from "./kinds/condition.ts";
import { currencyKind } from "./kinds/currency.ts";
import { decisionTableKind } from "./kinds/decision-table.ts";
import { eventExtensionKind } from "./kinds/event-extension.ts";
import { eventKind } from "./kinds/event.ts";
import { examplesKind } from "./kinds/examples.ts";
import { exportsKind } from "./kinds/exports.ts";
import { extensionKind } from "./kinds/extension.ts";
import { fileKind } from "./kinds/file.ts";
import { labelKind } from "./kinds/label.ts";
import { libraryKind } from "./kinds/library.ts";
import { linkKind } from "./kinds/link.ts";
import { mappingKind } from "./kinds/mapping.ts";
import { parametersKind } from "./kinds/parameters.ts";
import { programKind } from "./kinds/program.ts";
import { roleKind } from "./kinds/role.ts";
import { ruleKind } from "./kinds/rule.ts";
import { settingKind } from "./kinds/setting.ts";
import { sshKeyKind } from "./kinds/ssh-key.ts";
import { userKind } from "./kinds/user.ts";

/** Every kind of record. Each comes after the kinds that it depends on. */
export const allKinds: readonly AnyKind[] = [
  asAnyKind(settingKind),
  asAnyKind(codeKind),
  asAnyKind(currencyKind),
  asAnyKind(labelKind),
  asAnyKind(libraryKind),
  asAnyKind(fileKind),
  asAnyKind(eventKind),
  asAnyKind(programKind),
  asAnyKind(exportsKind),
  asAnyKind(compileKind),
  asAnyKind(parametersKind),
  asAnyKind(mappingKind),
  asAnyKind(decisionTableKind),
  asAnyKind(examplesKind),
  asAnyKind(ruleKind),
  asAnyKind(extensionKind),
  asAnyKind(conditionKind),
  asAnyKind(eventExtensionKind),
  asAnyKind(linkKind),
  asAnyKind(addressKind),
  asAnyKind(roleKind),
  asAnyKind(userKind),
  asAnyKind(authorityKind),
  asAnyKind(sshKeyKind),
];

export function kindNamed(name: string): AnyKind | undefined {
  return allKinds.find((kind) => kind.name === name);
}
