import type { DdsEntry } from "./dds-lines.ts";
import { columns, wholeNumber } from "./lines.ts";
import { adjusted, dateLength, type Type } from "./types.ts";

/** Columns 30 to 37, laid over the type of the field that is referred to, if any. */
export function ddsType({ at, keywords }: DdsEntry, device: boolean, base?: Type): Type {
  const places = columns(at.text, 36, 37);
  const type = letterOf(columns(at.text, 35), places !== "", device, base);
  const inheritsFormat = base?.type === "L" && !keywords.has("DATFMT");
  const implied = inheritsFormat ? undefined : impliedLength(type, keywords);
  const length = implied ?? adjusted(columns(at.text, 30, 34), base?.length ?? null);
  const counted = type === null || "PSBF".includes(type);
  const decimals = counted ? adjusted(places, base ? base.decimals : 0) : 0;
  const prefix = keywords.has("VARLEN") ? 2 : device ? undefined : base?.prefix;
  return { type, length, decimals, prefix };
}

function letterOf(
  written: string,
  hasPlaces: boolean,
  device: boolean,
  base?: Type,
): string | null {
  const inherited = base ? base.type : "A";
  const letter = written || (hasPlaces && inherited === "A" ? "P" : inherited);
  if (!device || letter === null) return letter;
  // A device holds numbers zoned, and most of its letters only set the keyboard shift.
  if ("PBY".includes(letter)) return "S";
  if ("XWM".includes(letter)) return "A";
  if (!"NDI".includes(letter)) return letter;
  return hasPlaces || /[PSBF]/.test(inherited ?? "") ? "S" : inherited && "A";
}

function impliedLength(type: string | null, keywords: DdsEntry["keywords"]): number | undefined {
  if (type === "L") return dateLength(keywords.get("DATFMT"));
  if (type === "T") return 8;
  if (type === "Z") return 26;
  if (keywords.has("SFLMSGKEY")) return 4;
  return keywords.has("SFLPGMQ") ? (wholeNumber(keywords.get("SFLPGMQ")) ?? 10) : undefined;
}
