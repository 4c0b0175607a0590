import { columns, nameCharacters } from "./lines.ts";

/** `free` has no columns at all. `rpg4` is fixed form, free form in columns 8 to 80, or both. */
export type Dialect = "rpg3" | "rpg4" | "free";
export type Language = Dialect | "dds";

const operations =
  /^(?:ADD|BEGSR|CALL|CHAIN|CLEAR|COMP|DEFN|DEFINE|DIV|DO|DSPLY|ELSE|END(?:IF|DO|SR|SL)?|EVAL|EXFMT|EXSR|GOTO|(?:IF|DO[UW]|AND|OR|CA[BS])(?:EQ|NE|[LG][TE])?|KFLD|KLIST|MOVE[AL]?|MULT|PARM|PLIST|READ[CEP]?|RETRN|RETURN|SET(?:ON|OF|OFF|LL|GT)|SUB|TAG|UPDATE?|WRITE|Z-ADD)\b/;
const freeDeclaration = /^\s*(?:ctl-opt|dcl-(?:[cfs]|ds|pr|pi|proc|enum))(?=\s|;|$)/i;
const freeCalculation = /^\s*(?:\*inlr\s*=\s*(?:\*on|'1')|exsr\s+\S+|begsr\s+\S+)\s*;/i;
/** What a copy member may consist of: any fixed-form line, or free-form subfields. */
const fragment =
  /^ {5}[CDHIO] +\S|^ +\S+ +(?:(?:VAR)?CHAR|PACKED|ZONED|INT|LIKE(?:DS)?)\([^()]*\)(?: .*)?;/;
const directive = /^.{5}[ A-Z]\s*\/(?:copy|include|free|define|if)(?:\s|$)/i;

/** Extensions that say a file holds something else, and that nobody gives to RPG or DDS. */
const foreign =
  /\.(?:[cm]?[jt]sx?|json|md|html?|xml|ya?ml|py|java|cs|cpp|c|sh|mk|css|bak|orig|log|lst|pdf|png|jpe?g|gif|zip|savf|docx?|xlsx?)$|~$/i;

const extensions = [
  [/\.(?:sql)?(?:rpg|rpt)(?:3[68]?|400)?$/i, "rpg3"],
  [/\.(?:sql)?rpg\w*$/i, "rpg4"],
  [/\.(?:pf|lf|dspf|prtf|dds)(?:38)?$/i, "dds"],
] as const;

export function mayHoldSource(fileName: string): boolean {
  return !foreign.test(fileName) && !fileName.startsWith(".");
}

/** Goes by the text. The extension decides only when the text does not, as in a member of comments. */
export function recogniseLanguage(lines: readonly string[], file: string): Language | undefined {
  if (/^\s*\*\*free/i.test(lines.find((line) => line.trim() !== "") ?? "")) return "free";
  const votes = { rpg3: 0, rpg4: 0, free: 0, dds: 0, either: 0, prose: 0 };
  for (const line of beforeData(lines)) {
    const vote = voteOf(line);
    // Twenty lines of one language settle it.
    if (vote && ++votes[vote] >= 20 && vote !== "prose" && vote !== "either") break;
  }
  const { rpg3, rpg4, free, dds, either, prose } = votes;
  // Members kept off the IBM i often lack the **FREE that the compiler would want.
  if (free > 0 && rpg3 + rpg4 + dds < free * 4) return "free";
  const named = extensions.find(([form]) => form.test(file))?.[1];
  if (!named && prose > rpg3 + rpg4 + dds + either) return undefined;
  if (dds > rpg3 + rpg4 && (named === "dds" || dds * 4 > either)) return "dds";
  if (rpg3 + rpg4 > 0) return rpg3 > rpg4 ? "rpg3" : "rpg4";
  if (either > 0) return named === "rpg3" ? named : "rpg4";
  return prose > 0 ? undefined : named;
}

/** A specification, a directive or free-form code. A line far longer than a record is several run together. */
export function isStatement(line: string): boolean {
  if (line[6] === "*" || /^\s*(?:\/\/|\*\*)/.test(line)) return false;
  if (/^\s*\/(?:copy|include|define|if)\s/i.test(line)) return true;
  const isFixed =
    /^.{5}(?:[ACDEFHILOP](?:\s|$|.{2,}\s)|.{39}[A-Z]+\(| {11}[RK] \S|[ A-Z]?\s*\/[A-Z]+)/i.test(
      line,
    );
  return /;\s*(?:\/\/.*)?$|^.{0,80};/.test(line) || (isFixed && line.trimEnd().length <= 240);
}

/** Compile-time data runs from a line that starts with two asterisks, but cannot come first. */
export function beforeData(lines: readonly string[], free = false): readonly string[] {
  const marker = free
    ? /^\*\*(?:CTDATA|FTRANS|ALTSEQ)/i
    : /^\*\*(?:CTDATA|FTRANS|ALTSEQ| (?!..[A-Z ]\*)|$)/i;
  const first = lines.findIndex((line) => /^\s*[^\s*]/.test(line));
  const end = lines.findIndex((line, index) => index > first && marker.test(line));
  return end < 0 ? lines : lines.slice(0, end);
}

/** A pattern for a line from column 7 on, in which `~` is any character of a name. */
const layout = (pattern: string) =>
  new RegExp(`^.{6}(?:${pattern.replaceAll("~", `[${nameCharacters}]`)})`, "u");

/** By the letter in column 6: lines that only one language has. */
const layouts: Readonly<Record<string, readonly (readonly [RegExp, Language])[]>> = {
  H: [[layout(String.raw` *(?:NOMAIN|[A-Z]+\(.*\))`), "rpg4"]],
  F: [
    [layout(".{10}[IOUC][ PSRTF][ E][ A][ AD][EF].{13}[A-Z]{3}"), "rpg4"],
    [layout(".{8}[IOUC][ PSRTF].{2}[EF].{20}(?:DISK|WORKSTN|PRINTER|SEQ|SPECIAL)"), "rpg3"],
  ],
  E: [[layout(String.raw` {4}.{16}~.{5}[ \d]{9}\d`), "rpg3"]],
  D: [
    [
      layout(
        String.raw`.{15}[ E][ SU](?:S |C |DS|P[RI]) |.{15} {4}[ \d]{13}\d[A-Z *][ \d]{2}|.{15} {22}LIKE`,
      ),
      "rpg4",
    ],
  ],
  P: [[layout(".{15}  [BE] {10}"), "rpg4"]],
  I: [
    [
      layout(
        String.raw`.{8} {2}[ E][ ISU]DS|[ I]{2} {12}.{22}(?:[ PB][ \d]{3}\d[ \d]{3}\d[ \d]|C {9})~`,
      ),
      "rpg3",
    ],
    [layout(String.raw` {24}.{6}[ \d]{9}\d[ \d]{2}~`), "rpg4"],
  ],
  A: [
    [
      layout(
        String.raw` {10}(?:[RK] ~{1,10}(?<=.{19}) {2}|  ~.{9}(?:R {4}|[ R][ \d]{4}\d[A-Z ][ \d]{2}))`,
      ),
      "dds",
    ],
  ],
};

function voteOf(line: string): Language | "either" | "prose" | undefined {
  if (line[6] === "*" || line.length < 7) return undefined;
  if (freeDeclaration.test(line)) return /^ {6}/.test(line) ? "rpg4" : "free";
  if (directive.test(line) || freeCalculation.test(line)) return "either";
  const text = line.slice(0, 80).toUpperCase().padEnd(80);
  const form = text.charAt(5);
  if (/^\S{5} [A-Z]{2}/.test(text) && form === " " && !text.includes(";")) return "prose";
  if (form === " " && freeDeclaration.test(text.slice(6))) return "rpg4";
  if (form === "C" && text[24] === " " && operations.test(text.slice(25, 35))) return "rpg4";
  if (form === "C" && text[27] !== " " && operations.test(columns(text, 28, 32))) return "rpg3";
  const found = layouts[form === " " ? "A" : form]?.find(([pattern]) => pattern.test(text));
  if (!found && fragment.test(text)) return "either";
  return (
    found?.[1] ?? (" ACDEFHILOP".includes(form) || /^\s*\/\//.test(line) ? undefined : "prose")
  );
}
