import { rmSync, symlinkSync, writeFileSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { readSiteMenus } from "../../src/menus/site-menus.ts";
import { signOnOperator } from "../../src/records/operator.ts";
import { demoEnvironment } from "../support/demo.ts";
import { signOn } from "../support/driver.ts";

const denying = `<PluginExtender>
  <Security>
    <SecurityConstraint key="staff" constraint="deny"><Role>AUDITOR</Role></SecurityConstraint>
  </Security>
  <Workspaces><Workspace key="all"><ShellMenus>
    <ShellMenu key="close" security="staff"><ShellMenuItem>
      <Command type="Program"><Parameter value="P04400" /></Command>
    </ShellMenuItem></ShellMenu>
  </ShellMenus></Workspace></Workspaces>
</PluginExtender>`;

const fileOf = ({ folder }) => join(folder, "menus/plugin-menu.xml");

test("no misspelt word in the menu file unlocks a program", () => {
  const { environment } = demoEnvironment();
  const hiddenBy = (text, user = "VIEWER") => {
    writeFileSync(fileOf(environment), text);
    return readSiteMenus(signOnOperator(environment, { user })).isHidden("P04400");
  };
  expect([hiddenBy(denying), hiddenBy(denying, "OPERAR")]).toEqual([true, false]);
  // A name that is the site's own cannot be known to be wrong. The check reports those.
  const words = new Set(denying.match(/[A-Za-z]{3,}/g));
  const unlocking = [...words].filter((word) => {
    const typo = word[0] + word.slice(2);
    return !/AUDITOR/.test(word) && !hiddenBy(denying.replace(RegExp(`\\b${word}\\b`, "g"), typo));
  });
  expect(unlocking).toEqual([]);
});

test("a file that cannot be read locks the site's programs, until it is mended", async () => {
  const { environment } = demoEnvironment();
  const file = fileOf(environment);
  const sound = readFileSync(file, "utf8");
  const screen = await signOn(environment, { user: "OPERAR" });
  writeFileSync(file, sound.slice(0, -30));
  await screen.type("P04400{Enter}");
  await screen.type("{F7}");
  expect(screen.text).toMatch(/P04400 is locked[^]*p98x check[^]*plugin-menu.xml:\d+/);
  rmSync(file);
  symlinkSync("nowhere.xml", file);
  await screen.type("{F12}P04400{Enter}");
  expect(screen.message).toContain("(1502)");
  rmSync(file);
  writeFileSync(file, sound);
  await screen.type("P04400{Enter}");
  expect(screen.message).toContain("Open vouchers");
});
