import { expect, test } from "vitest";
import { mappingKind } from "../../src/records/kinds/mapping.ts";
import { signOn } from "../support/driver.ts";
import { sampleSite } from "../support/sites.ts";

async function open() {
  const { environment, store } = sampleSite();
  const screen = await signOn(environment, { start: "P98X11" });
  await screen.type("AORDERS{Tab}PRICE{Tab}NEW");
  return {
    screen,
    stored: () => mappingKind.read(store, { program: "ORDERS", calls: "PRICE", version: "NEW" }),
  };
}

test("required parameters and values are insisted on, and an optional one is left out", async () => {
  const { screen, stored } = await open();
  expect((await screen.type("{Enter}")).message).toContain("(2362)");
  expect((await screen.type("{F6}{Enter}")).message).toBe(
    "Parameter ITEM requires a value. (2363)",
  );
  await screen.type("{Shift+Tab}LAB'C{Enter}");
  expect(stored().lines).toEqual([
    { parameter: "AMOUNT", io: "I", valueType: "I", value: "" },
    { parameter: "ITEM", io: "I", valueType: "L", value: "AB'C" },
  ]);
});

test("binary is refused, and a possible loss passes on a second Enter", async () => {
  const { screen, stored } = await open();
  await screen.type("{F6}IVVDITEM{Tab}BVVDCOUNT{Enter}");
  expect(screen.message).toContain("(2365)");
  expect((await screen.type("{F1}")).text).toMatch(/Exported Variables[^]*VDTOTAL +P 15,4/);
  await screen.type("VDT{Enter}{Enter}");
  expect(screen.message).toBe(
    "VDTOTAL (P 15,4) may not fit AMOUNT (P 9,2). Enter accepts it. (2369)",
  );
  expect(stored()).toBeUndefined();
  await screen.type("{Enter}");
  expect(stored().lines[0]).toMatchObject({ io: "B", value: "VDTOTAL" });
});

test("F5 shows the entry parameters, and F6 keeps what is typed", async () => {
  const { screen } = await open();
  await screen.type("{F6}ILKEPT{F5}");
  expect(screen.text).toMatch(/Entry Parameter Definitions[^]*NOTE/);
  expect((await screen.type("{F12}{F6}")).cursorLine).toContain("KEPT");
});
