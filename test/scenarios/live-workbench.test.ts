import { expect, test } from "vitest";
import { switchExtensions } from "../../src/records/enabling.ts";
import { conditionKind } from "../../src/records/kinds/condition.ts";
import { eventExtensionKind } from "../../src/records/kinds/event-extension.ts";
import { add, change, inquire } from "../../src/records/records.ts";
import { addCounts } from "../../src/store/tables/call-counts.ts";
import { lastHour } from "../../src/store/tables/recent-calls.ts";
import { demoEnvironment } from "../support/demo.ts";
import { signOn } from "../support/driver.ts";
import { openForTest } from "../support/environment.ts";

const row = (extension, event, data) => ({ program: "P04105", event, extension, data });
const words = row("WORDS", "JDES0001", "F15");

/** A workbench, and an administrator on another connection. */
async function watching(options = {}) {
  const { environment } = demoEnvironment();
  const screen = await signOn(environment, { start: "P98XWB", ...options });
  const shows = (pattern) => expect.poll(() => screen.text).toMatch(pattern);
  return { screen, shows, ...openForTest(environment) };
}

function called(store, key, count, minutesAgo = 0, failing = 0) {
  const lastAt = new Date(Date.now() - minutesAgo * 60_000).toISOString();
  const outcome = { failures: failing, failing, lastOutcome: failing ? "failed" : "ok" };
  addCounts(store, {
    ...key,
    count,
    rejections: 0,
    microseconds: 9,
    slowest: 9,
    lastAt,
    ...outcome,
  });
}

test("rows follow others' changes, and the cursor and the typed options stay", async () => {
  const { screen, shows, admin } = await watching();
  await screen.type("{Down}{Down}7{Down}1");
  const { cursor } = screen;
  expect(screen.text).toContain(
    "The Enabled filter hides 2 disabled rows. Enabled T lists 1 on trial.",
  );
  switchExtensions(admin, [{ key: words, enabled: "N" }]);
  await shows(/ 7 .* WORDS +N/);
  expect(screen.cursor).toEqual(cursor);
  expect(screen.text).toContain("hides 2 disabled rows.");

  add(admin, eventExtensionKind, { ...row("WORDS", "JDES0001", "F17"), sequence: 1, enabled: "Y" });
  await shows(/Last Call\n.* WORDS +Y F17/);
  expect(screen.cursorLine).toMatch(/^ 1 .* PAYREF/);
});

test("a change that is not in view writes nothing to the terminal", async () => {
  const { screen, store } = await watching();
  const [panel] = screen.session.stack.panels;
  const { output } = screen;
  expect(panel.follow()).toBe(false);
  called(store, row("AUDIT", "JDES0005", ""), 1);
  expect(panel.follow()).toBe(false);
  screen.session.stack.redraw();
  expect(screen.output).toBe(output);
  called(store, words, 1);
  expect(panel.follow()).toBe(true);
});

test("at 132 columns a row has its description, its program, its calls and their graph", async () => {
  const { shows, store } = await watching({ columns: 132, rows: 27 });
  await shows(/LIMIT +Y A +Keep Within the Credit Limit P55LIMIT/);
  for (const [count, minutesAgo] of [
    [20_000, 90],
    [10, 30],
    [30, 0],
    [40, 0],
  ])
    called(store, words, count, minutesAgo);
  await shows(/Amount in Words +P55WORDS +20k ▁+▂▁▁█▁? \S+ ok/);
  expect(lastHour(store, words, new Date()).filter(Boolean)).toEqual([10, 70]);
  expect(store.all("SELECT * FROM recent_calls")).toHaveLength(2);
});

test("a row that is failing, stranded or can never run is flagged, and F4 says why", async () => {
  const { screen, shows, store, admin } = await watching({ rows: 60 });
  expect(screen.text).not.toMatch(/FAILING|STRANDED|NEVER/);
  called(store, words, 50, 0, 50);
  store.run("DELETE FROM F98X12 WHERE program = 'P04105' AND name IN ('JDES0006', 'VDREF')");
  const condition = inquire(admin, conditionKind, { condition: "ARGENTINA" });
  const lines = [...condition.lines, { operation: "And", expression: "DATE LT 2011/04/25" }];
  change(admin, conditionKind, condition, { ...condition, lines });
  await shows(/WORDS .* FAILING\n.*PAYREF .* STRANDED\n.*TAXAR .* NEVER RUNS[^]*FETCH .* STRANDED/);
  expect((await screen.type("{F4}")).text).toMatch(
    /last 50 calls[^]*mapping is stale[^]*cannot be true[^]*no longer placed/,
  );
});

test("one search finds any word of a name or a description", async () => {
  const { screen } = await watching();
  async function found(text) {
    await screen.type(`{F16}{Ctrl+U}${text}{Enter}`);
    return screen.lines.flatMap((line) => /JDES\d+ +\d+ (\w+)/.exec(line)?.[1] ?? []).join(" ");
  }
  const expected = {
    "within credit": "LIMIT LIMIT",
    supcred: "SUPCREDIT",
    "sales tax": "TAXAR TAXIT",
    "italian users": "TAXIT",
    "voucher list": "SUPCREDIT APPROVER",
    "before tax": "TAXAR TAXIT",
    f14: "DISCOUNT",
    vdan8: "FETCH",
    "%": "",
    "é*": "",
    audit: "",
  };
  const answers = {};
  for (const text in expected) answers[text] = await found(text);
  expect(answers).toEqual(expected);
  expect(screen.text).toContain("hides 1 disabled row");
});

test("explain opens on the chosen row, says who disabled it, and leads to that change", async () => {
  const { screen, shows, admin } = await watching();
  switchExtensions(admin, [{ key: row("LIMIT", "JDES0004", "A"), enabled: "N" }]);
  switchExtensions(admin, [{ key: words, enabled: "N" }]);
  await shows(/LIMIT +N A/);
  await screen.type(`${"{Down}".repeat(6)}10{Enter}`);
  expect(screen.marked).toEqual(["   30 LIMIT on A does not call P55LIMIT"]);
  const [, number] = /ADMIN disabled it at \S+ \S+, in change (\d+)/.exec(screen.text);
  expect((await screen.type("{F6}")).cursorLine).toMatch(RegExp(` ${number} .* ADMIN .*LIMIT`));
  await screen.type("9{Enter}{Enter}{F3}");
  expect(screen.marked).toEqual(["   30 LIMIT on A calls P55LIMIT"]);
});
