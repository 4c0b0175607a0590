import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import opening from "../../fixtures/demo/source/DEMO/JDESRC/shared/opening.json";
import { demoEnvironment, storedVoucher } from "../support/demo.ts";
import { signOn } from "../support/driver.ts";

const clerks = (demo, ...programs) =>
  Promise.all(
    programs.map((start, index) =>
      signOn(demo.environment, { user: index ? "OPERIT" : "OPERAR", start }),
    ),
  );

test("of two clerks who press Enter together, only one gets the last of the credit", async () => {
  const demo = demoEnvironment();
  const both = await clerks(demo, "P04105", "P04105");
  for (const clerk of both) await clerk.fill({ action: "A", VDAG: "2000{Tab}" });
  await Promise.all(both.map((clerk) => clerk.type("{Enter}")));
  expect(both.map(({ message }) => message).sort()).toEqual([
    expect.stringContaining("Over the credit limit: supplier 1001 has 500.00 available."),
    expect.stringContaining("Voucher 9 added."),
  ]);
  expect(storedVoucher(demo, 10)).toBeUndefined();
});

test("a list acts on no row that has changed or gone since it was shown", async () => {
  const demo = demoEnvironment();
  const [list, form] = await clerks(demo, "P04200", "P04105");
  await form.type("{F20}");
  await form.fill({ action: "C", VDAG: "1300{Enter}" });
  expect((await list.type("7{Enter}")).message).toContain("(2901)");
  expect([list.cursorLine, storedVoucher(demo, 1).status]).toEqual([
    expect.stringContaining("1300.00 O"),
    "O",
  ]);

  await form.fill({ VDAG: "1400{Enter}" });
  expect((await list.type("{Ctrl+U}9{Enter}")).message).toContain("(2901)");
  expect((await list.type("{Enter}7{Enter}")).message).toContain("Voucher 1 paid.");

  await form.type("{F20}D{Enter}{Enter}");
  expect((await list.type("{Down}7{Enter}")).message).toContain("(2902)");
  await form.fill({ action: "I", VDDOC: "3{Enter}" });
  await list.type("{F5}");
  await list.fill({ option: "7{Enter}" }, 1);
  expect((await form.type("D{Enter}{Enter}")).message).toContain("Someone has changed voucher 3.");
});

test("the demo carries over the books that an earlier one kept as JSON", async () => {
  const demo = demoEnvironment();
  const data = join(demo.environment.folder, "data");
  const voucher = { ...opening.vouchers[0], number: "40", remark: "From before" };
  const json = JSON.stringify({ ...opening, nextVoucher: 40, vouchers: [voucher] });
  mkdirSync(data);
  writeFileSync(join(data, "payables.json"), json);
  const [clerk] = await clerks(demo, "P04105");
  expect(existsSync(join(data, "payables.db"))).toBe(false);
  await clerk.fill({ action: "A", VDAG: "10{Enter}" });
  expect([1, 40, 41].map((number) => storedVoucher(demo, number))).toEqual([
    undefined,
    voucher,
    expect.objectContaining({ amount: "10.00" }),
  ]);
  expect(readFileSync(join(data, "payables.json"), "utf8")).toBe(json);
});
