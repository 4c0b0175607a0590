import { expect, test } from "vitest";
import { scratchFolder } from "../support/environment.ts";
import { p98xInPty } from "../support/pty.ts";

const f24Window = "Available Functions/Options";

/** Opens the F24 window, reads it, and closes it. */
async function offersCredit(terminal) {
  terminal.type("{F24}");
  await terminal.shows(new RegExp(`${f24Window}[^]*Enter=Select`));
  const offered = /F13 +>Available Credit/.test(terminal.text);
  terminal.type("{F12}");
  await expect.poll(() => terminal.text).not.toContain(f24Window);
  return offered;
}

test("21 in one terminal takes F13 from the other, and 20 brings it back", async () => {
  const home = scratchFolder();
  const [workbench, entry] = [1, 2].map(() => p98xInPty(["demo", "--home", home]));
  await Promise.all([workbench.shows("Extensibility"), entry.shows("Extensibility")]);

  workbench.type("22{Enter}");
  await expect.poll(() => workbench.cursorLine).toMatch(/P04105 +JDES0001 +10 CREDIT +Y F13/);
  entry.type("P04105{Enter}");
  await entry.shows("Voucher Entry");
  expect(await offersCredit(entry)).toBe(true);
  entry.type("{F13}");
  await entry.shows(/Available Credit[ .]+2500.00/);

  workbench.type("21{Enter}");
  await workbench.shows("CREDIT disabled");
  expect(await offersCredit(entry)).toBe(false);
  entry.type("{F20}{F13}");
  await entry.shows("F13 does nothing here");
  expect(entry.text).not.toContain("2500.00");

  workbench.type("20{Enter}");
  await workbench.shows("CREDIT enabled");
  expect(await offersCredit(entry)).toBe(true);
  entry.type("{F13}");
  await entry.shows(/Available Credit[ .]+2500.00/);

  for (const terminal of [workbench, entry]) {
    terminal.type("{F3}{F3}");
    expect((await terminal.exited).exitCode).toBe(0);
  }
});
