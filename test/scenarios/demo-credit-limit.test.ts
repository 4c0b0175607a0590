import { expect, test } from "vitest";
import { callLog } from "../../src/store/tables/call-log.ts";
import { demoEnvironment, storedVoucher, valueAfter } from "../support/demo.ts";
import { signOn } from "../support/driver.ts";

test("an extension rejects a voucher over the limit, and the call log has it", async () => {
  const demo = demoEnvironment();
  const screen = await signOn(demo.environment, { start: "P04105" });
  await screen.fill({ action: "A", VDAG: "2500.01{Enter}" });
  expect(screen.message).toContain("Over the credit limit: supplier 1001 has 2500.00 available.");
  expect(valueAfter(screen, "Gross Amount")).toBe("2500.01");
  expect(storedVoucher(demo, 9)).toBeUndefined();

  await screen.fill({ VDAG: "2500{Enter}" });
  expect(storedVoucher(demo, 9).amount).toBe("2500.00");

  await screen.type("{F3}");
  expect(await screen.session.ended).toBe(0);
  expect(callLog.select(demo.store)).toMatchObject([{ extension: "LIMIT", outcome: "rejected" }]);
});
