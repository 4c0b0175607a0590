import { expect, test } from "vitest";
import { currencyKind } from "../../src/records/kinds/currency.ts";
import { roleKind } from "../../src/records/kinds/role.ts";
import { add, change } from "../../src/records/records.ts";
import { transact } from "../../src/records/transaction.ts";
import { signOn } from "../support/driver.ts";
import { emptyEnvironment } from "../support/environment.ts";
import { addOperator } from "../support/people.ts";

function renamed(...descriptions) {
  const site = emptyEnvironment();
  const read = () => currencyKind.read(site.store, { currency: "EUR" });
  for (const description of descriptions) {
    change(site.admin, currencyKind, read(), { ...read(), description });
  }
  return { ...site, read };
}

test("a change is displayed, and reverted only once that is confirmed", async () => {
  const { environment, read } = renamed("Euro €");
  const screen = await signOn(environment, { start: "P98X08" });
  await screen.type("{Enter}");
  expect(screen.lineWith("Description")).toMatch(/Euro +Euro €/);
  await screen.type("{F12}9{Enter}{F12}");
  expect(read().description).toBe("Euro €");
  await screen.type("9{Enter}{Enter}");
  expect(screen.message).toContain("reverted");
  expect(read().description).toBe("Euro");
});

test("a record's own history refuses to revert a change that a later one overlies", async () => {
  const { environment, read } = renamed("Second", "Third");
  const screen = await signOn(environment, { start: "P0013" });
  await screen.type("IEUR{Enter}{Ctrl+Y}");
  expect(screen.lines.filter((line) => line.includes("Changed"))).toHaveLength(2);
  await screen.type("{Down}9{Enter}{Enter}");
  expect(screen.message).toContain("(2221)");
  expect(read().description).toBe("Third");
});

test("a change of many records lists them a page at a time", async () => {
  const { environment, admin } = emptyEnvironment();
  transact(admin, "Many roles.", () => {
    for (let number = 10; number < 40; number++) add(admin, roleKind, { role: `R${number}` });
  });
  const screen = await signOn(environment, { start: "P98X08" });
  await screen.type("5{Enter}");
  expect(screen.cursorLine).toMatch(/Added +Role +R39/);
  await screen.type("{PageDown}{PageDown}");
  expect(screen.text).toMatch(/R10[^]*Bottom/);
  await screen.type("{PageUp}{PageUp}");
  expect(screen.cursorLine).toContain("R39");
});

test("an operator sees only what they may inquire on, and reverts only what they may change", async () => {
  const { environment, admin, read } = renamed("Second");
  addOperator(admin, "CLERK", { P98X08: "run inquire", P0013: "inquire" });
  const screen = await signOn(environment, { start: "P98X08", user: "CLERK" });
  expect(screen.text).not.toMatch(/Authority|User CLERK/);
  await screen.type("9{Enter}{Enter}");
  expect(screen.message).toContain("no change authority for P0013");
  expect(read().description).toBe("Second");
});
