import { expect, test } from "vitest";
import { addressKind } from "../../src/records/kinds/address.ts";
import { currencyKind } from "../../src/records/kinds/currency.ts";
import { labelKind } from "../../src/records/kinds/label.ts";
import { linkKind } from "../../src/records/kinds/link.ts";
import { roleKind } from "../../src/records/kinds/role.ts";
import { settingKind } from "../../src/records/kinds/setting.ts";
import { sshKeyKind } from "../../src/records/kinds/ssh-key.ts";
import { userKind } from "../../src/records/kinds/user.ts";
import { add } from "../../src/records/records.ts";
import { appendToLog } from "../../src/store/tables/call-log.ts";
import { signOn } from "../support/driver.ts";
import { emptyEnvironment } from "../support/environment.ts";
import { addOperator, grant } from "../support/people.ts";
import { publicKeyLine } from "../support/public-key.ts";
import { wireOneKey } from "../support/sites.ts";

const programs = [
  ...["P0013", "P00031", "P0092", "P0092K", "P0092R", "P01051", "P98X06", "P98X06B", "P98X08"],
  ...["P98X09", "P98XCK", "P98XEX", "P98XLB", "P98XMS", "P98XPV", "P98XRL", "P98XSO", "P98XST"],
];

/** Every kind of record that these screens show, each with the word SECRET in it. */
function filledSite() {
  const site = emptyEnvironment();
  const put = (kind, draft) => add(site.admin, kind, { description: "SECRET", ...draft });
  const row = wireOneKey(site.admin);
  put(roleKind, { role: "SECRET" });
  put(addressKind, { address: 1, name: "SECRET" });
  put(userKind, { user: "ASECRET" });
  put(labelKind, { label: "SECRET", text: "SECRET" });
  put(currencyKind, { currency: "AAA", unit: "1", threshold: "0.5" });
  put(settingKind, { name: "SECRET" });
  put(sshKeyKind, { user: "ASECRET", publicKey: publicKeyLine() });
  put(linkKind, { browse: "P0092K", option: "50", description: "Link", execute: "P0013" });
  grant(site.admin, "SECRET", "P0013", "run");
  const call = { at: "2011-04-25T12:00:00Z", calls: "NOTIFY", user: "ASECRET", role: "" };
  appendToLog(site.store, [
    {
      ...row,
      ...call,
      outcome: "failed",
      microseconds: 1,
      message: "",
      trace: "",
      times: 1,
      since: "",
    },
  ]);
  return site;
}

/** Presses F1 in each field of the screen, and gives the panel that was then on top of each. */
async function askForHelp(screen) {
  const { stack } = screen.session;
  const [panel] = stack.panels;
  const opened = new Map();
  for (const name of new Set(panel.editor.places.map(({ field }) => field.name))) {
    await screen.goTo(name);
    await screen.type("{F1}");
    opened.set(name, stack.panels.length > 1 || screen.message);
    if (stack.panels.length > 1) await screen.type("{F12}");
  }
  return opened;
}

test.each(programs)("%s has F1 on every field", async (start) => {
  const opened = await askForHelp(await signOn(filledSite().environment, { start }));
  expect(opened.size).toBeGreaterThan(0);
  // A window that depends on another field asks for that first.
  expect([...opened].filter(([, result]) => result !== true && !/2527/.test(result))).toEqual([]);
});

test.each(programs)("%s shows nothing without inquire authority", async (start) => {
  const { environment, admin } = filledSite();
  addOperator(admin, "CLERK", { "*ALL": "run" });
  const screen = await signOn(environment, { start, user: "CLERK" });
  for (const key of ["F20", "F6", "F4", "Enter"]) {
    await screen.type(`{${key}}`);
    if (screen.session.stack.panels.length > 1) await screen.type("{F12}");
  }
  expect(screen.message).toContain("no inquire authority");
  await askForHelp(screen);
  await screen.type("{F24}");
  expect(screen.output).not.toMatch(/SECRET|ORDERS/);
});

test.each(programs)("%s opens with --read-only, and changes nothing", async (start) => {
  const { environment, store } = filledSite();
  const count = () => store.get("SELECT count(*) AS count FROM changes").count;
  const before = count();
  const screen = await signOn(environment, { start, readOnly: true });
  expect(screen.message).toBe("");
  expect(screen.lines.at(-1)).not.toMatch(/Add|Delete|Remove|Revert|Change/);
  for (const keys of ["{F20}{F23}{Enter}", "{F8}{Enter}", "4{Enter}{Enter}", "9{Enter}{Enter}"]) {
    await screen.type(keys);
  }
  expect(count()).toBe(before);
});
