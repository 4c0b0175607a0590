import { expect, test } from "vitest";
import { conditionKind } from "../../src/records/kinds/condition.ts";
import { add } from "../../src/records/records.ts";
import { signOn } from "../support/driver.ts";
import { emptyEnvironment } from "../support/environment.ts";
import { addOperator } from "../support/people.ts";

test("a finding has its remedy, and goes once its record is put right", async () => {
  const { environment, admin } = emptyEnvironment();
  const lines = [{ operation: "If", expression: "ULCTR EQ AR" }];
  add(admin, conditionKind, { condition: "SPARE", lines });
  const screen = await signOn(environment, { start: "P98XCK" });
  expect(screen.cursorLine).toMatch(/warning +.*SPARE is not used/);
  await screen.type("{Enter}");
  expect(screen.text).toContain("Remedy");
  await screen.type("{F12}2{Enter}{F23}{Enter}{F3}");
  expect(screen.text).toContain("no errors and no warnings");
});

test("a finding about a record that the operator may not see is withheld", async () => {
  const { environment, admin } = emptyEnvironment();
  const lines = [{ operation: "If", expression: "ULCTR EQ AR" }];
  add(admin, conditionKind, { condition: "SECRET", lines });
  addOperator(admin, "CLERK", { P98XCK: "run inquire" });
  const screen = await signOn(environment, { start: "P98XCK", user: "CLERK" });
  expect(screen.text).not.toContain("SECRET");
  expect(screen.message).toContain("(2710)");
});
