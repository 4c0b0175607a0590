import { expect, test } from "vitest";
import { mappingKind } from "../../src/records/kinds/mapping.ts";
import { put } from "../../src/records/records.ts";
import { demoEnvironment, valueAfter } from "../support/demo.ts";
import { signOn } from "../support/driver.ts";

test("from an application to a live rule and back, with the typing kept", async () => {
  const screen = await signOn(demoEnvironment().environment, { start: "P04105" });
  await screen.type("A{Tab}{Tab}{Tab}750{F24}Extend{Enter}");
  expect(screen.lineWith("Field")).toContain("VDAG        Gross Amount, now 750.00");
  expect(screen.lineWith("When")).toContain("before an add");
  await screen.type("LIMIT{Tab}{Tab}If {F1}{Enter}GT 500{Tab}Reject VDAG 'Too much'{F5}{Enter}");
  expect(screen.message).toContain("Rejects VDAG: Too much");
  expect((await screen.type("{Enter}")).message).toContain("(8603)");
  expect((await screen.type("{Ctrl+U}CAP{Enter}")).message).toContain("CAP of P04105 is live");
  expect((await screen.type("{Enter}")).message).toContain("Too much");
  expect(screen.marked).toEqual([expect.stringContaining("750")]);
  await screen.type("{F24}attached{Enter}");
  expect(screen.text).toMatch(/CAP +Y A[^]*AUDIT +N/);
  expect(screen.text).not.toContain("SUPCREDIT");
});

test("only those with the authority are offered it", async () => {
  const screen = await signOn(demoEnvironment().environment, { start: "P04105", user: "OPERAR" });
  expect((await screen.type("{F24}Extend")).text).not.toContain("Extend this");
  expect((await screen.type("{F12}{Ctrl+X}")).lines[0]).toContain("Voucher Entry");
});

test("a call gets a free key and a proposed mapping, and option 9 changes it", async () => {
  const { environment, admin, store } = demoEnvironment();
  const screen = await signOn(environment);
  await (await screen.type("22{Enter}{F13}P04105{Tab}")).fill({ when: "key", calls: "P55TAX" });
  expect((await screen.type("{Enter}")).message).toContain("(8604)");
  expect(screen.text).toMatch(/on key F17[^]*AMOUNT .*VDAG[^]*TAX .*VDSTAM/);
  await (await screen.type("VAT{Tab}Value added tax")).fill({ value: "10" }, 1);
  expect((await screen.type("{Enter}")).message).toContain("VAT of P04105 is live");

  await (await screen.goTo("option", 4)).type("9{Enter}");
  expect(screen.lines[0]).toContain("Change Extension");
  await screen.fill({ value: "20" }, 1);
  const mapping = mappingKind.read(store, { program: "P04105", calls: "P55TAX", version: "VAT" });
  const rated = (value) =>
    mapping.lines.map((line) => (line.parameter === "RATE" ? { ...line, value } : line));
  put(admin, mappingKind, { ...mapping, lines: rated("15") });
  expect((await screen.type("{Enter}")).message).toContain("ADMIN");
  put(admin, mappingKind, mapping);
  await screen.type("{Enter}{F3}P04105{Enter}A{Tab}{Tab}{Tab}50{F17}");
  expect(valueAfter(screen, "Tax Amount")).toBe("10.00");
});
