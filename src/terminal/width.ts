import { eastAsianWidth } from "get-east-asian-width";

const plainAscii = /^[ -~]*$/;

/** What takes no cell of its own: accents, and the vowels and endings of decomposed Hangul. */
const joining = String.raw`\p{Mn}\p{Me}\u1160-\u11ff`;
const oneGlyph = new RegExp(`[^${joining}][${joining}]*`, "gu");

/**
 * Splits text into what each fills one cell, or two: a character and its accents. Controls become
 * U+FFFD, and invisible formatting, on whose width terminals disagree, is left out.
 */
export function glyphsOf(text: string): string[] {
  if (plainAscii.test(text)) return text.split("");
  const visible = text
    .replace(/[\t\r\n]/g, " ")
    .replace(/[\p{Cc}\p{Cs}\p{Zl}\p{Zp}]/gu, "\ufffd")
    .replace(/[\p{Cf}\p{Variation_Selector}]/gu, "");
  return visible.match(oneGlyph) ?? [];
}

export function glyphWidth(glyph: string): 1 | 2 {
  const code = glyph.codePointAt(0) ?? 0;
  return code < 0x1100 ? 1 : eastAsianWidth(code);
}

export function widthOf(text: string): number {
  if (plainAscii.test(text)) return text.length;
  return glyphsOf(text).reduce((sum, glyph) => sum + glyphWidth(glyph), 0);
}

/** Printable text of at most `width` cells. What is cut ends with an ellipsis. */
export function clip(text: string, width: number): string {
  if (text.length <= width && plainAscii.test(text)) return text;
  const glyphs = glyphsOf(text.trimEnd());
  const whole = glyphs.join("");
  if (widthOf(whole) <= width) return whole;
  let room = width - 1;
  const kept = glyphs.filter((glyph) => (room -= glyphWidth(glyph)) >= 0);
  return width < 1 ? "" : `${kept.join("")}…`;
}

/** Printable text of exactly `width` cells. */
export function pad(text: string, width: number, align: "left" | "right" = "left"): string {
  const clipped = clip(text, width);
  const blanks = " ".repeat(Math.max(0, width - widthOf(clipped)));
  return align === "left" ? clipped + blanks : blanks + clipped;
}

/** Breaks text into lines of at most `width` cells, between words where it can. */
export function wrap(text: string, width: number): string[] {
  const lines: string[] = [];
  let line = "";
  for (const glyph of glyphsOf(text)) {
    if (widthOf(line) + glyphWidth(glyph) > width) {
      const blank = glyph === " " ? line.length : line.lastIndexOf(" ");
      lines.push(blank > 0 ? line.slice(0, blank) : line);
      line = blank > 0 ? line.slice(blank + 1) : "";
      if (glyph === " ") continue;
    }
    line += glyph;
  }
  return [...lines, line];
}
