import { describe, expect, test } from "vitest";
import { compileKind } from "../../../src/records/kinds/compile.ts";
import { eventExtensionKind } from "../../../src/records/kinds/event-extension.ts";
import { add, change, inquire } from "../../../src/records/records.ts";
import { ordersSetUp } from "../../support/sites.ts";

const kind = eventExtensionKind;
const valid = { program: "ORDERS", event: "JDES0001", extension: "CHECK", data: "F13" };

function attempts() {
  const { tryAdd } = ordersSetUp();
  return (fields) => tryAdd(kind, { ...valid, ...fields });
}

describe("the seven edits", () => {
  test("1: the program is in the repository", () => {
    expect(attempts()({ program: "ABSENT" })).toEqual(["2301 program"]);
  });

  test("2: the event is in the event master", () => {
    expect(attempts()({ event: "CUSP0002" })).toEqual(["2302 event"]);
  });

  test("3: the program exports the event", () => {
    expect(attempts()({ event: "JDES0005", data: "" })).toEqual(["2303 event"]);
  });

  test("4: the program has the extension", () => {
    expect(attempts()({ extension: "OTHER" })).toEqual(["2304 extension"]);
  });

  test("5: a key is F01 to F24, and an option S01 to S99", () => {
    const attempt = attempts();
    const option = (data) => attempt({ event: "JDES0002", data });
    for (const data of ["", "F00", "F25", "F130", "13", "S13"]) {
      expect(attempt({ data }), data).toEqual(["2305 data"]);
    }
    for (const data of ["", "S00", "S100", "F13"])
      expect(option(data), data).toEqual(["2306 data"]);
    expect([attempt({ data: "F01" }), attempt({ data: "F24" }), option("S99")].flat()).toEqual([]);
  });

  test("6: the condition, if there is one, exists", () => {
    const attempt = attempts();
    expect(attempt({ condition: "BRAZIL" })).toEqual(["2307 condition"]);
    expect(attempt({ condition: "argentina" })).toEqual([]);
  });

  test("7: enabled is Y or N", () => {
    expect(attempts()({ enabled: "1" })).toEqual(["2308 enabled"]);
  });
});

test("every bad field is marked at once, and nothing is saved", () => {
  const { tryAdd, store } = ordersSetUp();
  const bad = { extension: "X", data: "F99", condition: "X", sequence: "-1", enabled: "X" };
  expect(tryAdd(kind, { ...valid, ...bad, text: "x".repeat(35), onError: "X" })).toEqual([
    "2002 text",
    "2005 sequence",
    "2006 onError",
    "2304 extension",
    "2305 data",
    "2307 condition",
    "2308 enabled",
  ]);
  expect(kind.keys(store)).toEqual([]);
});

test("other events take the associated data that suits them", () => {
  const attempt = attempts();
  expect(attempt({ event: "JDES0004", data: "I" })).toEqual(["2309 data"]);
  expect(attempt({ event: "JDES0003", data: "A" })).toEqual(["2311 data"]);
  const fine = [
    ["JDES0004", "a"],
    ["JDES0004", ""],
    ["JDES0006", "Amount"],
    ["cusp1", "any"],
  ];
  expect(fine.flatMap(([event, data]) => attempt({ event, data }))).toEqual([]);
});

test("a key or option of the base program draws a warning, which a second Enter passes", () => {
  const { tryAdd, put } = ordersSetUp();
  expect(tryAdd(kind, { ...valid, event: "JDES0002", data: "s1" })).toEqual(["2310 data"]);
  expect(tryAdd(kind, { ...valid, data: "f3" })).toEqual(["2310 data"]);
  expect(put(kind, { ...valid, data: "f3" })).toMatchObject({
    data: "F03",
    enabled: "N",
    sequence: 10,
    onError: "S",
  });
});

test("a change may alter the associated data, but not onto another row, nor any other key", () => {
  const { admin, put, tryAdd } = ordersSetUp();
  const before = put(kind, valid);
  put(kind, { ...valid, data: "F05" });
  expect(tryAdd(kind, { ...valid, data: "F5" })).toEqual(["2010 program"]);
  const alter = (fields) => change(admin, kind, before, { ...before, ...fields });
  expect(() => alter({ data: "F5" })).toThrow("(2010)");
  expect(() => alter({ event: "CUSP0001" })).toThrow("(2012)");
  alter({ data: "F6" });
  expect(inquire(admin, kind, { ...valid, data: "f6" }).data).toBe("F06");
  expect(() => inquire(admin, kind, valid)).toThrow("(2011)");
});

test("one that a compile strands can be disabled and imported, but not enabled", () => {
  const { admin, put, compiled } = ordersSetUp();
  const before = put(kind, { ...valid, enabled: "Y" });
  change(admin, compileKind, compiled, { ...compiled, lines: [] });
  const { record } = change(admin, kind, before, { ...before, enabled: "N" });
  expect(() => change(admin, kind, record, before)).toThrow("(2303)");
  const imported = add(admin, kind, { ...valid, data: "F14" }, { allowStranded: true });
  expect(imported.warnings).toMatchObject([{ number: 2303, severity: "warning" }]);
});
