import { expect, test } from "vitest";
import { parametersKind } from "../../src/records/kinds/parameters.ts";
import { signOn } from "../support/driver.ts";
import { sampleSite } from "../support/sites.ts";

async function open(program = "PRICE") {
  const { environment, store } = sampleSite();
  const names = () => parametersKind.read(store, { program })?.lines.map(({ name }) => name);
  return { names, screen: await signOn(environment, { start: "P98016" }) };
}

test("resequencing reorders the list, and the mapping stays with its parameters", async () => {
  const { screen, names } = await open();
  await (await (await screen.type("{F20}C")).fill({ sequence: "9" })).type("{Enter}");
  expect(names()).toEqual(["AMOUNT", "NOTE", "ITEM"]);
  await screen.type("{F21}{Enter}");
  expect(screen.text).toMatch(/2 AMOUNT +P +9,2 +O +V +VDPRICE[^]*9 ITEM +A 10 +I +V +VDITEM/);
});

test("a blank sequence removes a line unless a mapping uses it", async () => {
  const { screen, names } = await open();
  await (await (await screen.type("{F20}C")).fill({ sequence: "" }, 2)).type("{Enter}");
  expect(names()).toEqual(["ITEM", "AMOUNT"]);
  await (await screen.fill({ sequence: "" }, 1)).type("{Enter}");
  expect(screen.message).toContain("(2354)");
  expect(names()).toEqual(["ITEM", "AMOUNT"]);
});

test("a data structure is refused, and *NONE needs no type", async () => {
  const { screen, names } = await open("ORDERS");
  await screen.type("AORDERS{Tab}{Tab}*NONE{Tab}D{Enter}");
  expect(screen.message).toContain("(2352)");
  await screen.type("S{Enter}");
  expect(names()).toEqual(["*NONE"]);
});

test("lines on several pages are saved together or not at all", async () => {
  const { screen, names } = await open("ORDERS");
  const line = (name, length = 5) =>
    `{Tab}${name}{Tab}{Tab}{Tab}A${length}{Tab}{Tab}{Tab}{Tab}{Tab}`;
  const page = Array.from({ length: 14 }, (_, index) => line(`P${index}`, index === 3 ? "X" : 5));
  await screen.type(`AORDERS{Tab}${page.join("")}{PageDown}${line("LAST")}{Enter}`);
  expect(screen.cursorLine).toMatch(/P3 +A +X/);
  expect(names()).toBeUndefined();
  await screen.type("7{Enter}");
  expect(names()).toHaveLength(15);
  expect(names().at(-1)).toBe("LAST");
});
