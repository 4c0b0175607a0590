import { expect, test } from "vitest";
import { sshKeyKind } from "../../src/records/kinds/ssh-key.ts";
import { add } from "../../src/records/records.ts";
import { appendToLog } from "../../src/store/tables/call-log.ts";
import { signOn } from "../support/driver.ts";
import { emptyEnvironment } from "../support/environment.ts";
import { addModule, extend, startHost } from "../support/hosting.ts";
import { ordersSite, wireOneKey } from "../support/sites.ts";
import { publicKeyLine } from "../support/public-key.ts";

const hostile = "a\x1b]0;EVIL\x07\x1b[31m\x9b5m\r\nb";
// eslint-disable-next-line no-control-regex
const obeyed = /\x1b\]0;|\x07|\x9b|\x1b\[31m/;

/** No edit lets such text in, so it is written as another tool could write it. */
function taintedSite() {
  const site = emptyEnvironment();
  const row = wireOneKey(site.admin);
  add(site.admin, sshKeyKind, { user: "ADMIN", publicKey: publicKeyLine() });
  const trace = JSON.stringify({
    passed: { [hostile]: hostile },
    returned: { [hostile]: hostile },
  });
  const call = { at: new Date().toISOString(), calls: "NOTIFY", user: hostile, role: hostile };
  appendToLog(site.store, [
    {
      ...row,
      ...call,
      outcome: "failed",
      microseconds: 1,
      message: hostile,
      trace,
      times: 1,
      since: "",
    },
  ]);
  for (const assignment of [
    "F9801 SET description",
    "F0092 SET description",
    "F98X06 SET description",
    "ssh_keys SET comment",
    "changes SET summary",
    "F98X08 SET key",
  ]) {
    site.store.run(`UPDATE ${assignment} = ?`, hostile);
  }
  site.store.run("INSERT INTO settings VALUES ('A', ?)", hostile);
  return site;
}

test.each([
  ["P98X09", "{F4}{Enter}"],
  ["P98X08", "{F4}{Enter}{F12}9{Enter}"],
  ["P98XPV", "ORDERS{Enter}"],
  ["P98XEX", "ORDERS{Enter}{F1}"],
  ["P98XWB", "{F4}{F24}"],
  ["P98X06B", "{Enter}"],
  ["P98XST", "{Down}{Down}{Enter}"],
  ["P0092", "{F20}{Tab}{F1}"],
  ["P0092K", "{F4}"],
])("%s shows control characters and does not send them", async (start, keys) => {
  const screen = await signOn(taintedSite().environment, { start });
  await screen.type(keys);
  expect(screen.output).toContain("EVIL");
  expect(screen.output).not.toMatch(obeyed);
});

test("a called program's reply is only text in the log", async () => {
  const site = await ordersSite();
  await addModule(site, "RUDE", `(_, { reject }) => reject(${JSON.stringify(hostile)})`);
  extend(site, "RUDE", "RUDE");
  const { fire, runtime } = startHost(site);
  await fire();
  runtime.writeLog();
  const screen = await signOn(site.environment, { start: "P98X09" });
  await screen.type("{Enter}");
  expect(screen.text).toContain("EVIL");
  expect(screen.output).not.toMatch(obeyed);
});
