import { expect, test } from "vitest";
import { compileKind } from "../../../src/records/kinds/compile.ts";
import { programKind } from "../../../src/records/kinds/program.ts";
import { remove } from "../../../src/records/records.ts";
import { revertChange } from "../../../src/records/revert.ts";
import { ordersSetUp } from "../../support/sites.ts";

const http = { kind: "HTTP", target: "https://example.com/credit" };

test.each([
  ["", { library: "custom" }],
  ["2331 program", { program: "P98XWB", library: "CUSTOM" }],
  ["2331 program", { program: "G98X", library: "CUSTOM" }],
  ["2006 kind", { kind: "COBOL" }],
  ["2001 library", {}],
  ["2330 library,2332 language", { kind: "RPG", language: "TS", library: "ABSENT" }],
  [
    "2003 fileName,2003 sourceFile",
    { library: "CUSTOM", sourceFile: "a/../..", fileName: "a/b.ts" },
  ],
  [
    "2334 directory,2334 headers,2334 target",
    { library: "CUSTOM", target: "x", directory: "x", headers: "A: b" },
  ],
  ["2333 target", { kind: "METHOD", target: "ToWords" }],
  ["2333 target", { kind: "PROCEDURE" }],
  ["2333 target", { kind: "COMMAND", target: "echo 'open" }],
  ["2333 target", { ...http, target: "file:///credit" }],
  ["2333 target", { ...http, target: "https://me:word@example.com" }],
  ["2335 headers", { ...http, headers: "Authorization: Bearer abc" }],
  ["", { ...http, headers: "Authorization: Bearer ${TOKEN}" }],
  ["2005 timeout", { ...http, timeout: 0 }],
])("marks [%s] on %j", (expected, fields) => {
  expect(
    ordersSetUp()
      .tryAdd(programKind, { program: "NEW", ...fields })
      .join(),
  ).toBe(expected);
});

test("a program's compile is deleted with it, and comes back with it", () => {
  const { admin, store, put, compiled } = ordersSetUp();
  const program = put(programKind, { program: "NEW", library: "CUSTOM" });
  const before = put(compileKind, { ...compiled, program: "NEW" });
  remove(admin, programKind, program);
  expect(compileKind.read(store, program)).toBeUndefined();
  const last = store.get("SELECT change, summary FROM changes ORDER BY change DESC");
  expect(last.summary).toBe("Program NEW deleted.");
  revertChange(admin, last.change);
  expect(compileKind.read(store, program)).toEqual(before);
});
