import { expect, test } from "vitest";
import { signOn } from "../support/driver.ts";
import { addModule, extend, startHost } from "../support/hosting.ts";
import { ordersSite } from "../support/sites.ts";

test("the log shows a rejection, a trace and the counts", async () => {
  const site = await ordersSite();
  const run = `({ TEXT }, { reject }) => TEXT === "bad" ? reject("No good.") : { TEXT: "seen" }`;
  await addModule(site, "GUARD", run);
  extend(site, "CHECK", "GUARD", { trace: "Y" });
  const { fire, runtime } = startHost(site);
  for (const NOTE of ["one", "bad", "two"]) await fire({ NOTE });
  runtime.writeLog();

  const screen = await signOn(site.environment, { start: "P98XWB" });
  await screen.type("11{Enter}{Enter}");
  expect(screen.lineWith("TEXT")).toMatch(/'two' +'seen'/);
  await screen.type("{F12}");
  await screen.fill({ outcome: "REJECTED" });
  await screen.type("{Enter}");
  const rows = screen.lines.filter((line) => /ORDERS +CHECK/.test(line));
  expect(rows).toEqual([expect.stringContaining("rejected")]);
  await screen.type("{Enter}");
  expect(screen.text).toContain("No good.");
  await screen.type("{F12}{F6}");
  expect(screen.cursorLine).toMatch(/ORDERS +CHECK +JDES0004 +3 +1 +0 /);
  await screen.type("7{Enter}");
  expect(screen.lines[0]).toContain("Program Event Extensions");
});
