import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { error, show } from "../../src/model/message.ts";
import { catalogue, findMessage } from "../../src/model/messages/catalogue.ts";

const numbersWhere = (faulty) => catalogue.filter(faulty).map(({ number }) => number);

test("no two messages share a number", () => {
  expect(numbersWhere((entry) => findMessage(entry.number) !== entry)).toEqual([]);
});

test("the catalogue has the messages of every area", async () => {
  const areas = readdirSync("src/model/messages").filter((file) => file !== "catalogue.ts");
  for (const area of areas) {
    const entries = Object.values(await import(`../../src/model/messages/${area.slice(0, -3)}.ts`));
    expect(
      entries.filter((entry) => !catalogue.includes(entry)),
      area,
    ).toEqual([]);
  }
});

test("each has four digits, a cause and a remedy", () => {
  expect(numbersWhere(({ number }) => !/^\d{4}$/.test(String(number)))).toEqual([]);
  expect(numbersWhere(({ cause, remedy }) => !/\w/.test(cause) || !/\w/.test(remedy))).toEqual([]);
});

test("a message ends with its number, and a value cannot draw on the terminal", () => {
  const message = error(9999, "No {a} in {b}.", "", "")({ a: "{b}$&", b: "x\x1b[2J\ny" });
  expect(show(message)).toBe("No {b}$& in x\ufffd[2J y. (9999)");
});

test("a noun agrees with its count, and a value is never taken for one", () => {
  const say = error(9999, "{rows} row(s) in {file}.", "", "");
  expect([0, 1, 2].map((rows) => say({ rows, file: "list(s)" }).text)).toEqual([
    "0 rows in list(s).",
    "1 row in list(s).",
    "2 rows in list(s).",
  ]);
});
