import { expect, test } from "vitest";
import { currencyKind } from "../../src/records/kinds/currency.ts";
import { signOn } from "../support/driver.ts";
import { emptyEnvironment } from "../support/environment.ts";
import { addOperator } from "../support/people.ts";

test("the second operator is told who changed the record, and keeps their typing", async () => {
  const { environment, admin, store } = emptyEnvironment();
  addOperator(admin, "CLERK", { P0013: "run inquire change" });
  const first = await signOn(environment, { start: "P0013", user: "CLERK" });
  const second = await signOn(environment, { start: "P0013" });
  for (const screen of [first, second]) await screen.type("ICHF{Enter}{F11}");

  await second.fill({ description: "Franc suisse" });
  await first.fill({ unit: "0.10" });
  await first.type("{Enter}");
  await second.type("{Enter}");
  expect(second.message).toMatch(/^CLERK changed this record at/);
  expect(second.text).toContain("Franc suisse");
  expect(currencyKind.read(store, { currency: "CHF" }).description).toBe("Swiss franc");

  await second.fill({ action: "I" });
  await second.type("{Enter}{F10}");
  const saved = currencyKind.read(store, { currency: "CHF" });
  expect([saved.description, Number(saved.unit)]).toEqual(["Franc suisse", 0.1]);
});
