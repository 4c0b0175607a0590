import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { demoEnvironment, valueAfter } from "../support/demo.ts";
import { signOn } from "../support/driver.ts";
import { scratchFolder } from "../support/environment.ts";
import { everyRight } from "../support/logic.ts";
import { grant } from "../support/people.ts";

test("an operator types a rule, tries it, puts it on trial, makes it live, and adds a table", async () => {
  const { environment, admin } = demoEnvironment();
  for (const program of ["P98X13", "P98X14", "P98X01"]) grant(admin, "OPERIT", program, everyRight);
  const clerk = await signOn(environment, { user: "OPERAR", start: "P04105" });
  const voucher = (amount) => clerk.type(`{F8}{Tab}1004{Tab}{Tab}${amount}{Enter}`);
  const screen = await signOn(environment, { user: "OPERIT" });

  await screen.type("16{Enter}AP04105{Tab}ARCAP{Tab}Argentine cap{Tab}{Tab}");
  await screen.type("if ulctr eq AR{Tab}and VDAG gt 10000{Tab}");
  await screen.type("reject VDAG 'A voucher of {VDAG} needs approval.'");
  await (await screen.type("{F5}")).fill({ user: "OPERAR", VDAG: "900" });
  expect((await screen.type("{Enter}")).lineWith("VDAG gt")).toMatch(/false$/);
  await screen.type("{F5}12000{Enter}");
  expect(screen.message).toContain("Rejects VDAG: A voucher of 12000.00 needs approval.");
  await screen.type("{F10}{F14}JDES0004{Tab}A{Enter}{F3}{F3}");

  await (await screen.type("22{Enter}")).fill({ program: "P04105", enabled: "N" });
  expect((await screen.type("{Enter}22{Enter}")).message).toContain("ARCAP is on trial");
  for (const amount of [900, 12000]) expect((await voucher(amount)).message).toContain("added");
  await expect
    .poll(async () => (await screen.type("{F5}")).lineWith(" ARCAP "))
    .toMatch(/N A +would reject 1 of 2$/);

  await screen.type("20{Enter}{F3}");
  expect((await voucher(10001)).message).toContain("A voucher of 10001.00 needs approval.");
  expect(clerk.marked).toEqual([expect.stringContaining("10001")]);

  const file = join(scratchFolder(), "rates.csv");
  writeFileSync(file, "\ufeffCOUNTRY;AMOUNT;>RATE\r\nAR;GT 5000;10,5\r\n;;0\r\n");
  await screen.type(`17{Enter}ITAXRATES{F13}${file}{Enter}`);
  expect(screen.lineWith("Type")).toMatch(/text +number +number/);
  expect((await screen.type("{Enter}")).message).toContain("TAXRATES added");
  await screen.type("{F3}1{Enter}P04105{Tab}{Tab}{Tab}{Tab}{Tab}{Tab}TAX{Tab}{Tab}");
  await screen.type("Set VDSTAM = ROUND(VDAG * TAXRATES.RATE(ULCTR, VDAG) / 100, 2){Enter}");
  expect(screen.message).toContain("TAX of P04105 is live");
  await (await clerk.fill({ VDAG: "6000" })).type("{Enter}");
  expect(valueAfter(clerk, "Tax Amount")).toBe("630.00");
});
