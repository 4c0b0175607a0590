import { expect, test } from "vitest";
import { workbenchPrograms } from "../../src/model/programs.ts";
import { readChanges } from "../../src/records/history.ts";
import { authorityKind } from "../../src/records/kinds/authority.ts";
import { signOnOperator } from "../../src/records/operator.ts";
import { put } from "../../src/records/records.ts";
import { demoEnvironment } from "../support/demo.ts";
import { signOn } from "../support/driver.ts";
import { emptyEnvironment } from "../support/environment.ts";
import { writeSource } from "../support/hosting.ts";

test("every key line has F1 and F3, and options that are crowded out go under the title", async () => {
  const screen = await signOn(demoEnvironment().environment);
  for (const program of Object.keys(workbenchPrograms)) {
    await screen.type(`${program}{Enter}`);
    expect(screen.lines.at(-1), program).toMatch(/F1=Help +F3=Exit/);
    if (program === "P98XWB") expect(screen.lines[1]).toMatch(/9=Logic 20=Enable 21=Disable/);
    await screen.type("{F3}");
  }
});

test("a menu stands in the middle of a wide screen", async () => {
  const screen = await signOn(emptyEnvironment().environment, { columns: 132, rows: 27 });
  expect(screen.lineWith("THE SHORT WAY").indexOf("...")).toBe(28);
});

test("the history shows a revert at once, and filters by words and by day", async () => {
  const screen = await signOn(demoEnvironment().environment);
  await screen.type("22{Enter}21{Enter}{F3}P98X08{Enter}9{Enter}{Enter}");
  expect(screen.cursorLine).toMatch(/revert/i);
  await (await screen.fill({ about: "p55tax" })).type("{Enter}");
  expect(screen.text).toMatch(/Demo extensions entered[^]*P55TAX compiled/);
  expect(screen.text).not.toContain("P04105");
  await (await screen.fill({ until: "2001/1/31" })).type("{Enter}");
  expect(screen.text).toContain("No change matches");
  await (await screen.fill({ until: "yesterday" })).type("{Enter}");
  expect(screen.message).toContain("(8670)");
});

test("the history's filter finds nothing that the operator may not see", () => {
  const { environment, admin } = demoEnvironment();
  put(admin, authorityKind, { subject: "OPERAR", program: "*ALL", inquire: "N" });
  const found = (operator) => readChanges(operator, { limit: 9 }, "", { about: "P55TAX" });
  expect(found(admin)).not.toEqual([]);
  expect(found(signOnOperator(environment, { user: "OPERAR" }))).toEqual([]);
});

test("registering says what it skipped", async () => {
  const site = emptyEnvironment();
  writeSource(site, "HELPER.ts", "export const one = 1;");
  const screen = await signOn(site.environment, { start: "P9801" });
  await screen.type("{F6}{Enter}");
  expect(screen.message).toContain("1 skipped: HELPER.");
});

test("an exported item's options lead to its uses and its exports", async () => {
  const screen = await signOn(demoEnvironment().environment, { start: "P98X12" });
  expect((await screen.type("5{Enter}")).text).toContain("CREDIT");
  expect((await screen.type("{F12}2{Enter}")).text).toMatch(/Program Exports[^]*P04105/);
});

test.each([
  ["P98XWB", "{Ctrl+E}21{Enter}", "APPROVER disabled"],
  ["P98XWB", "8{Enter}", "CREDIT has no condition"],
  ["P98XWB", "{Ctrl+E}4{Enter}", "APPROVER is a rule"],
  ["P98X12", "{Ctrl+G}{Ctrl+U}NOPE{Enter}", "Program NOPE is not in"],
  ["P98X12", "{Ctrl+G}{Ctrl+U}P55TAX{Enter}", "compile of P55TAX found no such item"],
  ["P98XSB", "{Ctrl+G}{Ctrl+U}NOPE{Enter}", "Nothing matches the filters"],
  ["P98X09", "{Ctrl+G}{Tab}{Tab}FAILED{Enter}", /No entry matches\. *\n/],
  ["P9801", "{F24}", "Edit the source in $EDITOR, and compile it"],
  ["P98X03", "{F20}{F5}", "It calls P55AUDIT"],
  ["P98X03", "{F20}{F5}{F12}", "Extension Master"],
  ["P98XEX", "P04105{Enter}{F6}", /Change \d+ disabled it/],
])("%s, after %s, shows %s", async (start, keys, wanted) => {
  const screen = await signOn(demoEnvironment().environment, { start });
  expect((await screen.type(keys)).text).toMatch(wanted);
});
