import { expect, test } from "vitest";
import { defineForm, defineList } from "../../src/interactive/define.ts";
import { signOn } from "../support/driver.ts";
import { emptyEnvironment, problemsOf } from "../support/environment.ts";
import { addOrdersForm, addScreen, openPrograms } from "../support/members.ts";

const variables = { ID: {}, NAME: {} };
const form = { variables, rows: ["Text", null, { field: "ID" }] };
const list = { variables, columns: [{ field: "ID" }], key: ["ID"], read: () => [] };
const lines = [{ field: "NAME" }];

test.each([
  [defineForm, { ...form, rows: [{ field: "NOPE" }] }, "rows names NOPE"],
  [defineForm, { ...form, rows: [{ name: "ID" }] }, "rows must be an array of { field }"],
  [defineForm, { ...form, lines: ["NAME"] }, "lines must be an array of { field }"],
  [defineForm, { ...form, records: { key: "ID" } }, "records.key must be an array"],
  [defineForm, { ...form, lines, records: { key: ["ID"] } }, "readLines must be a function"],
  [defineList, { ...list, key: undefined }, "key must be an array"],
  [defineList, { ...list, columns: ["ID"] }, "columns must be an array of { field }"],
  [defineList, { ...list, filters: [{ field: "id" }] }, "filters names id"],
  [defineList, { ...list, read: [] }, "read must be a function"],
])("a mistake in a declaration is named: %#", (define, screen, words) => {
  expect(problemsOf(() => define(screen))[0]?.text).toContain(words);
});

test("such a mistake fails the compile", async () => {
  await expect(addOrdersForm(emptyEnvironment(), `lines: [{ field: "NOPE" }]`)).rejects.toThrow(
    "lines names NOPE",
  );
});

test("a missing handler, a wrong launch and an async list are named when they are met", async () => {
  const site = emptyEnvironment();
  const launching = (options) => `{ label: "Go", run: ({ launch }) => launch("SLOW", ${options}) }`;
  await addOrdersForm(
    site,
    `records: { name: "Order", key: ["NOTE"], read: () => ({}) },
     keys: { F4: ${launching(`{ mode: "VIEW" }`)}, F5: ${launching(`{ key: "1" }`)}, F6: ${launching("{}")} }`,
  );
  await addScreen(
    site,
    "SLOW",
    `export default defineList({ variables: { ID: alpha(3) }, columns: [{ field: "ID" }], key: ["ID"], read: async () => [] });`,
  );
  const screen = await signOn(site.environment, { start: "ORDERS" });
  expect((await screen.type("{F20}")).message).toContain("records.step must be a function");
  expect((await screen.type("{F4}")).message).toContain('must be "view" or "update"');
  expect((await screen.type("{F5}")).message).toContain("key for SLOW must be an object");
  expect((await screen.type("{F6}")).message).toContain(
    "read must be a function that is not async",
  );
  expect(openPrograms(screen)).toEqual(["ORDERS"]);
});
