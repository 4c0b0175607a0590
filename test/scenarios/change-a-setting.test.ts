import { expect, test } from "vitest";
import { settingKind } from "../../src/records/kinds/setting.ts";
import { settingOf } from "../../src/store/tables/settings.ts";
import { signOn } from "../support/driver.ts";
import { emptyEnvironment } from "../support/environment.ts";

test("Enter on ACTION_BAR offers its choices, and the screen follows at once", async () => {
  const { environment, store } = emptyEnvironment();
  const screen = await signOn(environment, { start: "P98XST" });
  expect(screen.cursorLine).toMatch(/ACTION_BAR +KEYS .*default/);
  await screen.type("{Enter}BOTH{Enter}");
  expect(screen.lines[1]).toContain("File   Navigation");
  expect(screen.cursorLine).toMatch(/ACTION_BAR +BOTH/);
  await screen.type("4{Enter}{Enter}");
  expect(settingOf(store, "ACTION_BAR")).toBe("KEYS");
});

test("a setting of the site's own is added and changed", async () => {
  const { environment, store } = emptyEnvironment();
  const screen = await signOn(environment, { start: "P98XST" });
  await screen.type("{F8}site{Tab}North{Enter}");
  await screen.type("{Down}{Down}{Enter}Sou{Enter}");
  expect(settingKind.read(store, { name: "SITE" }).value).toBe("South");
});
