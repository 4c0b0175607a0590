import { expect, test } from "vitest";
import { userKind } from "../../src/records/kinds/user.ts";
import { change } from "../../src/records/records.ts";
import { demoEnvironment, storedVoucher, valueAfter } from "../support/demo.ts";
import { signOn } from "../support/driver.ts";

async function addVoucher(screen) {
  await screen.type("P04105{Enter}");
  await screen.fill({ action: "A", VDAG: "104{Enter}{F15}" });
}

test.each([
  ["ADMIN", "0.00", "one hundred four 00/100"],
  ["OPERAR", "21.84", "ciento cuatro 00/100"],
  ["OPERIT", "22.88", "centoquattro 00/100"],
])("%s's voucher gets tax of %s, and its amount in their words", async (user, tax, words) => {
  const demo = demoEnvironment();
  const screen = await signOn(demo.environment, { user });
  await addVoucher(screen);
  expect(storedVoucher(demo, 9).tax).toBe(tax);
  expect(valueAfter(screen, "Amount in Words")).toBe(words);
});

test("a condition holds from sign-on, though no program had run by then", async () => {
  const demo = demoEnvironment();
  const earlier = await signOn(demo.environment, { user: "OPERAR" });
  const user = userKind.read(demo.store, { user: "OPERAR" });
  change(demo.admin, userKind, user, { ...user, country: "US" });

  await addVoucher(earlier);
  await addVoucher(await signOn(demo.environment, { user: "OPERAR" }));
  expect([9, 10].map((number) => storedVoucher(demo, number).tax)).toEqual(["21.84", "0.00"]);
});
