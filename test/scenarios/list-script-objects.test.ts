import { expect, test } from "vitest";
import { signOn } from "../support/driver.ts";
import { emptyEnvironment } from "../support/environment.ts";
import { declaring, writeFiles } from "../support/site-files.ts";

test("a broken plug-in comes first, and the other objects are still listed", async () => {
  const { environment } = emptyEnvironment();
  writeFiles(environment.folder, {
    "plugins/site/ReportScriptObjects/site.xml": declaring(
      ["Greeter", "site.mjs", "Greeter"],
      ["Lost", "site.mjs", "Missing"],
    ),
    "plugins/site/site.mjs": `console.log("Loading");
export class Greeter { hello(name) { return name; } }`,
  });
  const screen = await signOn(environment, { start: "P98XSO" });
  expect(screen.cursorLine).toContain("(broken)");
  await screen.type("{Enter}");
  expect(screen.text).toMatch(/Missing[^]*Remedy/);
  await screen.type("{F12}");
  await screen.fill({ object: "greet*" });
  await screen.type("{Enter}");
  expect(screen.text).toMatch(/site +Greeter +hello\(name\)/);
  expect(screen.text).not.toContain("P98X_");
  expect((await screen.type("{Ctrl+N}")).text).toContain("Loading");
});
