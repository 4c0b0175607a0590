import { expect, test } from "vitest";
import { conditionKind } from "../../src/records/kinds/condition.ts";
import { signOn } from "../support/driver.ts";
import { sampleSite } from "../support/sites.ts";

async function open() {
  const { environment, store } = sampleSite();
  const screen = await signOn(environment, { start: "P98X04" });
  await screen.type("ANEW{Tab}{Tab}");
  const stored = () =>
    conditionKind
      .read(store, { condition: "NEW" })
      ?.lines.map((line) => `${line.operation} ${line.expression}`);
  return { screen, stored };
}

test("F1 builds the keyword, the relationship and the values in turn", async () => {
  const { screen, stored } = await open();
  await screen.type("{Tab}{F1}ULCT{Enter}{F1}VALUE{Enter}{F1}AR{Enter}{F1}BR{Enter}");
  expect(screen.cursorLine).toMatch(/If +ULCTR VALUE 'AR' 'BR'$/);
  await screen.type("{Down}{F1}CL{Enter}{Enter}");
  expect(stored()).toEqual(["If ULCTR VALUE 'AR' 'BR'", " 'CL'"]);
});

test("F1 on a word replaces that word", async () => {
  const { screen } = await open();
  await screen.type("If{Tab}ULCTR EQ 'AR'{Home}" + "{Right}".repeat(7) + "{F1}NE{Enter}");
  expect(screen.cursorLine).toMatch(/ULCTR NE 'AR'$/);
});

test("the Condition Definition window checks and writes an expression", async () => {
  const { screen, stored } = await open();
  await screen.type("{F5}DATE{Tab}RANGE{Tab}2011-04-25 2010/01/01{Enter}");
  expect(screen.text).toMatch(/Condition Definition[^]*\(3115\)/);
  await screen.type("2009{Enter}{Enter}");
  expect(stored()).toEqual(["If DATE RANGE 2009/04/25 2010/01/01"]);
});

test("a syntax error puts the cursor on the bad word", async () => {
  const { screen, stored } = await open();
  await screen.type("if{Tab}ulctr eq ar{Tab}or{Tab}ULCO IS 1{Enter}");
  expect(screen.message).toBe("IS is not a relationship. (3110)");
  expect(screen.cursorLine.slice(screen.cursor.column)).toBe("IS 1");
  await screen.type("EQ{Enter}");
  expect(stored()).toEqual(["If ULCTR EQ 'AR'", "Or ULCO EQ '1'"]);
});
