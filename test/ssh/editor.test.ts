import { expect, test } from "vitest";
import { siteOverSsh } from "./site.ts";

test("an administrator is refused the editor, and stays in the repository", async () => {
  const { terminal } = await siteOverSsh();
  const screen = terminal("ADMIN", "P9801");
  await screen.shows(/ORDERS[^]*STAMP/);
  screen.type("12{Enter}");
  await screen.shows("(8653)");
  expect(screen.text).toMatch(/ORDERS[^]*STAMP/);
});
