// The outlines of characters, from fonts that come with p98x, so every machine draws the same.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { create, type Font } from "fontkit";
import { glyphWidth } from "../../terminal/width.ts";
import { baseline, cellWidth, fontSize } from "../look.ts";

export function readPackageFile(name: string): Buffer {
  return readFileSync(createRequire(import.meta.url).resolve(name));
}

/** Each is opened when it is first needed. */
function face(family: string, weight: number, size: number) {
  let font: Font | undefined;
  const file = `@fontsource/${family}/files/${family}-latin-${weight}-normal.woff`;
  return { size, open: () => (font ??= create(readPackageFile(file)) as Font) };
}

const regular = face("dejavu-mono", 400, fontSize);
const heavy = face("dejavu-mono", 700, fontSize);
/** It has nearly all of Unicode, drawn on a grid of 16 pixels. */
const universal = face("unifontex", 400, 16);

export class Fonts {
  /** What no font had. Each was drawn as U+FFFD. */
  readonly missing = new Set<string>();

  /** The SVG path of a character and its accents, in a cell whose corner is at 0,0. */
  outline(glyph: string, bold: boolean, room = glyphWidth(glyph) * cellWidth): string {
    const text = glyph.normalize();
    const faces = [...(bold ? [heavy] : []), regular, universal];
    // A wide cell needs a wide drawing.
    if (room > cellWidth) faces.reverse();
    const found = faces.find(({ open }) =>
      [...text].every((character) => open().hasGlyphForCodePoint(character.codePointAt(0) ?? 0)),
    );
    if (!found) {
      this.missing.add(glyph);
      return this.outline("\ufffd", false, room);
    }
    const font = found.open();
    const { glyphs, positions } = font.layout(text, undefined, undefined, undefined, "ltr");
    const scale = found.size / font.unitsPerEm;
    const width = Math.round((glyphs[0]?.advanceWidth ?? 0) * scale);
    const across = width > room ? (scale * room) / width : scale;
    let pen = Math.max(0, (room - width) >> 1);
    const paths = glyphs.map(({ path }, index) => {
      const { xAdvance = 0, xOffset = 0, yOffset = 0 } = positions[index] ?? {};
      const placed = path.transform(
        across,
        0,
        0,
        -scale,
        pen + xOffset * across,
        baseline - yOffset * scale,
      );
      pen += xAdvance * across;
      return placed.toSVG();
    });
    return paths.join("");
  }
}
