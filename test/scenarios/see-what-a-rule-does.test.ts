import { expect, test } from "vitest";
import { eventExtensionKind } from "../../src/records/kinds/event-extension.ts";
import { demoEnvironment } from "../support/demo.ts";
import { signOn } from "../support/driver.ts";
import { alter } from "../support/hosting.ts";
import { addRule, addTable } from "../support/live-rules.ts";
import { keystrokes } from "../support/screen.ts";

test("explain, the process viewer and the call log show a rule's lines, table and trial", async () => {
  const demo = demoEnvironment();
  const key = { program: "P04105", event: "JDES0006", extension: "FEE", data: "VDAG" };
  addTable(demo, "FEES", "AMOUNT,>FEE\nLT 10,1\n,5");
  await addRule(demo, "FEE", "If VDAG NE BEFORE(VDAG)\nSet VDSTAM = FEES.FEE(VDAG)", key);
  await addRule(demo, "FEE", "Reject 'No fees.'", { ...key, state: "on trial" });
  alter(demo, eventExtensionKind, key, { trace: "Y" });

  const screen = await signOn(demo.environment, { start: "P04105", rows: 50 });
  await screen.fill({ VDAG: "20{Tab}" });
  screen.terminal.send(keystrokes("{Ctrl+C}"));
  await screen.session.ended;

  const explain = await signOn(demo.environment, { start: "P98XEX", rows: 50 });
  await explain.fill({
    program: "P04105",
    event: "JDES0006",
    variables: "VDAG=20 BEFORE(VDAG)=1{Enter}",
  });
  expect(explain.text).toMatch(
    /FEE on VDAG runs its rule.*Sets VDSTAM to 5.00.*1 +If VDAG NE BEFORE\(VDAG\) +true.*FEES row 2: +\| 5.*On trial: Rejects: No fees/s,
  );

  const viewer = await signOn(demo.environment, { start: "P98XPV", rows: 50 });
  await viewer.fill({ program: "P04105{Enter}" });
  expect(viewer.text).toMatch(
    /FEE\]─*> rule\n.*table FEES\n.*new version, on trial: would reject 1 of 1/,
  );

  const log = await signOn(demo.environment, { start: "P98X09", rows: 50 });
  await log.fill({ option: "5{Enter}" });
  expect(log.text).toMatch(/A rule\n.*VDSTAM +'0.00' +'5.00'.*2 +5.00 +FEES row 2/s);
});
