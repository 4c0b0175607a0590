import type { Declarations, Details } from "./declarations.ts";
import { parseKeywords, type Keywords } from "./keywords.ts";
import { nameCharacters, type Line } from "./lines.ts";

/** Only a literal or a calculation runs longer, and the rest of those is not needed. */
export const longestStatement = 5000;

const declarationStart = /^\s*(?:ctl-opt|dcl-(?!subf|parm)[a-z]+|end-proc)(?![^\s;])/i;
const firstWord = new RegExp(String.raw`^\s*(\*N(?![^\s])|[${nameCharacters}-]*)(.*)`, "isu");

/** Joins free-form lines into statements, and passes on those that declare something. */
export class FreeForm {
  #text = "";
  #at: Line | undefined;
  #quoted = false;

  constructor(private readonly declarations: Declarations) {}

  read(code: string, line: Line): void {
    if (/^\s*(?:\/\/|$)/.test(code)) return;
    // A semicolon that is missing, or lies past column 80, must not cost the next declaration.
    if (!this.#quoted && declarationStart.test(code)) this.finish();
    const continued = this.#text.endsWith("...");
    this.#text = continued ? this.#text.slice(0, -3) : `${this.#text} `;
    const rest = (this.#quoted ? "'" : "") + code.trim();
    let quoted = false;
    for (const { 0: token, index } of rest.matchAll(/'[^']*'?|\/\/|--|;|[^'/;-]+|./gs)) {
      if (token === "//" || (token === "--" && /^\s*exec\s+sql/i.test(this.#text))) break;
      if (token === ";") {
        this.finish();
        continue;
      }
      if (token.trim() !== "") this.#at ??= line;
      if (this.#text.length < longestStatement)
        this.#text += this.#quoted && index === 0 ? token.slice(1) : token;
      quoted = token.startsWith("'") && (token.length === 1 || !token.endsWith("'"));
    }
    this.#text = this.#text.trimEnd();
    this.#quoted = quoted && /[+-]$/.test(rest);
    if (this.#quoted) this.#text = `${this.#text.slice(0, -1)}...`;
  }

  finish(): void {
    const [text, at] = [this.#text, this.#at];
    this.#text = "";
    this.#at = undefined;
    this.#quoted = false;
    if (at) this.#statement(text, at);
  }

  #statement(text: string, at: Line): void {
    const { declarations } = this;
    const [word, rest] = splitWord(text);
    if (word === "CTL-OPT") return declarations.addControl(parseKeywords(rest), at);
    if (/^END-(?:DS|PI|PR|ENUM)$/.test(word)) return declarations.closeBlock();
    if (word === "END-PROC") return declarations.enterProcedure();
    if (word.startsWith("DCL-")) return this.#declaration(word.slice(4), rest, at);
    if (declarations.inEnumeration) this.#declaration("C", text, at);
    else if (declarations.inBlock) declarations.addMember(detailsOf(text, at));
    else if (!/^EXEC\s+SQL\s+(?:SET\s+OPTION|INCLUDE|DECLARE)/i.test(text.trim())) {
      declarations.calculate(word || "EVAL");
    }
  }

  #declaration(kind: string, text: string, at: Line): void {
    const { declarations } = this;
    const details = detailsOf(text, at);
    const { name, keywords } = details;
    if (kind === "SUBF" || kind === "PARM") declarations.addMember(details);
    else if (kind === "PROC") declarations.enterProcedure(name);
    else if (kind === "DS") declarations.openStructure(details);
    else if (kind === "PI") declarations.openList("interface", details);
    else if (kind === "PR") declarations.openList("prototype", details);
    else if (kind === "ENUM") declarations.openList("enumeration", details);
    else if (kind === "C")
      declarations.declare("constant", { name, at, keywords: constant(splitWord(text)[1]) });
    else {
      declarations.closeAll();
      if (kind === "S") declarations.declare("variable", details);
      if (kind === "F") declarations.addFile({ name, at, keywords, ...deviceOf(keywords) });
    }
    const ends = kind === "DS" ? ["END-DS", "LIKEDS", "LIKEREC"] : [`END-${kind}`, "OVERLOAD"];
    if (ends.some((keyword) => keywords.has(keyword))) declarations.closeBlock();
  }
}

function splitWord(text: string): [word: string, rest: string] {
  const [, word = "", rest = ""] = firstWord.exec(text) ?? [];
  return [word.toUpperCase(), rest];
}

function detailsOf(text: string, at: Line): Details & { keywords: Keywords } {
  const [name, rest] = splitWord(text);
  return { name, at, keywords: parseKeywords(rest) };
}

/** A named constant's value may stand with or without CONST. */
export function constant(text: string): Keywords {
  return new Map([["CONST", parseKeywords(text).get("CONST") ?? text.trim()]]);
}

/** A device with a record length is described by the program. */
function deviceOf(keywords: Keywords): { device: string; external: boolean } {
  const devices = ["WORKSTN", "PRINTER", "SEQ", "SPECIAL"];
  const device = devices.find((name) => keywords.has(name)) ?? "DISK";
  return { device, external: /^(?:\*EXT)?$/i.test(keywords.get(device) ?? "") };
}
