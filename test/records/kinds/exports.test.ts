import { expect, test } from "vitest";
import { exportsKind } from "../../../src/records/kinds/exports.ts";
import { ordersSetUp } from "../../support/sites.ts";

const file = { exportType: "F", name: "V04105", filter: "vd*" };
const variable = { exportType: "V", name: "AP01", io: "B", type: "P", length: 15, decimals: 2 };

test.each([
  ["", [file, { ...file, filter: "SF*" }, variable]],
  ["2017 exportType 0", [{}]],
  ["2006 exportType 0", [{ ...variable, exportType: "X" }]],
  ["2016 name 2", [variable, {}, { ...variable, name: "ap01" }]],
  ["2340 filter 0", [{ ...file, filter: "*VD" }]],
  ["2341 decimals 0,2341 io 0,2341 length 0,2341 type 0", [{ ...variable, ...file }]],
  ["2342 filter 0", [{ ...variable, filter: "A*" }]],
  ["2001 io 0,2001 length 0,2001 type 0", [{ exportType: "V", name: "AP01" }]],
  ["3007 length 0", [{ ...variable, length: 64 }]],
  ["3008 decimals 0", [{ ...variable, type: "A" }]],
])("marks [%s] on %j", (expected, lines) => {
  expect(ordersSetUp().tryAdd(exportsKind, { program: "ORDERS", lines }).join()).toBe(expected);
});

test("the program must exist", () => {
  expect(ordersSetUp().tryAdd(exportsKind, { program: "X", lines: [file] })).toEqual([
    "2301 program",
  ]);
});
