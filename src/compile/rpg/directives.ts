import { limits } from "../../model/limits.ts";
import * as say from "../../model/messages/rpg.ts";
import { memberName } from "../member-name.ts";
import { beforeData, type Dialect } from "./language.ts";
import type { Line } from "./lines.ts";
import type { CopyOperand, Reading } from "./reading.ts";
import type { Source } from "./sources.ts";

/** Members that include each other more than once can multiply without any cycle. */
const mostCopiedLines = 1_000_000;

const words =
  "COPY|INCLUDE|DEFINE|UNDEFINE|IF|ELSEIF|ELSE|ENDIF|EOF|FREE|END-FREE|TITLE|EJECT|SPACE|SET|RESTORE|CHARCOUNT";
const directive = new RegExp(String.raw`^\s*/(${words})(?![^\s'"/])(.*)`, "is");
const sqlInclude = /^\s*\/?EXEC\s+SQL\s+INCLUDE\s+(?!SQL[CD]A\b)([^\s;]+)/i;

interface Branch {
  active: boolean;
  /** No later branch of this /IF can be active. */
  settled: boolean;
  readonly at: Line;
}

/** Follows /COPY and /IF as the compiler does, and hands on the lines that would be compiled. */
export class Directives {
  readonly copies = new Set<string>();
  readonly #defined = new Set(["*ILERPG", "*CRTBNDRPG"]);
  readonly #open: { file: string; defined: string }[] = [];
  #copiedLines = 0;

  constructor(
    private readonly reading: Reading,
    private readonly take: (line: Line, dialect: Dialect) => void,
  ) {}

  read({ file, lines, language }: Source): void {
    const dialect = language === "free" || language === "rpg3" ? language : "rpg4";
    const branches: Branch[] = [];
    this.#open.push({ file, defined: this.#state() });
    for (const [index, whole] of beforeData(lines, dialect === "free").entries()) {
      if (dialect === "free" ? /^\s*\*\*free|^\*\*/i.test(whole) : whole[6] === "*") continue;
      const text = dialect === "free" ? whole : whole.slice(0, dialect === "rpg3" ? 74 : 80);
      const line = { file, line: index + 1, text };
      // A path may run past column 80, and a directive may be indented too little.
      const code = dialect === "free" || /^ *\/\w/.test(whole) ? whole : whole.slice(6);
      const [, word = "", operand = ""] = (code.includes("/") && directive.exec(code)) || [];
      const name = word.toUpperCase();
      if (this.#branch(name, operand, branches, line) || branches.at(-1)?.active === false)
        continue;
      if (name === "EOF") return void this.#open.pop();
      if (name) this.#obey(name, operand.trim(), line);
      else this.take(line, dialect);
      const included = sqlInclude.exec(code)?.[1];
      if (included) this.#copy(included, line);
    }
    for (const { at } of branches) this.reading.warn(say.endIfMissing({ line: at.line }), at);
    this.#open.pop();
  }

  /** Says whether the directive was one of /IF's family. */
  #branch(name: string, operand: string, branches: Branch[], at: Line): boolean {
    if (!/^(?:IF|ELSEIF|ELSE|ENDIF)$/.test(name)) return false;
    if (name === "IF") {
      branches.push({ active: false, settled: branches.at(-1)?.active === false, at });
    }
    const branch = name === "ENDIF" ? branches.pop() : branches.at(-1);
    if (!branch) this.reading.warn(say.ifMissing({ directive: name, line: at.line }), at);
    else if (name !== "ENDIF") {
      branch.active = !branch.settled && (name === "ELSE" || this.#holds(operand));
      branch.settled ||= branch.active;
    }
    return true;
  }

  /** The newest release is assumed, so every *VxRyMz is defined. */
  #holds(condition: string): boolean {
    const [, not, name = ""] =
      /^(NOT\s+)?DEFINED\s*\(([^)]*)/.exec(condition.trim().toUpperCase()) ?? [];
    return (this.#defined.has(name.trim()) || /^\s*\*V\dR\dM\d/.test(name)) !== Boolean(not);
  }

  #obey(name: string, operand: string, line: Line): void {
    const [condition = ""] = operand.toUpperCase().split(/\s/, 1);
    if (name === "DEFINE") this.#defined.add(condition);
    if (name === "UNDEFINE") this.#defined.delete(condition);
    if (name === "COPY" || name === "INCLUDE") this.#copy(operand, line);
  }

  #copy(text: string, line: Line): void {
    const { reading } = this;
    const operand = parseCopyOperand(text);
    const { member } = operand;
    if (member === "") return reading.warn(say.copyUnnamed({ line: line.line }), line);
    this.copies.add(member);
    const source = reading.findCopy(operand, line);
    if (!source) return reading.warn(say.copyMissing({ member }), line, member);
    // A member may include itself when a /DEFINE makes it read differently the second time.
    const defined = this.#state();
    const again = this.#open.findIndex(
      (open) => open.file === source.file && open.defined === defined,
    );
    if (again >= 0) {
      const chain = [...this.#open.slice(again), source].map(({ file }) => memberName(file));
      return reading.warn(say.copyCycle({ chain: chain.join(" > ") }), line, member);
    }
    if (this.#open.length > limits.copyNesting) {
      return reading.warn(say.copyTooDeep({ member, limit: limits.copyNesting }), line, member);
    }
    // Finding a member costs as much as reading many lines.
    this.#copiedLines += source.lines.length + 500;
    if (this.#copiedLines <= mostCopiedLines) this.read(source);
    else reading.warn(say.copiesTooLong({ limit: mostCopiedLines }), line, member);
  }

  #state(): string {
    return [...this.#defined].sort().join(" ");
  }
}

/** MEMBER, FILE,MEMBER, LIBRARY/FILE,MEMBER, FILE.LIBRARY,MEMBER, or a path with or without quotes. */
function parseCopyOperand(text: string): CopyOperand {
  const [, single, double, bare] =
    /^(?:'([^']*)|"([^"]*)|([^\s,;]*(?:, ?[^\s;]+)?))/.exec(text) ?? [];
  const operand = (single ?? double ?? bare ?? "").replaceAll("\\", "/").trim();
  const parts = operand.toUpperCase().split(/[/,]/);
  const last = parts.pop() ?? "";
  // A member's name may hold a point, but a file's has an extension after it.
  const member = operand.includes(",")
    ? last.trim().replace(/\.(?:\w*RPG\w*|MBR|TXT|INC|CPY)$/, "")
    : memberName(last);
  const folders = parts.map((part) => part.replace(/\..*/s, ""));
  return operand.includes(",") ? { member, folders } : { member, folders, path: operand };
}
