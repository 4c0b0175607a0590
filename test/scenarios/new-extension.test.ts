import { readFileSync, writeFileSync } from "node:fs";
import { expect, onTestFinished, test, vi } from "vitest";
import { newMember } from "../../src/extending/new-member.ts";
import { compileProgram } from "../../src/compile/compile.ts";
import { revertChange } from "../../src/records/revert.ts";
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

/** New Extension over Voucher Entry, with the cursor on the extension's name. */
async function extending() {
  const site = demoEnvironment();
  const screen = await signOn(site.environment, { start: "P04105" });
  return { ...site, screen: await screen.type("{Ctrl+X}") };
}

test("examples are saved with the rule, and go with it", async () => {
  const { screen, store, admin } = await extending();
  const kept = () => store.all("SELECT name FROM rule_examples WHERE extension = 'CAP'");
  const typing = "CAP{Tab}{Tab}Reject 'No'{F5}{Enter}{F15}Any{Enter}";
  expect((await screen.type(`${typing}{F6}`)).text).toMatch(/Any +same/);
  await screen.type("{F12}{F3}{Enter}");
  expect([screen.lines[0], kept()]).toEqual([expect.stringContaining("Voucher Entry"), []]);
  await screen.type(`{Ctrl+X}${typing}{Enter}`);
  expect(kept()).toEqual([{ name: "Any" }]);
  revertChange(admin, store.get("SELECT max(change) AS last FROM changes").last);
  expect(kept()).toEqual([]);
});

test("a try says when its user is not one for whom the rule runs", async () => {
  const { screen } = await extending();
  await screen.fill({ condition: "ARGENTINA" });
  await (await screen.goTo("operation", 0)).type("Reject 'No'{F5}{Ctrl+U}OPERIT{Enter}");
  expect(screen.message).toMatch(/OPERIT does not meet ARGENTINA.*Rejects/);
  expect((await screen.type("{F5}OPERAR{Enter}")).message).toMatch(/^ *Try: Rejects/);
});

test.each(["{Right}{Right}{Right}{Insert}e", "{Ctrl+U}Reject 'No'"])(
  "a misspelt operation is mended where the error stands, by %s",
  async (keys) => {
    const { screen } = await extending();
    expect((await screen.type("CAP{Tab}{Tab}Rejct 'No'{Enter}")).message).toContain("(3204)");
    expect((await screen.type(`${keys}{Enter}`)).message).toContain("CAP of P04105 is live");
  },
);

test("typing replaces the offered moment, and a key that is in use asks first", async () => {
  const { screen } = await extending();
  await screen.fill({ sequence: "77" });
  await (await screen.goTo("when")).type("F13{Tab}");
  expect(screen.text).toMatch(/on key F13 +JDES0001 F13[^]*Sequence.* 77/);
  await (await screen.goTo("extension")).type("HELLO{Tab}{Tab}Inform 'Hello'{Enter}");
  expect(screen.message).toMatch(/F13 of P04105 runs more than one/);
  expect((await screen.type("{Enter}")).message).toContain("HELLO of P04105 is live");
});

test("a parameter that the form has not shown is not saved, and F6 edits the program", async () => {
  const { screen, admin, store } = await extending();
  const { file } = await newMember(admin, { sort: "module", program: "P55FEE" });
  await screen.fill({ calls: "P55FEE", extension: "FEE" });
  await screen.fill({ value: "'mine'" }, 1);
  const more = 'parameters: { SUPPLIER: packed(8, 0, "Supplier"),';
  writeFileSync(file, readFileSync(file, "utf8").replace("parameters: {", more));
  await compileProgram(admin, "P55FEE");
  expect((await screen.type("{Enter}")).message).toContain("(8605)");
  expect(screen.text).toMatch(/SUPPLIER.*VDAN8[^]*NOTE.*'mine'/);
  expect(store.all("SELECT 1 FROM F98X11 WHERE calls = 'P55FEE'")).toEqual([]);

  vi.stubEnv("EDITOR", "sed -i s/SUPPLIER/PAYEE/");
  onTestFinished(() => void vi.unstubAllEnvs());
  expect((await screen.type("{F6}{F12}")).text).toMatch(/PAYEE[^]*NOTE.*'mine'/);
});

test("a value chosen in a window takes its field's error away", async () => {
  const { screen } = await extending();
  await (await screen.goTo("calls")).type("P55TAXX{Tab}");
  expect(screen.message).toContain("(2301)");
  await screen.type("{Ctrl+U}P55TAX{F1}{Enter}");
  expect(screen.text).toContain("VDSTAM");
  expect(screen.text).not.toMatch(/2301|F18/);
});
