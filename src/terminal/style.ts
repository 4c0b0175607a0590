/** A cell's look as one number: a colour in the low bits, then these flags, then a link's number. */
export const styles = { plain: 0, bold: 16, dim: 32, underline: 64, reverse: 128 } as const;

export const colours = { yellow: 4, white: 8 } as const;

const colourBits = 15;
const linkShift = 8;
const green = 2;

/** The ANSI colour, 0 to 7. Text that names none is green. */
export function colourOf(style: number): number {
  return style & colourBits ? (style & colourBits) - 1 : green;
}

/** Bright white, as a 5250 highlights. Text that has a colour of its own keeps it. */
export function highlighted(style: number): number {
  return style | styles.bold | (style & colourBits ? 0 : colours.white);
}

const links = [""];

function linkOf(style: number): string {
  return links[style >> linkShift] ?? "";
}

/** Only a plain web address becomes a link, so that no text can smuggle anything into one. */
export function withLink(style: number, address: string): number {
  const link = /^https?:\/\/[!-~]+$/.test(address) ? address : "";
  if (!links.includes(link)) links.push(link);
  return (style & ((1 << linkShift) - 1)) | (links.indexOf(link) << linkShift);
}

const flags = [
  { flag: styles.bold, on: 1, off: 22 },
  { flag: styles.dim, on: 2, off: 22 },
  { flag: styles.underline, on: 4, off: 24 },
  { flag: styles.reverse, on: 7, off: 27 },
];

/** The style after a "select graphic rendition" sequence with these parameters. */
export function applyRendition(before: number, parameters: string): number {
  let style = before;
  for (const code of parameters.split(";").map(Number)) {
    // What follows an extended colour are its numbers, not codes.
    if (code === 38 || code === 48) break;
    if (code === 0) style = (style >> linkShift) << linkShift;
    if (code === 39) style &= ~colourBits;
    if ((code >= 30 && code <= 37) || (code >= 90 && code <= 97)) {
      style = (style & ~colourBits) | ((code % 10) + 1);
    }
    for (const { flag, on, off } of flags) {
      if (code === on) style |= flag;
      if (code === off) style &= ~flag;
    }
  }
  return style;
}

/** The shortest sequences that take a terminal from one style to another. -1 is an unknown one. */
export function transition(from: number, to: number, colour: boolean): string {
  const reset = from < 0 || (from & ~to & (styles.bold | styles.dim)) !== 0;
  const had = reset ? 0 : from;
  const codes = reset ? [0] : [];
  for (const { flag, on, off } of flags) if ((had ^ to) & flag) codes.push(to & flag ? on : off);
  if (colour && (reset || colourOf(from) !== colourOf(to))) codes.push(30 + colourOf(to));
  const link = linkOf(Math.max(from, 0)) === linkOf(to) ? "" : `\x1b]8;;${linkOf(to)}\x1b\\`;
  return (codes.length > 0 ? `\x1b[${codes.join(";")}m` : "") + link;
}
