import { existsSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { delimiter, join } from "node:path";
import { Unicode11Addon } from "@xterm/addon-unicode11";
import xterm from "@xterm/headless";
import { chromium } from "playwright-core";
import { onTestFinished } from "vitest";
import { readPackageFile } from "../../src/tape/film/fonts.ts";

/** The cast's screen shortly after each change. */
export async function replay(cast) {
  const [{ width, height }, ...events] = readFileSync(cast, "utf8")
    .trimEnd()
    .split("\n")
    .map((line) => JSON.parse(line));
  const terminal = new xterm.Terminal({ cols: width, rows: height, allowProposedApi: true });
  terminal.loadAddon(new Unicode11Addon());
  terminal.unicode.activeVersion = "11";
  const moments = [];
  for (const [index, [seconds, , bytes]] of events.entries()) {
    await new Promise((written) => terminal.write(bytes, written));
    const [next = seconds] = events[index + 1] ?? [];
    if (next === seconds) continue;
    const { active } = terminal.buffer;
    const rows = Array.from({ length: height }, (_, row) => active.getLine(row));
    const cells = rows.flatMap((line, row) =>
      Array.from({ length: width }, (_, column) => {
        const cell = line.getCell(column);
        const atCursor = row === active.cursorY && column === active.cursorX;
        const look = [
          cell.getFgColor(),
          cell.isBold(),
          cell.isDim(),
          cell.isUnderline(),
          cell.isInverse(),
        ].join();
        return atCursor || cell.getWidth() === 0
          ? []
          : { row, column, glyph: cell.getChars() || " ", look };
      }).flat(),
    );
    moments.push({
      time: seconds * 1000 + 50,
      lines: rows.map((line) => line.translateToString(true)),
      cells,
    });
  }
  return moments;
}

/** A page that has the SVG in it, and the folder's other files beside it. */
export async function pageAt(folder, svg) {
  const font = (weight) => {
    const data = readPackageFile(
      `@fontsource/dejavu-mono/files/dejavu-mono-latin-${weight}-normal.woff2`,
    ).toString("base64");
    return `@font-face{font-family:"DejaVu Sans Mono";font-weight:${weight};src:url(data:font/woff2;base64,${data})}`;
  };
  const server = createServer(({ url }, response) => {
    const file = join(folder, url);
    if (url.endsWith(".svg")) response.setHeader("content-type", "image/svg+xml");
    response.end(existsSync(file) ? readFileSync(file) : "");
  });
  await new Promise((listening) => server.listen(0, "127.0.0.1", listening));
  const executablePath = process.env.PATH.split(delimiter)
    .map((each) => join(each, "chromium"))
    .find(existsSync);
  const browser = await chromium.launch({
    executablePath,
    args: ["--disable-gpu", "--disable-quic"],
  });
  onTestFinished(() => browser.close().finally(() => server.close()));
  const page = await browser.newPage();
  await page.goto(`http://127.0.0.1:${server.address().port}/${svg}`);
  // The comparison of pixels must not depend on this machine's fonts.
  await page.evaluate(
    (css) => {
      const root = globalThis.document.documentElement;
      root.appendChild(
        globalThis.document.createElementNS(root.namespaceURI, "style"),
      ).textContent = css;
    },
    font(400) + font(700),
  );
  return page;
}
