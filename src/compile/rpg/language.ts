import { columns } from "./lines.ts";

/** `free` has no columns at all. `rpg4` is fixed form, free form in columns 8 to 80, or both. */
export type Dialect = "rpg3" | "rpg4" | "free";
export type Language = Dialect | "dds";

const operations =
  /^(?:ADD|BEGSR|CALL|CHAIN|CLEAR|COMP|DEFN|DEFINE|DIV|DO|DSPLY|ELSE|END(?:IF|DO|SR|SL)?|EVAL|EXFMT|EXSR|GOTO|(?:IF|DO[UW]|AND|OR|CA[BS])(?:EQ|NE|[LG][TE])?|KFLD|KLIST|MOVE[AL]?|MULT|PARM|PLIST|READ[CEP]?|RETRN|RETURN|SET(?:ON|OF|OFF|LL|GT)|SUB|TAG|UPDATE?|WRITE|Z-ADD)\b/;
const freeDeclaration = /^\s*(?:ctl-opt|dcl-(?:[cfs]|ds|pr|pi|proc|enum))(?=\s|;|$)/i;
const freeCalculation = /^\s*(?:\*inlr\s*=\s*(?:\*on|'1')|exsr\s+\S+|exec\s+sql\s.*)\s*;/i;
const directive = /^.{5}[ A-Z]\s*\/(?:copy|include|free|define|if)(?:\s|$)/i;

/** Extensions that say a file holds something else, and that nobody gives to RPG or DDS. */
const foreign =
  /\.(?:[cm]?[jt]sx?|json|md|html?|xml|ya?ml|py|java|cs|cpp|c|sh|mk|css|cl|clp|clle|cmd|cbl|cblle|sqlcblle|pnlgrp|bak|orig|log|lst|pdf|png|jpe?g|gif|zip|savf|docx?|xlsx?)$|~$/i;

export function mayHoldSource(fileName: string): boolean {
  return !foreign.test(fileName) && !fileName.startsWith(".");
}

/** Goes by the text. The extension decides only when the text does not, as in a member of comments. */
export function recogniseLanguage(lines: readonly string[], file: string): Language | undefined {
  if (/^\s*\*\*free/i.test(lines.find((line) => line.trim() !== "") ?? "")) return "free";
  const votes = { rpg3: 0, rpg4: 0, free: 0, dds: 0, either: 0 };
  for (const line of lines) {
    if (startsData(line)) break;
    const vote = voteOf(line);
    if (vote) votes[vote]++;
  }
  const { rpg3, rpg4, free, dds, either } = votes;
  if (dds > rpg3 + rpg4 + free + either) return "dds";
  // Members kept off the IBM i often lack the **FREE that the compiler would want.
  if (free > 0 && rpg3 + rpg4 < free) return "free";
  if (rpg3 + rpg4 > 0) return rpg3 > rpg4 ? "rpg3" : "rpg4";
  if (/\.(?:sql)?(?:rpg|rpt)(?:3[68]?|400)?$/i.test(file)) return "rpg3";
  if (either > 0 || /\.(?:sql)?rpg\w*$/i.test(file)) return "rpg4";
  return /\.(?:pf|lf|dspf|prtf|dds)(?:38)?$/i.test(file) ? "dds" : undefined;
}

/** Compile-time data runs from such a line to the end of the member. */
export function startsData(line: string): boolean {
  return /^\*\*(?:CTDATA|FTRANS|ALTSEQ| (?!...[A-Z ]\*)|$)/i.test(line);
}

function voteOf(line: string): Language | "either" | undefined {
  if (freeDeclaration.test(line)) return /^ {6}/.test(line) ? "rpg4" : "free";
  if (line[6] === "*") return undefined;
  if (directive.test(line) || freeCalculation.test(line)) return "either";
  if (freeDeclaration.test(line.slice(6)) && line[5] === " ") return "rpg4";
  const text = line.slice(0, 80).toUpperCase().padEnd(80);
  switch (text[5]) {
    case "C":
      if (text[24] === " " && operations.test(text.slice(25, 35))) return "rpg4";
      return operations.test(columns(text, 28, 32)) && text[27] !== " " ? "rpg3" : undefined;
    case "D":
    case "P":
      return /^.{21}[ E][ SU](?:S |C |DS|P[RI]|[BE] )|^.{21} {4}[ \d]{13}\d[A-Z *][ \d]{2}/.test(
        text,
      )
        ? "rpg4"
        : undefined;
    case "F":
      if (/^.{16}[IOUC][ PSRTF][ E][ A][ AD][EF].{13}[A-Z]{3}/.test(text)) return "rpg4";
      return /^.{14}[IOUC].{3}[EF ].{20}[A-Z]{3}/.test(text) ? "rpg3" : undefined;
    case "E":
      return /^.{6} {4}.{16}\S.{5}[ \d]{9}\d/.test(text) ? "rpg3" : undefined;
    case "I":
      if (/^.{18}DS|^.{6} .{35}[ PB][ \d]{3}\d[ \d]{3}\d[ \d]\S|^.{42}C {9}\S/.test(text))
        return "rpg3";
      return /^.{6} {24}.{6}[ \d]{9}\d[ \d]{2}\S/.test(text) ? "rpg4" : undefined;
    case "H":
      return /^.{6}\s*(?:NOMAIN|[A-Z]+\(.*\))/.test(text) ? "rpg4" : undefined;
    case "A":
    case " ":
      return /^.{6} {10}(?:[RK] \S+ {2}|  \S.{9}(?:R {4}|[ R][ \d]{4}\d[A-Z ][ \d]{2}))/.test(text)
        ? "dds"
        : undefined;
    default:
      return undefined;
  }
}
