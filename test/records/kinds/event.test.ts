import { expect, test } from "vitest";
import { eventKind } from "../../../src/records/kinds/event.ts";
import { change, inquire, remove } from "../../../src/records/records.ts";
import { ordersSetUp } from "../../support/sites.ts";

test.each([
  ["2320 event", { event: "JDES0099" }],
  ["2320 event", { event: "jdep1" }],
  ["2003 event", { event: "CUSPABCD" }],
  ["2010 event", { event: "cusp1" }],
  ["2321 member", { member: "c55saved" }],
  ["2321 member", { member: "C00EVEXIT" }],
  ["2322 member", { member: "D98XBASE" }],
  ["2001 member,2003 fieldName", { member: "", fieldName: "A%B" }],
])("marks [%s] on %j", (expected, fields) => {
  const draft = { event: "CUSP0002", member: "C55NEW", ...fields };
  expect(ordersSetUp().tryAdd(eventKind, draft).join()).toBe(expected);
});

test("an event's number is zero-filled, and its source file and library have defaults", () => {
  const event = ordersSetUp().put(eventKind, { event: "abcp12", member: "c55new" });
  expect(event).toMatchObject({ event: "ABCP0012", sourceFile: "JDESRC", library: "CUSTOM" });
});

test("a shipped event cannot be changed or deleted, even by an administrator", () => {
  const { admin } = ordersSetUp();
  const shipped = inquire(admin, eventKind, { event: "JDES0007" });
  expect(() => change(admin, eventKind, shipped, { ...shipped, description: "x" })).toThrow(
    "(2320)",
  );
  expect(() => remove(admin, eventKind, shipped)).toThrow("(2320)");
});
