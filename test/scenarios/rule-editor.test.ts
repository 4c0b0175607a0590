import { expect, test } from "vitest";
import { readRuleScope } from "../../src/store/rule-scope.ts";
import { demoEnvironment } from "../support/demo.ts";
import { appendToLog } from "../../src/store/tables/call-log.ts";
import { bytesOfPaste } from "../../src/terminal/keys.ts";
import { signOn } from "../support/driver.ts";
import { everyRight, extendOrders, importTable, ruleText } from "../support/logic.ts";
import { addOperator } from "../support/people.ts";
import { ordersSetUp } from "../support/sites.ts";

async function editor(grants) {
  const site = ordersSetUp();
  if (grants) addOperator(site.admin, "WRITER", grants);
  const user = grants ? "WRITER" : "ADMIN";
  const screen = await signOn(site.environment, { start: "P98X13", user });
  await screen.type("AORDERS{Tab}CAP{Tab}{Tab}{Tab}");
  const shown = () =>
    screen.lines
      .slice(8, 21)
      .filter(Boolean)
      .map((line) => line.replace(/(?<=\S) +/g, " "));
  return { ...site, screen, shown };
}

test("lines are pasted, indented, inserted, moved and removed", async () => {
  const { screen, shown, store } = await editor();
  await screen.type(bytesOfPaste("if Amount GT 5\r\n\tSet Small = 1\r\nSet Small = 2\r\nend\r\n"));
  expect(shown()).toEqual([" If Amount GT 5", "  Set Small = 1", "  Set Small = 2", " End"]);
  await screen.type("{Ctrl+W}{Ctrl+O}else{Tab}{Up}{Ctrl+X}{Ctrl+X}{Ctrl+X}");
  expect(shown()).toEqual([" If Amount GT 5", " Else", " End", " Set Small = 2", " Set Small = 1"]);
  await screen.type("{Ctrl+D}// Done{Enter}");
  expect(ruleText(store)).toBe("If AMOUNT GT 5; Else; End; Set SMALL = 2; // Done");
});

test("an error on another page puts the cursor on the word, and a long line is shown whole", async () => {
  const { screen, store } = await editor();
  const long = `Inform '${"word ".repeat(20)}last'`;
  await screen.type(bytesOfPaste(`Set Small = 1 + Amuont\n${"Set Small = 2\n".repeat(30)}${long}`));
  expect(screen.text).toContain("last'");
  await screen.type("{Enter}");
  expect(screen.message).toContain("Did you mean Amount?");
  expect(screen.cursorLine.slice(screen.cursor.column)).toBe("Amuont");
  expect(ruleText(store)).toBeUndefined();
  expect((await screen.type("{Down}".repeat(20))).text).not.toContain("Amuont");
});

test("F1 builds a line, word by word", async () => {
  const { screen, admin, shown } = await editor();
  await importTable(admin, "COUNTRY,>RATE\nAR,5\n");
  await screen.type("{F1}If{Enter}{F1}ULCTR{Enter}{F1}EQ{Enter}{F1}Argen{Enter}{Tab}");
  await screen.type(
    "{F1}Set{Enter}{F1}Small{Enter}{F1}{Enter}{F1}RATES{Enter}{F1}ULCTR{Enter}{Left}{End})",
  );
  expect(shown()).toEqual([" If ULCTR EQ 'AR'", "  Set Small = RATES.RATE(ULCTR)"]);
});

test("Try numbers a table's rows as its screen does, and asks for a decimal point", async () => {
  const { screen, admin } = await editor();
  await importTable(admin, "AMOUNT,>RATE\nLT 5,1\n,2\n");
  await screen.type("Let RATE = RATES.RATE(Amount){F5}7,5{Enter}");
  expect(screen.text).toContain("7,5 is not a number such as 1234.50.");
  await screen.type("{Ctrl+U}7.5{Enter}");
  expect(screen.lineWith("RATE =")).toMatch(/2 \(row 2\)$/);
});

test("F1 offers the variables in the order of their declaration", () => {
  const { variables } = readRuleScope(demoEnvironment().admin.store, "P04105");
  const gross = variables.filter(({ description }) => description.includes("Gross"));
  expect(gross.map(({ name }) => name)).toEqual(["VDAG", "RPAG"]);
});

test("a try is kept as an example, which tells when the rule comes to differ", async () => {
  const { screen } = await editor();
  await screen.type("Set Small = Amount - BEFORE(Amount){F5}{Tab}1x{Enter}");
  expect(screen.marked).toEqual(["1x"]);
  await screen.type("{Ctrl+U}12{Tab}5{Enter}");
  expect(screen.lineWith("Small =")).toMatch(/7(\.00)?$/);
  await screen.type("{F15}Rise{Enter}{End} + 1{Enter}");
  expect(screen.lineWith("Small =")).toMatch(/\+ 1$/);
  expect(screen.message).toContain("Example Rise");
  expect((await screen.type("{Enter}")).message).toContain("added");
  expect((await screen.type("{F6}")).lineWith("Rise")).toMatch(/CHANGED +Sets Small to 8.00/);
  expect((await screen.type("2{Enter}")).lineWith(" Rise  ")).toContain("same");
});

test("Try takes the values of a logged call", async () => {
  const { screen, store } = await editor();
  const trace = {
    passed: { Amount: "75.00" },
    keywords: { ULCTR: "UY", DATE: "2011/04/25" },
    data: "C",
  };
  const call = { program: "ORDERS", event: "JDES0004", extension: "OLD", data: "", calls: "" };
  const how = {
    user: "GUEST",
    role: "",
    outcome: "rejected",
    microseconds: 1,
    message: "No",
    times: 1,
    since: "",
  };
  appendToLog(store, [
    { ...call, ...how, at: new Date().toISOString(), trace: JSON.stringify(trace) },
  ]);
  await screen.type("Inform '{Amount} {ULCTR} {DATE} {ACTION}'{F5}{F6}{Enter}{Enter}");
  expect(screen.message).toContain("75.00 UY 2011/04/25 C");
});

test("Try shows nothing that the operator may not inquire on", async () => {
  const { screen, admin } = await editor({ P98X13: everyRight });
  await importTable(admin, "COUNTRY,>RATE\n,5\n");
  await (await screen.type("Inform '{ULCO}'{F5}")).fill({ user: "ADMIN" });
  expect((await screen.type("{Enter}")).text).toContain("P0092");
  expect((await screen.type("{F6}")).text).toContain("P98X09");
  await screen.type("{F12}{Tab}Set Small = RATES.RATE(ULCTR){F5}");
  expect(screen.message).toContain("P98X14");
});

test("a change to a live rule is put on trial beside it, and F4 goes between the two", async () => {
  const { admin, environment, store } = ordersSetUp();
  await extendOrders(admin, "Set Small = 1", { state: "live" });
  const screen = await signOn(environment, { start: "P98XWB" });
  expect((await screen.type("9{Enter}{Tab}{End}0{F13}")).message).toContain("beside the live one");
  expect([ruleText(store), ruleText(store, "CAP", "TRIAL")]).toEqual([
    "Set SMALL = 1",
    "Set SMALL = 10",
  ]);
  expect((await screen.type("{F4}")).lineWith("SMALL")).toMatch(/= 1$/);
  await screen.type("{F4}{F23}{Enter}");
  expect([ruleText(store), ruleText(store, "CAP", "TRIAL")]).toEqual(["Set SMALL = 1", undefined]);
});

test("F5 in P98X03 puts a rule in the place of a call, after a warning", async () => {
  const { environment, store } = ordersSetUp();
  const screen = await signOn(environment, { start: "P98X03" });
  expect((await screen.type("{F20}{F5}Set Small = 1{Enter}")).message).toContain("(3512)");
  expect(ruleText(store, "CHECK")).toBeUndefined();
  expect((await screen.type("{Enter}{F3}")).lineWith("Program to Call")).toContain("A rule");
});
