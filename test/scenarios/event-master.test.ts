import { expect, test } from "vitest";
import { signOn } from "../support/driver.ts";
import { sampleSite } from "../support/sites.ts";

const open = () => signOn(sampleSite().environment, { start: "P98X00" });

test("the Event Number window lists the group's events, and JDES is locked", async () => {
  const screen = await open();
  await screen.type("IJDES{F1}");
  expect(screen.text).toMatch(/Event Number Selection[^]*0004 +Before update/);
  await screen.type("0004{Enter}{Enter}");
  expect(screen.text).toMatch(/C00EVBUPD[^]*ACTION/);
  expect((await screen.type("C{Enter}")).message).toContain("(2320)");
  expect((await screen.type("{F23}")).message).toContain("(2320)");
  expect((await screen.type("{F9}JDEP{Enter}")).message).toContain("(2320)");
});

test("a copy member belongs to one event", async () => {
  const screen = await (await open()).type("ACUSP0001{Tab}C00EVEXIT{Enter}");
  expect(screen.message).toBe("Copy member C00EVEXIT belongs to event JDES0001. (2321)");
  expect(screen.marked).toEqual(["C00EVEXIT"]);
});

test("F6 creates the copy member once, and only in a source file that exists", async () => {
  const screen = await (await open()).type("ACUSP0001{Tab}C55ONE{Tab}NOWHERE{Enter}{F6}");
  expect(screen.marked).toEqual(["NOWHERE"]);
  await (await screen.fill({ action: "C", sourceFile: "JDESRC" })).type("{Enter}{F6}");
  expect(screen.text).not.toContain("No source exists");
  expect((await screen.type("{F6}")).marked).toEqual(["C55ONE"]);
});
