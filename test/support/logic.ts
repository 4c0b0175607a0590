import { extend } from "../../src/extending/extend.ts";
import { Refusal } from "../../src/model/message.ts";
import { readRuleText } from "../../src/model/rules/lines.ts";
import { examplesKind } from "../../src/records/kinds/examples.ts";
import { ruleKind } from "../../src/records/kinds/rule.ts";
import { put } from "../../src/records/records.ts";
import { runImport } from "../../src/transfer/run-import.ts";

export const everyRight = "inquire add change delete run";

export const linesOf = (text) => readRuleText(text).lines;

/** Extends ORDERS, of `ordersSetUp`, with rule CAP before an add. */
export function extendOrders(operator, text, more = {}) {
  const key = { program: "ORDERS", event: "JDES0004", extension: "CAP", data: "A" };
  return extend(operator, { ...key, logic: { lines: linesOf(text) }, ...more });
}

/** A stored rule as one line of text. */
export function ruleText(store, extension = "CAP", stage = "", program = "ORDERS") {
  const rule = ruleKind.read(store, { program, extension, stage });
  return rule?.lines.map((line) => `${line.operation} ${line.expression}`.trim()).join("; ");
}

/** Imports CSV as a decision table, and gives each finding as `line number`. */
export async function importTable(operator, text, decisionTable = "RATES") {
  const { findings } = await runImport(operator, { file: "rates.csv", text, decisionTable });
  const said = findings.inLineOrder().filter(({ severity }) => severity !== "notice");
  return said.map(({ line, number }) => `${line} ${number}`);
}

export function keepExample(operator, values, outcome) {
  const given = JSON.stringify({
    values,
    keywords: {},
    date: "2011/04/25",
    time: "9:41",
    data: "",
  });
  const lines = [{ name: "Usual", given, outcome }];
  put(operator, examplesKind, { program: "ORDERS", extension: "CAP", lines });
}

/** The text of what a promise is refused with. */
export const refusalOf = (promise) =>
  promise.then(
    () => "",
    (thrown) => (thrown instanceof Refusal ? thrown.message : Promise.reject(thrown)),
  );
