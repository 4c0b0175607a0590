// A named condition is the smallest kind of rule: a keyword on the left, and only words on the right.
import { limits } from "../limits.ts";
import { Refusal, type Message, type Problem } from "../message.ts";
import * as say from "../messages/conditions.ts";
import { builtInWidths } from "../rules/built-in.ts";
import {
  countFault,
  doubtAboutWord,
  parsePlainValue,
  parseValues,
  type PlainValue,
} from "../rules/parse-comparison.ts";
import { groupedHere } from "../rules/parse-expression.ts";
import { Passage } from "../rules/passage.ts";
import { faultAt, Reader } from "../rules/reader.ts";
import { isKeyword, keywords, type Keyword } from "./keywords.ts";
import { isRelationship, relationships, type RelationshipName } from "./relationships.ts";
import { splitWords } from "./words.ts";

export type ConditionLine = { operation: string; expression: string };

/** One comparison, from a line and any lines that continue it. */
export interface Test {
  /** Index of its first line. */
  readonly line: number;
  readonly operation: string;
  readonly keyword: Keyword;
  readonly relationship: RelationshipName;
  /** In comparable form. */
  readonly values: readonly string[];
  /** The whole comparison as it is stored, on one line. */
  readonly text: string;
}

export interface ParsedCondition {
  readonly tests: readonly Test[];
  /** The lines as they are stored. */
  readonly lines: ConditionLine[];
  /** Every fault, with its line, field and column. */
  readonly problems: readonly Problem[];
  /** Values that are stored as they stand, but are unlikely to mean what was typed. */
  readonly warnings: readonly Problem[];
}

interface Statement {
  readonly operation: string;
  readonly passage: Passage;
}

/** Its text is in upper case, unless it was quoted. */
type Word = PlainValue;

const operations = new Map([
  ["IF", "If"],
  ["AND", "And"],
  ["OR", "Or"],
  ["", ""],
]);

/** Splits `If ULCTR EQ 'AR'` into its operation and its expression. */
export function splitLine(text: string): ConditionLine {
  const [lead = "", operation = ""] = /^\s*(if|and|or)(?=\s|$)\s*/i.exec(text) ?? [];
  return { operation, expression: text.slice(lead.length) };
}

export function parseCondition(given: readonly ConditionLine[]): ParsedCondition {
  if (given.length > limits.conditionLines) {
    const problem = say.tooManyLines({ limit: limits.conditionLines });
    return { tests: [], lines: [], problems: [problem], warnings: [] };
  }
  const [problems, warnings, tests]: [Problem[], Problem[], Test[]] = [[], [], []];
  const lines = given.map(({ operation }) => ({
    operation: operations.get(operation.trim().toUpperCase()) ?? operation,
    expression: "",
  }));
  for (const statement of gatherStatements(given, problems)) {
    const { passage } = statement;
    const keep = (word: Word, text: string) => {
      const line = lines[passage.lineAt(word.start)];
      if (line) line.expression += (line.expression && " ") + text;
    };
    try {
      tests.push(readTest(statement, keep, warnings));
    } catch (thrown) {
      if (!(thrown instanceof Refusal)) throw thrown;
      problems.push(passage.place(thrown.problems[0], thrown.problems[0].column ?? 0));
    }
  }
  if (tests.length === 0 && problems.length === 0) {
    problems.push({ ...say.noLines(), line: 0, field: "expression" });
  }
  return {
    tests,
    lines,
    warnings,
    problems: problems.sort((a, b) => (a.line ?? 0) - (b.line ?? 0)),
  };
}

function gatherStatements(given: readonly ConditionLine[], problems: Problem[]): Statement[] {
  const statements: Statement[] = [];
  given.forEach(({ operation: typed, expression }, line) => {
    const operation = operations.get(typed.trim().toUpperCase());
    const above = statements.at(-1);
    const mark = (message: Message) => problems.push({ ...message, line, field: "operation" });
    if (operation === "" && expression.trim() === "") return;
    if (operation === "" && above) {
      const [first, second] = splitWords(expression).map(({ text, quoted }) =>
        quoted ? "" : text,
      );
      if (startsComparison(first, second)) mark(say.operationMissing());
      else above.passage.add(line, expression);
      return;
    }
    const fault = operationFault(operation, typed, above === undefined);
    if (fault) mark(fault);
    statements.push({ operation: operation ?? "", passage: new Passage(line, expression) });
  });
  return statements;
}

const startsComparison = (first = "", second = "") => isKeyword(first) && isRelationship(second);

const bare = (word: Word | undefined) => (word?.kind === "word" ? word.text : "");

/** Habits from other languages. Read as values, they would make a test that is quietly wrong. */
function valueMistake(word: Word, [second, third]: readonly Word[]): Message | undefined {
  if (/["()‘’“”]/.test(bare(word))) return say.wrongQuotes({ value: word.text });
  const joins = /^(AND|OR)$/.test(bare(word)) && startsComparison(bare(second), bare(third));
  return joins ? say.oneComparison() : undefined;
}

/** *BLANKS and *ZEROS are stored as what they stand for. In quotes they are only text. */
function textOf(word: Word, keyword: Keyword): string {
  if (keyword === "DATE" || !/^\*(BLANK|ZERO)S?$/.test(bare(word))) return word.text;
  return word.text.startsWith("*B") ? "" : "0".repeat(builtInWidths[keyword] ?? 1);
}

function operationFault(operation: string | undefined, typed: string, first: boolean) {
  if (operation === undefined) return say.unknownOperation({ operation: typed });
  if (first) return operation === "If" ? undefined : say.mustStartWithIf();
  return operation === "If" ? say.secondIf() : undefined;
}

function readWords(passage: Passage, warnings: Problem[]): Word[] {
  const reader = new Reader(passage.text);
  let warnedUpTo = 0;
  return parseValues(reader, () => {
    const word = parsePlainValue(reader) as Word;
    const grouped = groupedHere(reader);
    if (grouped && grouped.start >= warnedUpTo) {
      warnings.push(passage.place(say.severalValues({ value: grouped.text }), grouped.start));
      warnedUpTo = grouped.end;
    }
    const doubt = doubtAboutWord(word);
    if (doubt) warnings.push(passage.place(doubt, word.start));
    return word.kind === "word" ? { ...word, text: word.text.toUpperCase() } : word;
  });
}

function readTest(
  { operation, passage }: Statement,
  keep: (word: Word, text: string) => void,
  warnings: Problem[],
): Test {
  const words = readWords(passage, warnings);
  const last = words.at(-1);
  const fault = (message: Message, word: Word | undefined) =>
    faultAt(message, word ?? { start: last ? last.end + 1 : 0 });

  const [first, second, ...rest] = words;
  if (!first) throw fault(say.keywordMissing(), first);
  const [keyword, relationship] = [bare(first), bare(second)];
  if (!isKeyword(keyword)) throw fault(say.unknownKeyword({ keyword: first.text }), first);
  if (!second) throw fault(say.relationshipMissing({ keyword }), second);
  if (!isRelationship(relationship))
    throw fault(say.unknownRelationship({ relationship: second.text }), second);
  keep(first, keyword);
  keep(second, relationship);

  const kind = keywords[keyword];
  const stored: string[] = [];
  const values = rest.map((word, index) => {
    const mistake = valueMistake(word, rest.slice(index + 1, index + 3));
    if (mistake) throw fault(mistake, word);
    try {
      const text = textOf(word, keyword);
      stored.push(kind.stored(text));
      keep(word, kind.stored(text));
      return kind.comparable(text);
    } catch (thrown) {
      throw thrown instanceof Refusal ? fault(thrown.problems[0], word) : thrown;
    }
  });

  const miscounted = countFault(relationship, rest.length);
  if (miscounted) throw fault(miscounted.message, rest[miscounted.index]);
  const [low = "", high = ""] = values;
  if (relationships[relationship].takes === "two" && kind.compare(low, high) > 0)
    throw fault(say.rangeReversed(), rest[0]);
  const text = [keyword, relationship, ...stored].join(" ");
  return { line: passage.line, operation, keyword, relationship, values, text };
}
