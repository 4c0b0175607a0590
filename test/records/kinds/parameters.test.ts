import { expect, test } from "vitest";
import { parametersKind } from "../../../src/records/kinds/parameters.ts";
import { change } from "../../../src/records/records.ts";
import { marks, ordersSetUp } from "../../support/sites.ts";

const first = { sequence: 1, name: "a", type: "P", length: 5 };
const many = (count) =>
  Array.from({ length: count }, (_, n) => ({ ...first, sequence: n + 1, name: `p${n}` }));

test.each([
  ["2017 sequence 0", [{ ...first, sequence: "" }]],
  ["2005 sequence 0", [{ ...first, sequence: 0 }]],
  ["2016 name 1,2016 sequence 1", [first, { ...first, name: "A" }]],
  ["2001 name 0,2001 type 0", [{ sequence: 1 }]],
  ["2350 name 1", [first, { sequence: 2, name: "*NONE" }]],
  ["2352 type 0", [{ ...first, type: "DS" }]],
  ["2353 adjust 0", [{ ...first, adjust: "R" }]],
  ["3006 length 0", [{ ...first, length: "" }]],
  ["3007 length 0", [{ ...first, length: 64 }]],
  ["3008 decimals 0", [{ ...first, decimals: 6 }]],
  ["", many(255)],
  ["2351 sequence 255", many(256)],
])("marks [%s]", (expected, lines) => {
  expect(ordersSetUp().tryAdd(parametersKind, { program: "ORDERS", lines }).join()).toBe(expected);
});

test("the program must exist", () => {
  expect(ordersSetUp().tryAdd(parametersKind, { program: "X", lines: [first] })).toEqual([
    "2301 program",
  ]);
});

test("a blank sequence removes a parameter, unless it is mapped", () => {
  const { admin, parameters } = ordersSetUp();
  const without = (name) => {
    const lines = parameters.lines.map((one) =>
      one.name === name ? { ...one, sequence: "" } : one,
    );
    return change(admin, parametersKind, parameters, { ...parameters, lines }).record;
  };
  expect(() => without("amount")).toThrow("Parameter amount is used by mapping ORDERS CREDIT V1.");
  expect(without("note").lines.map(({ name }) => name)).toEqual(["supplier", "amount"]);
});

test("a new required parameter warns of the mapping that it strands", () => {
  const { admin, parameters } = ordersSetUp();
  const lines = [...parameters.lines, { ...first, sequence: 4 }];
  const { warnings } = change(admin, parametersKind, parameters, { ...parameters, lines });
  expect(marks(warnings)).toEqual(["2355"]);
  expect(warnings[0].text).toContain("ORDERS CREDIT V1: Required parameter a");
});
