import { expect, test } from "vitest";
import { extensionKind } from "../../src/records/kinds/extension.ts";
import { signOn } from "../support/driver.ts";
import { sampleSite } from "../support/sites.ts";

async function open(more = 0) {
  const { environment, store } = sampleSite(more);
  const stored = (extension) => extensionKind.read(store, { program: "ORDERS", extension });
  return { stored, screen: await signOn(environment, { start: "P98X03" }) };
}

test("change and delete need an inquiry first", async () => {
  const { screen } = await open();
  expect((await screen.type("CORDERS{Tab}REPRICE{Enter}")).message).toContain("(2506)");
  expect((await screen.type("D{Enter}")).message).toContain("(2506)");
  expect((await screen.type("X{Enter}")).message).toContain("(2505)");
  expect((await screen.type("4{Enter}")).text).toContain("About REPRICE");
});

test("every bad field is marked at once, nothing is saved, and the typing stays", async () => {
  const { screen, stored } = await open();
  await screen.type("ANOSUCH{Tab}NEW!{Tab}Kept{Tab}NEITHER{Enter}");
  expect(screen.marked).toEqual(["NOSUCH", "NEW!", "NEITHER", ""]);
  expect(screen.cursorLine).toContain("NOSUCH");
  expect(screen.message).toContain("(2301)");
  expect(screen.text).toContain("Kept");
  expect(stored("NEW!")).toBeUndefined();
  expect((await screen.type("{F7}")).text).toMatch(/\(2301\)[^]*Cause: [^]*Remedy: [^]*\(2003\)/);
});

test("inquire, overtype the key and add makes a copy, which can be changed and deleted", async () => {
  const { screen, stored } = await open();
  await screen.type("{F20}1{Tab}{Ctrl+U}COPY{Enter}");
  expect(stored("COPY")).toMatchObject({ description: "About REPRICE", version: "STANDARD" });
  await screen.type("{F11}{Ctrl+U}Précis 日本語{F10}");
  expect(stored("COPY").description).toBe("Précis 日本語");
  expect((await screen.type("D{Enter}")).text).toContain("Delete ORDERS COPY?");
  await screen.type("{F12}");
  expect(stored("COPY")).toBeDefined();
  await screen.type("{F23}{Enter}");
  expect(stored("COPY")).toBeUndefined();
});

test("a delete names what blocks it, and where-used opens that", async () => {
  const { screen } = await open();
  await screen.type("{F20}D{Enter}");
  await screen.type("{F7}");
  expect(screen.text).toMatch(/is used by event extension ORDERS[^]*JDES0001/);
  await screen.type("{F12}{F21}{Enter}");
  expect(screen.text).toMatch(/Program Event Extensions[^]*Reprice/);
});

test("unsaved typing is never dropped unasked", async () => {
  const { screen } = await open(1);
  await (await screen.type("{F20}")).fill({ description: "Typed" });
  for (const key of ["{F3}", "{F12}", "{F20}", "{F22}", "{F8}"]) {
    expect((await screen.type(key)).text).toContain("Discard it?");
    expect((await screen.type("{F12}")).text).toContain("Typed");
  }
  expect((await screen.type("{Enter}")).message).toContain("(2508)");
  expect((await screen.type("{Ctrl+R}")).text).toContain("About EXT001");
});

test("first, previous, next and last walk the records", async () => {
  const { screen } = await open(2);
  const name = async (key) => (await screen.type(key)).lineWith("Extension Name").split(" ").at(-1);
  expect(await name("{Ctrl+E}")).toBe("REPRICE");
  expect(await name("{F19}")).toBe("EXT002");
  expect(await name("{Ctrl+T}")).toBe("EXT001");
  expect((await screen.type("{F19}")).message).toContain("(2516)");
  expect(await name("{F20}")).toBe("EXT002");
});
