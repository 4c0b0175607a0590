import fc from "fast-check";
import { expect, test } from "vitest";
import { scriptObjectsOf } from "../../support/script-objects.ts";
import { emptyEnvironment } from "../../support/environment.ts";

const shipped = (name) =>
  scriptObjectsOf(emptyEnvironment().environment, { user: "ADMIN", language: "" }).get(name);

test("P98X_Map takes a key as a number or as a mapping's text, and sorts by it", async () => {
  const map = await shipped("P98X_Map");
  map.Set("10", "ten");
  map.Set(2, "old");
  map.Set("2.00", 5);
  map.Set("1-", "a,b");
  expect([map.GetCount(), map.GetKeys(), map.GetValues()]).toEqual([3, "-1,2,10", "a\\,b,5,ten"]);
  expect([map.Get(2), map.Get(3), map.Contains("2"), map.Contains(3)]).toEqual([
    5,
    null,
    true,
    false,
  ]);
  expect([map.FindIndex("5"), map.FindIndex("old")]).toEqual([2, null]);
  expect([map.ContainsValue("ten"), map.ContainsValue("TEN")]).toEqual([true, false]);
  map.Remove(2);
  map.Remove(99);
  expect(map.GetKeys()).toBe("-1,10");
  expect([map.Clear(), map.GetCount(), map.GetValues()]).toEqual([true, 0, ""]);
});

test("P98X_Map splits at commas from 1, or at any character from any index", async () => {
  const map = await shipped("P98X_Map");
  expect([map.Split("a\\,b,,C:\\temp"), map.Split("x|y\\|z", "|", "7")]).toEqual([3, 2]);
  expect(map.GetKeys()).toBe("1,2,3,7,8");
  expect([1, 2, 3, 8].map((key) => map.Get(key))).toEqual(["a,b", "", "C:\\temp", "y|z"]);
  expect([map.Split(""), map.Split("two words", "", 0)]).toEqual([0, 2]);
});

test("any values survive GetValues and then Split", async () => {
  const map = await shipped("P98X_Map");
  const value = fc.string({ unit: fc.constantFrom("\\", ",", "a", " "), maxLength: 6 });
  const survives = (values) => {
    map.Clear();
    values.forEach((one, key) => map.Set(key, one));
    const joined = map.GetValues();
    map.Clear();
    expect(Array.from({ length: map.Split(joined) }, (_, key) => map.Get(key + 1))).toEqual(values);
  };
  fc.assert(fc.property(fc.array(value, { minLength: 2 }), survives), { seed: 98, numRuns: 500 });
});

test("P98X_Map refuses what is no key, no delimiter or no form of the method", async () => {
  const map = await shipped("P98X_Map");
  for (const key of ["1.5", "one", 1e16]) expect(() => map.Set(key, "")).toThrow("(7451)");
  expect(() => map.Split("a", "ab", 1)).toThrow("(7453)");
  expect(() => map.Split("a", ",")).toThrow("Split(text) or Split(text, delimiter, startIndex)");
  expect(map.GetCount()).toBe(0);
});

test("P98X_Map2D has each method for the whole and for one inner map", async () => {
  const map = await shipped("P98X_Map2D");
  expect([map.Split(5, "a,b\\,c"), map.Split("2", "x;y", ";", 0), map.Set(9, 1, "z")]).toEqual([
    2,
    2,
    "z",
  ]);
  expect([map.GetKeys(), map.GetKeys(2), map.GetValues(5)]).toEqual(["2,5,9", "0,1", "a,b\\,c"]);
  expect([map.GetCount(), map.GetCount(5), map.GetCount(7)]).toEqual([3, 2, 0]);
  expect([map.Get(5, 2), map.Get(5, 3), map.Get(7, 1)]).toEqual(["b,c", null, null]);
  expect([map.FindIndex(2, "x"), map.FindIndex(5, "x")]).toEqual([0, null]);
  expect([map.ContainsValue(2, "x"), map.ContainsValue(5, "x")]).toEqual([true, false]);
  expect([map.Contains(5, 1), map.Contains(5, 0), map.Contains(7)]).toEqual([true, false, false]);

  map.Remove(5, 1);
  map.Remove(9);
  map.Remove(7, 7);
  map.Clear(2);
  expect(() => map.Set(8, "x", "")).toThrow("(7451)");
  expect([map.GetKeys(), map.GetKeys(5), map.GetCount(2)]).toEqual(["2,5", "2", 0]);
  map.Clear();
  expect(map.GetCount()).toBe(0);
});
