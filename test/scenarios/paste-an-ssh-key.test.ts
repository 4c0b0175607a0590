import { expect, test } from "vitest";
import { sshKeyKind } from "../../src/records/kinds/ssh-key.ts";
import { add } from "../../src/records/records.ts";
import { sshKeys } from "../../src/store/tables/ssh-keys.ts";
import { signOn } from "../support/driver.ts";
import { emptyEnvironment } from "../support/environment.ts";
import { publicKeyLine } from "../support/public-key.ts";

const paste = (text) => `\x1b[200~${text}\n\x1b[201~`;

test("a key is pasted in, and removed after a question", async () => {
  const { environment, store } = emptyEnvironment();
  const screen = await signOn(environment, { start: "P0092K" });
  const line = publicKeyLine("front desk");
  await screen.type(`{F8}ADMIN{Tab}${paste(`${line}\n${publicKeyLine()}`)}{Enter}`);
  expect(screen.text).toContain("(2708)");
  await screen.type(`{Ctrl+U}${paste(line.slice(0, 50))}{Enter}`);
  expect(sshKeys.select(store)).toEqual([]);
  await screen.type(`{Ctrl+U}${paste(line)}{Enter}`);
  expect(screen.message).toContain("signs on as ADMIN");
  expect(screen.lineWith("front desk")).toMatch(/ADMIN +SHA256:/);

  await screen.goTo("option");
  await screen.type("4{Enter}{F12}");
  expect(sshKeys.select(store)).toHaveLength(1);
  await screen.type("4{Enter}{Enter}");
  expect(sshKeys.select(store)).toEqual([]);
});

test("where-used on a user opens their key", async () => {
  const { environment, admin } = emptyEnvironment();
  add(admin, sshKeyKind, { user: "ADMIN", publicKey: publicKeyLine("laptop") });
  const screen = await signOn(environment, { start: "P0092" });
  await screen.type("{F20}{F21}{Enter}");
  expect(screen.cursorLine).toContain("laptop");
});
