import { expect, test } from "vitest";
import { demoEnvironment, storedVoucher, valueAfter } from "../support/demo.ts";
import { signOn } from "../support/driver.ts";
import { emptyEnvironment } from "../support/environment.ts";
import { addModule, extend } from "../support/hosting.ts";
import { addRule } from "../support/live-rules.ts";
import { addOrdersForm } from "../support/members.ts";

async function ordersForm() {
  const site = emptyEnvironment();
  await addOrdersForm(site, `enter: ({ update, inform }) => update("A", () => inform("Written."))`);
  return site;
}

const inputsOf = (screen) =>
  screen.session.stack.panels.at(-1).editor.places.map(({ field }) => field.name);

test("warnings change nothing and call nothing, and all pass on a second Enter with the same values", async () => {
  const site = await ordersForm();
  await addModule(site, "COUNT", `() => ({ TEXT: "CALL " + ++calls })`, "let calls = 0;");
  await addRule(site, "FIRST", "Set TOTAL = TOTAL + 1\nIf TOTAL GT 10\nWarn TOTAL 'Large.'");
  await addRule(site, "SECOND", "Warn 'Sure?'\nIf TOTAL GT 100\nReject TOTAL 'Too large.'");
  extend(site, "COUNT", "COUNT", { sequence: 900 });
  const screen = await signOn(site.environment, { start: "ORDERS" });
  const shown = () => [screen.message, valueAfter(screen, "Total"), valueAfter(screen, "Note")];

  await screen.fill({ TOTAL: "200{Enter}" });
  expect([...shown(), screen.marked]).toEqual(["Too large. (2823)", "200", "", ["200"]]);
  await screen.fill({ TOTAL: "20{Enter}" });
  expect([...shown(), screen.marked]).toEqual([
    expect.stringMatching(/^Large\..*Enter accepts/),
    "20",
    "",
    ["20"],
  ]);
  await screen.fill({ TOTAL: "30{Enter}" });
  expect(screen.message).toMatch(/^Large/);
  await screen.type("{Enter}");
  expect(shown()).toEqual(["Written. (2822)", "31.00", "CALL 1"]);
  await screen.fill({ TOTAL: "30", NOTE: "{Enter}" });
  expect(screen.message).toMatch(/^Large/);
});

test("a field is protected, highlighted or required until its event next fires", async () => {
  const site = await ordersForm();
  const rule =
    "If TOTAL GT 100\nRequire NOTE\nHighlight NOTE\nElseIf TOTAL LT 0\nProtect NOTE\nElseIf TOTAL EQ 7\nWarn 'Was {BEFORE(TOTAL)}.'\nSet NOTE = 'SEVEN'";
  await addRule(site, "FIELDS", rule, { event: "JDES0006", data: "TOTAL" });
  const screen = await signOn(site.environment, { start: "ORDERS" });
  const isBright = () =>
    Boolean(screen.cell(screen.lines.indexOf(screen.lineWith("Note")), 24).isBold());

  await screen.fill({ TOTAL: "200{Tab}" });
  expect([inputsOf(screen), isBright(), screen.message]).toEqual([["NOTE", "TOTAL"], true, ""]);
  await screen.fill({ NOTE: "x{Tab}" });
  await screen.fill({ NOTE: "{Enter}" });
  expect([screen.message, screen.marked]).toEqual([
    expect.stringContaining("Note is required."),
    [""],
  ]);
  await screen.fill({ TOTAL: "5{Enter}" });
  expect([screen.message, isBright()]).toEqual(["Written. (2822)", false]);

  await screen.fill({ TOTAL: "7{Enter}" });
  expect([screen.message, valueAfter(screen, "Note")]).toEqual([
    expect.stringMatching(/^Was 5.00/),
    "",
  ]);
  await screen.type("{Enter}");
  expect([screen.message, valueAfter(screen, "Note")]).toEqual(["Written. (2822)", "SEVEN"]);

  await screen.fill({ TOTAL: "-1{Tab}" });
  expect([inputsOf(screen), valueAfter(screen, "Note")]).toEqual([["TOTAL"], "SEVEN"]);
  await screen.fill({ TOTAL: "1{Enter}" });
  expect(inputsOf(screen)).toEqual(["NOTE", "TOTAL"]);
});

test("a record form gives a rule the record that it read", async () => {
  const demo = demoEnvironment();
  const rule = "If VDRMK NE BEFORE(VDRMK)\nWarn VDRMK 'It was {BEFORE(VDRMK)}.'";
  await addRule(demo, "WAS", rule, { program: "P04105", data: "C" });
  const { remark } = storedVoucher(demo, 3);
  const screen = await signOn(demo.environment, { start: "P04105" });
  await screen.fill({ VDDOC: "3{Enter}" });
  await screen.fill({ action: "C", VDRMK: "Other{Enter}" });
  expect([screen.message, storedVoucher(demo, 3).remark]).toEqual([
    expect.stringContaining(`It was ${remark}.`),
    remark,
  ]);
  await screen.type("{Enter}");
  expect(storedVoucher(demo, 3).remark).toBe("Other");
});
