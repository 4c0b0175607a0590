import { parseKeywords, type Keywords } from "./keywords.ts";
import { columns, type Line } from "./lines.ts";
import { remember, type Source } from "./sources.ts";

/** A line that names something, with the keywords of the lines that follow it. */
export interface DdsEntry {
  readonly name: string;
  readonly at: Line;
  readonly keywords: Keywords;
}

export interface DdsFormat extends DdsEntry {
  readonly fields: DdsEntry[];
  readonly keys: string[];
}

export interface Dds {
  /** Display and printer files type their fields alike. */
  readonly kind: "physical" | "logical" | "device";
  readonly keywords: Keywords;
  readonly formats: readonly DdsFormat[];
}

const deviceKeywords =
  /^(?:DSPSIZ|C[AF]\d\d|SFL|SFLCTL|INDARA|OVERLAY|WINDOW|DSPATR|S(?:PACE|KIP)[AB]|POSITION)$/;

const parsed = new WeakMap<Source, Dds>();

export function parseDds(source: Source): Dds {
  return remember(parsed, source, () => {
    const [head, ...entries] = joinLines(source).map(({ at, text }) => ({
      name: columns(at.text, 19, 28),
      at,
      keywords: parseKeywords(text),
    }));
    const formats: DdsFormat[] = [];
    let keyed = false;
    for (const entry of entries) {
      const type = columns(entry.at.text, 17);
      // Select and omit lines follow the keys, and may leave their type blank.
      keyed = type === "R" ? false : keyed || /[KSO]/.test(type);
      if (type === "R") formats.push({ ...entry, fields: [], keys: [] });
      else if (type === "K") formats.at(-1)?.keys.push(entry.name);
      else if (type === "" && entry.name && !keyed) formats.at(-1)?.fields.push(entry);
    }
    const keywords = head?.keywords ?? new Map<string, string>();
    return { kind: kindOf(source.file, keywords, entries), keywords, formats };
  });
}

/** The first holds the keywords of the file itself. */
function joinLines({ file, lines }: Source): { at: Line; text: string }[] {
  let entry = { at: { file, line: 1, text: "" }, text: "" };
  const entries = [entry];
  let [joint, quoted] = ["", false];
  lines.forEach((whole, index) => {
    const text = whole.slice(0, 80);
    if (text[6] === "*" || /^ {0,12}(?:\/\/|\*)|^\s*$/.test(text.slice(6))) return;
    // A constant has no name, but has a place, and the keywords after it are its own.
    if (columns(text, 17, 44) !== "") {
      entries.push((entry = { at: { file, line: index + 1, text }, text: "" }));
      [joint, quoted] = ["", false];
    }
    const written = text.slice(44).trimEnd();
    const gap = joint || quoted ? "" : " ";
    const part = joint === "+" ? written.trimStart() : written;
    if (part.split("'").length % 2 === 0) quoted = !quoted;
    joint = /[+-]$/.exec(part)?.[0] ?? "";
    entry.text += gap + (joint ? part.slice(0, -1) : part.padEnd(quoted ? 36 : 0));
  });
  return entries;
}

function kindOf(file: string, fileKeywords: Keywords, entries: readonly DdsEntry[]): Dds["kind"] {
  const keywords = [fileKeywords, ...entries.map((entry) => entry.keywords)].flatMap((each) => [
    ...each.keys(),
  ]);
  if (keywords.includes("PFILE") || keywords.includes("JFILE")) return "logical";
  const placed = entries.some(({ at }) => /^[OHMP]|\d/.test(at.text.slice(37, 44).toUpperCase()));
  if (placed || keywords.some((keyword) => deviceKeywords.test(keyword))) return "device";
  const keyed = entries.some(({ at }) => columns(at.text, 17) === "K");
  return !keyed && /\.(?:dspf|prtf)\w*$/i.test(file) ? "device" : "physical";
}
