// Cells as pixels. A pixel is a colour and one of a few strengths of it over the background.
import { initWasm, Resvg } from "@resvg/resvg-wasm";
import { colourOf, styles } from "../../terminal/style.ts";
import { glyphWidth } from "../../terminal/width.ts";
import * as look from "../look.ts";
import { readPackageFile, type Fonts } from "./fonts.ts";

const { cellWidth, cellHeight } = look;
const strengths = 8;
const white = 7;

/** The background has the first entry to itself, so the next colour's weakest is free for this. */
export const transparent = strengths;

export const colourTable = look.palette.flatMap((colour) =>
  Array.from({ length: strengths }, (_, strength) => {
    const channel = (shift: number) => {
      const [from = 0, to = 0] = [look.background, colour].map(
        (hex) => (parseInt(hex.slice(1), 16) >> shift) & 255,
      );
      return Math.round(from + ((to - from) * strength) / (strengths - 1)) << shift;
    };
    return channel(16) | channel(8) | channel(0);
  }),
);

let started: Promise<void> | undefined;

export class Tiles {
  /** How much of each pixel a glyph covers, from 0 to 255. */
  readonly #shapes = new Map<string, Uint8Array>();

  private constructor(private readonly fonts: Fonts) {}

  static async from(fonts: Fonts): Promise<Tiles> {
    await (started ??= initWasm(readPackageFile("@resvg/resvg-wasm/index_bg.wasm")));
    return new Tiles(fonts);
  }

  /** Draws a glyph into `pixels`, whose rows are `stride` long, with its corner at `start`. */
  draw(
    pixels: Uint8Array,
    start: number,
    stride: number,
    glyph: string,
    style: number,
    cursor: boolean,
  ): void {
    const shape = this.#shape(glyph, (style & styles.bold) !== 0);
    const width = shape.length / cellHeight;
    const opacity = style & styles.dim ? look.faint : 1;
    const reverse = (style & styles.reverse) !== 0;
    const underline = style & styles.underline && !reverse ? cellHeight - 2 : -1;
    const colour = cursor ? white : colourOf(style);
    for (let row = 0; row < cellHeight; row++) {
      for (let column = 0; column < width; column++) {
        const ink = ((shape[row * width + column] ?? 0) / 255) * opacity;
        let light = reverse ? 1 - ink : Math.max(ink, row === underline ? look.faint : 0);
        if (cursor) light += (1 - light) * look.cursorOpacity;
        const strength = Math.round(light * (strengths - 1));
        pixels[start + row * stride + column] = strength && colour * strengths + strength;
      }
    }
  }

  #shape(glyph: string, bold: boolean): Uint8Array {
    const key = `${+bold}${glyph}`;
    let shape = this.#shapes.get(key);
    if (!shape) this.#shapes.set(key, (shape = this.#rasterise(glyph, bold)));
    return shape;
  }

  #rasterise(glyph: string, bold: boolean): Uint8Array {
    const border = look.borderOf(glyph, 0, 0);
    const path = border ? `d="${border}" stroke="#000"` : `d="${this.fonts.outline(glyph, bold)}"`;
    const size = `width="${glyphWidth(glyph) * cellWidth}" height="${cellHeight}"`;
    const drawing = new Resvg(
      `<svg xmlns="http://www.w3.org/2000/svg" ${size}><path ${path}/></svg>`,
    );
    const image = drawing.render();
    const alpha = image.pixels.filter((_, index) => index % 4 === 3);
    image.free();
    drawing.free();
    return alpha;
  }
}
