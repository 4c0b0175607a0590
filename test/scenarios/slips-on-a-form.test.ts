import { expect, test } from "vitest";
import { extensionKind } from "../../src/records/kinds/extension.ts";
import { parametersKind } from "../../src/records/kinds/parameters.ts";
import { signOn } from "../support/driver.ts";
import { sampleSite } from "../support/sites.ts";

async function open(start) {
  const { environment, store } = sampleSite();
  return { environment, store, screen: await signOn(environment, { start }) };
}

test("after an add, Enter is harmless and F10 saves a change", async () => {
  const { screen, store } = await open("P98X03");
  await screen.type("{F20}A{Tab}{Ctrl+U}COPY{Enter}{Enter}");
  expect([screen.message, screen.marked]).toEqual(["", []]);
  await (await screen.fill({ description: "Second thoughts" })).type("{F10}");
  const stored = extensionKind.read(store, { program: "ORDERS", extension: "COPY" });
  expect(stored.description).toBe("Second thoughts");
});

test("a key that was typed to be saved is not dropped unasked", async () => {
  const { screen } = await open("P98X01");
  await (await screen.type("{F20}C")).fill({ data: "F14" });
  expect((await screen.type("{F3}")).text).toContain("(2510)");
});

test("a blank before a code is dropped, so an inquiry still finds the row", async () => {
  const { screen } = await open("P98X01");
  await screen.type("I orders{Tab}jdes1{Tab} reprice{Enter}");
  expect(screen.lineWith("Associated Data")).toMatch(/F13$/);
});

test("an event's number is marked when it is the bad half of the ID", async () => {
  const { screen } = await open("P98X00");
  expect((await screen.type("ACUSPX{Tab}Words{Tab}C55X{Enter}")).marked).toEqual(["X"]);
  await (await screen.fill({ group: "9USP", number: "7" })).type("{Enter}");
  expect(screen.marked).toEqual(["9USP"]);
  expect(screen.lineWith("Event ID  .")).toMatch(/9USP0007$/);
});

test("a bad Dcl Typ is marked with the other bad fields, and F7 names their lines", async () => {
  const { screen } = await open("P98016");
  await screen.type("IPRICE{Enter}C");
  await screen.fill({ declaration: "D" }, 0);
  await screen.fill({ type: "Q" }, 2);
  expect((await screen.type("{Enter}")).marked).toEqual(["D", "Q"]);
  expect((await screen.type("{PageDown}")).marked).toEqual(["D", "Q"]);
  expect((await screen.type("{F7}")).text).toMatch(/Line 1: [^]*Line 3: /);
});

test("a mapping without lines says how to get them", async () => {
  const { screen } = await open("P98X11");
  await screen.type("AORDERS{Tab}PRICE{Tab}NEW{Enter}");
  expect(screen.message).toMatch(/is not mapped. F6 loads it. \(2362\)$/);
});

test("a quoted code in lower case draws a warning", async () => {
  const { screen } = await open("P98X04");
  await screen.type("AITALY{Tab}{Tab}If{Tab}ULCTR EQ 'it'{Enter}");
  expect(screen.message).toBe(
    "ULCTR is always in upper case, so it is never 'it'. Enter accepts it. (2390)",
  );
  expect((await screen.type("{Enter}")).message).toContain("added");
});

test("a message that is cut points to F7", async () => {
  const { screen } = await open("P98X03");
  expect((await screen.type("{F20}D{Enter}")).message).toMatch(/… F7=More \(2015\)$/);
});

test("two operators who change different lines both keep their change", async () => {
  const { environment, store, screen } = await open("P98016");
  const other = await signOn(environment, { start: "P98016" });
  for (const each of [screen, other]) await each.type("IPRICE{Enter}C");
  await (await other.fill({ description: "Theirs" }, 0)).type("{Enter}");
  await (await screen.fill({ description: "Mine" }, 1)).type("{Enter}");
  expect(screen.message).toContain("(2013)");
  await screen.type("I{Enter}C{Enter}");
  const { lines } = parametersKind.read(store, { program: "PRICE" });
  expect(lines.map(({ description }) => description)).toEqual(["Theirs", "Mine", ""]);
});
