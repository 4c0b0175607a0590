// Each frame of both formats, as Chromium shows it, against the same tape's cast in a terminal emulator.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { packageFile } from "../../src/store/package-files.ts";
import { p98x } from "../support/command.ts";
import { demoEnvironment } from "../support/demo.ts";
import { scratchFolder } from "../support/environment.ts";
import { gifCells, gifAgainstSvg, svgRows } from "./in-page.js";
import { pageAt, replay } from "./support.ts";

const twoPanes = `Set TypingSpeed 100ms  Set Program P98XWB
  Set Pane right  Set User OPERAR  Set Program P04105
  Caption@1s "Zoë, Åsa, Tiệp, Жизнь: 東京 한국 😀 שלום <b>&amp;"
  F13  Type "A" Tab 5 Type "日本語 e\u0301 </text>"  Sleep 2s
  Set Pane left  Caption "Off"  Type "21" Enter  Sleep 2s
  Set Pane right  Escape Type "!"  Sleep 2s`;

const tapes = {
  "two panes": [twoPanes, ["F13", "Enter", "F13"]],
  "the tour": [
    readFileSync(packageFile("fixtures/tapes/tour.tape"), "utf8"),
    ["Enter", "F4", "F4 Enter"],
  ],
};

const [screenRows, keyRow] = [24, 24];

async function filmed(tape) {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, "t.tape"), tape);
  const outputs = ["--output", "a.svg", "--output", "a.gif", "--cast", "a.cast"];
  const played = await p98x(
    ["play", "t.tape", "--scratch", ...outputs, ...demoEnvironment().flags],
    { cwd },
  );
  expect(played).toMatchObject({ code: 0, stderr: "" });
  return { moments: await replay(join(cwd, "a.cast")), page: await pageAt(cwd, "a.svg") };
}

describe.each(Object.entries(tapes))("%s", (_, [tape, firstKeys]) => {
  test("the SVG has each screen, caption and key at its time", async () => {
    const { moments, page } = await filmed(tape);
    const keys = [];
    for (const { time, lines } of moments) {
      const shown = await page.evaluate(svgRows, time);
      const [pressed] = shown.splice(keyRow, 1);
      const words = (rows) =>
        rows
          .map((row) => row.replace(/[─-┼]/g, " ").trimEnd())
          .join("\n")
          .trimEnd();
      expect(words(shown), `at ${time} ms`).toBe(words(lines));
      keys.push(pressed.trim().replace(/ +/g, " "));
    }
    const changes = keys.filter((key, index) => key && key !== keys[index - 1]);
    expect(changes.slice(0, firstKeys.length)).toEqual(firstKeys);
  });

  test("the GIF draws each character alike in every frame, and as Chromium draws the SVG", async () => {
    const { moments, page } = await filmed(tape);
    const frames = await page.evaluate(
      gifCells,
      moments.map(({ time }) => time),
    );
    const [tileOf, glyphOf, wrong] = [new Map(), new Map(), []];
    moments.forEach(({ time, cells }, index) => {
      for (const { row, column, glyph, look } of cells) {
        const tile = frames[index][row < screenRows ? row : row + 1][column];
        if (!tileOf.has(glyph + look)) tileOf.set(glyph + look, tile);
        if (!glyphOf.has(tile)) glyphOf.set(tile, glyph);
        if (tileOf.get(glyph + look) !== tile || glyphOf.get(tile) !== glyph)
          wrong.push({ time, row, column, glyph });
      }
    });
    expect(wrong.slice(0, 5)).toEqual([]);
    expect(tileOf.size).toBeGreaterThan(100);

    const { count, worst } = await page.evaluate(gifAgainstSvg);
    expect(count).toBeGreaterThan(20);
    expect(worst.difference, JSON.stringify(worst)).toBeLessThan(45);
  });
});
