/** A line of source and where it is. */
export interface Line {
  readonly file: string;
  readonly line: number;
  readonly text: string;
}

/** Colour attributes arrive as control characters, or as what Windows-1252 makes of those. */
const colourBytes = /[^\P{Cc}\t\r\n]|[\ufffd\u00a0€‚ƒ„…†‡ˆ‰‹‘’“”•–—˜™›]/gu;

/** Comments and directives, and specifications whose fields lie in their proper columns. */
const wellPlaced = [
  /^.{5}[ A-Z][*/]/i,
  /^.{5}[ACDEFHIOP]/i,
  /^.{5}A.{10}[ RK] [^ ]/i,
  /^.{5}[ A].{10}[ RK] [^ ].{9}[ R] {0,4}\d(?<=.{34})/i,
  /^.{5}[ A].{37} [A-Z']/i,
  /^.{5}C.{18} [A-Z]/i,
  /^.{5}D.{16} (?:S |C |DS|P[RI])/i,
  /^.{5}D.{32}\d/i,
];

/** A member's lines as they were on the IBM i, without what editors and transfers add. */
export function splitLines(source: string): string[] {
  // iconv gives EBCDIC's line end as U+0085.
  const ended = source
    .replace(/\r?\x85/g, "\n")
    .replace(colourBytes, " ")
    .split(/\r{0,2}\n|\r/);
  const [first = "", ...others] = ended;
  const lines = withoutPrefix(others.some((line) => line.trim()) ? ended : records(first));
  return source.includes("\t") ? withoutTabs(lines) : lines;
}

const recordLengths = [80, 92, 100, 112, 120, 132, 240];

/** A member that was copied as bytes has no line ends. Its record length is that which fits best. */
function records(text: string): string[] {
  const divisors = Array.from({ length: 512 }, (_, index) => index + 72).filter(
    (length) => text.length % length === 0,
  );
  let [best, most] = [[text], 2];
  // The usual lengths are tried too, since an editor may have trimmed the last record.
  for (const length of [...new Set([...divisors, ...recordLengths])].sort((a, b) => b - a)) {
    const lines = text.match(new RegExp(`.{1,${length}}`, "gsu")) ?? [];
    const sample = withoutPrefix(lines.slice(0, 50_000 / length));
    const score = sample.reduce(
      (sum, line) => sum + fitOf(line),
      divisors.includes(length) ? 0.5 : 0,
    );
    if (score > most) [best, most] = [lines, score];
  }
  return best;
}

/** How much a record looks like one whole line. Fixed form, with its letter in column 6, is the surer sign. */
function fitOf(record: string): number {
  if (/^ {5}[ACDEFHIOP]|^[ \w]{5}(?:[ACDEFHIOP] {2}|[ A-Z][*/])/i.test(record)) return 2;
  if (/\S {20,}\S/.test(record)) return -1;
  if (/^ {0,24}(?:\/\/|\*\*|\/[a-z]|\S.*;\s*(?:\/\/.*)?$)/i.test(record)) return 1;
  return /^ {0,40}\S.* {2}$|^ *$/.test(record) ? 0 : -1;
}

/** A source file's records start with six digits of sequence number and six of date. */
function withoutPrefix(lines: string[]): string[] {
  const prefix = /^(?:\d{12}|\d{4}\.\d\d\d{6})/;
  const written = lines.filter((line) => line.trim() !== "");
  const prefixed = written.filter((line) => prefix.test(line));
  if (prefixed[0] !== written[0] || prefixed.length * 2 < written.length) return lines;
  return lines.map((line) => line.replace(prefix, ""));
}

/** Editors differ in their tab stops, so the width that puts most in its column is taken. */
function withoutTabs(lines: string[]): string[] {
  const sample = lines.filter((line) => line.includes("\t")).slice(0, 200);
  const scores = [8, 4, 1, 2, 5].map((width) => {
    const expanded = sample.map((line) => expandTabs(line, width));
    const placed = expanded.flatMap((line) => wellPlaced.filter((form) => form.test(line)));
    return { width, score: placed.length };
  });
  const { width } = scores.reduce((best, next) => (next.score > best.score ? next : best));
  return lines.map((line) => expandTabs(line, width));
}

function expandTabs(line: string, width: number): string {
  let added = 0;
  return line.replace(/\t/g, (_, offset: number) => {
    const blanks = width - ((offset + added) % width);
    added += blanks - 1;
    return " ".repeat(blanks);
  });
}

/** Columns `first` to `last`, counted from 1 as the manuals do, trimmed and in upper case. */
export function columns(text: string, first: number, last = first): string {
  return text
    .slice(first - 1, last)
    .trim()
    .toUpperCase();
}

export function wholeNumber(text: string | undefined): number | undefined {
  return text !== undefined && /^\d{1,9}$/.test(text) ? Number(text) : undefined;
}

/** The characters of a name. Other code pages show $, # and @ as £, § or a national letter. */
export const nameCharacters = String.raw`\p{L}\d_$#@£§¥¤\\`;
