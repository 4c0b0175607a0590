import fc from "fast-check";
import { afterAll, beforeAll, expect, test, vi } from "vitest";
import { unexpected } from "../../src/model/messages/commands.ts";
import { workbenchPrograms } from "../../src/model/programs.ts";
import { demoEnvironment } from "../support/demo.ts";
import { signOn } from "../support/driver.ts";
import { shared } from "../support/environment.ts";
import { sampleSite } from "../support/sites.ts";

// Option 12 of P9801 must not open the editor of whoever runs the tests.
beforeAll(() => void vi.stubEnv("EDITOR", "true"));
afterAll(() => void vi.unstubAllEnvs());

const keys = (names) => fc.constantFrom(...names.split(" ").map((name) => `{${name}}`));

const stroke = fc.oneof(
  { weight: 4, arbitrary: keys("Enter Enter F1 F20") },
  {
    weight: 5,
    arbitrary: keys(
      "Tab Tab Tab Shift+Tab Up Down Left Right Home End Insert Delete Backspace Ctrl+K Ctrl+U",
    ),
  },
  { weight: 3, arbitrary: fc.integer({ min: 1, max: 24 }).map((number) => `{F${number}}`) },
  {
    weight: 2,
    arbitrary: keys(
      "PageUp PageDown F12 Ctrl+T Ctrl+E Ctrl+G Ctrl+R Ctrl+Z Ctrl+O Ctrl+D Ctrl+Y Ctrl+N Ctrl+F",
    ),
  },
  {
    weight: 4,
    arbitrary: fc.constantFrom(
      ..."A C D I Y N V * 1 2 5 7 9 20 21 ORDERS PRICE JDES0001 F13 ULCTR".split(" "),
    ),
  },
  {
    weight: 1,
    arbitrary: fc.constantFrom(
      "'",
      "é",
      "e\u0301",
      "日本語のとても長い説明文です",
      "😀",
      "%_",
      "\x1b[200~a\r\x1b[2J\x1b[201~",
    ),
  },
);

/** RANDOM_KEYS=seed,count makes a longer or a different run. */
const [seed = 98, count = 120] = process.env.RANDOM_KEYS?.split(",").map(Number) ?? [];

const sample = shared(() => sampleSite(20));

const starts = [
  ...["G98X", ...Object.keys(workbenchPrograms)].map((start) => [start, sample]),
  ...["P04105", "P04200"].map((start) => [start, demoEnvironment]),
].map((row, index) => [...row, index]);

test.each(starts)("random keys from %s break nothing", async (start, makeSite, index) => {
  const { environment, store } = await makeSite();
  const size = index % 4 === 0 ? { columns: 132, rows: 43 } : { columns: 80, rows: 24 };
  let screen = await signOn(environment, { start, ...size });
  let typed = "";
  for (const each of fc.sample(stroke, { seed: seed + index, numRuns: count })) {
    typed += each;
    await screen.type(each);
    const { stack } = screen.session;
    expect(
      stack.recent.filter(({ number }) => number === unexpected.number),
      typed,
    ).toEqual([]);
    const panel = stack.panels.at(-1);
    if (!panel) {
      expect(await screen.session.ended).toBe(0);
      screen = await signOn(environment, { start, ...size });
      continue;
    }
    // A row that was too wide would wrap in the emulator, and then differ from what was drawn.
    expect(screen.lines, typed).toEqual(stack.display.grid.lines());
    const outside = panel.editor.places.filter(
      ({ row, column, width }) => column + width > size.columns || row >= size.rows,
    );
    expect(outside, typed).toEqual([]);
  }
  expect(store.all("PRAGMA foreign_key_check")).toEqual([]);
});
