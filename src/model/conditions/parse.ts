import { limits } from "../limits.ts";
import { Refusal, type Message, type Problem } from "../message.ts";
import * as say from "../messages/conditions.ts";
import { isKeyword, keywords, type Keyword } from "./keywords.ts";
import { isRelationship, relationships, type RelationshipName } from "./relationships.ts";
import { splitWords, type Word } from "./words.ts";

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
}

interface PlacedWord extends Word {
  readonly line: number;
}

interface Statement {
  readonly line: number;
  readonly operation: string;
  readonly words: PlacedWord[];
}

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
    return { tests: [], lines: [], problems: [problem] };
  }
  const problems: Problem[] = [];
  const tests: Test[] = [];
  const lines = given.map(({ operation }) => ({
    operation: operations.get(operation.trim().toUpperCase()) ?? operation,
    expression: "",
  }));
  const keep = (word: PlacedWord, text: string) => {
    const line = lines[word.line];
    if (line) line.expression += (line.expression && " ") + text;
  };
  for (const statement of gatherStatements(given, problems)) {
    try {
      tests.push(readTest(statement, keep));
    } catch (thrown) {
      if (!(thrown instanceof Refusal)) throw thrown;
      problems.push(...thrown.problems);
    }
  }
  if (tests.length === 0 && problems.length === 0) {
    problems.push({ ...say.noLines(), line: 0, field: "expression" });
  }
  return { tests, lines, problems: problems.sort((a, b) => (a.line ?? 0) - (b.line ?? 0)) };
}

function gatherStatements(given: readonly ConditionLine[], problems: Problem[]): Statement[] {
  const statements: Statement[] = [];
  given.forEach((source, line) => {
    const operation = operations.get(source.operation.trim().toUpperCase());
    const words = splitWords(source.expression).map((word) => ({ ...word, line }));
    const above = statements.at(-1);
    if (operation === "" && (above || words.length === 0)) {
      const [first, second] = words;
      const fault = (message: Message) => problems.push({ ...message, line, field: "operation" });
      if (first && second && startsComparison(first, second)) fault(say.operationMissing());
      else above?.words.push(...words);
      return;
    }
    const fault = operationFault(operation, source.operation, above === undefined);
    if (fault) problems.push({ ...fault, line, field: "operation" });
    statements.push({ line, operation: operation ?? "", words });
  });
  return statements;
}

function startsComparison(first: Word, second: Word): boolean {
  return !first.quoted && isKeyword(first.text) && !second.quoted && isRelationship(second.text);
}

/** Habits from other languages. Read as values, they would make a test that is quietly wrong. */
function valueMistake(word: Word, [second, third]: readonly Word[]): Message | undefined {
  if (word.open) return say.quoteNotClosed();
  if (word.quoted) return undefined;
  if (/["()‘’“”]/.test(word.text)) return say.wrongQuotes({ value: word.text });
  const joins = /^(AND|OR)$/.test(word.text) && second && third && startsComparison(second, third);
  return joins ? say.oneComparison() : undefined;
}

function operationFault(operation: string | undefined, typed: string, first: boolean) {
  if (operation === undefined) return say.unknownOperation({ operation: typed });
  if (first) return operation === "If" ? undefined : say.mustStartWithIf();
  return operation === "If" ? say.secondIf() : undefined;
}

function readTest(statement: Statement, keep: (word: PlacedWord, text: string) => void): Test {
  const { line, operation, words } = statement;
  const last = words.at(-1);
  const fault = (message: Message, word: PlacedWord | undefined) =>
    new Refusal({
      ...message,
      field: "expression",
      line: (word ?? last)?.line ?? line,
      column: word?.start ?? (last ? last.end + 1 : 0),
    });

  const [first, second, ...rest] = words;
  if (!first) throw fault(say.keywordMissing(), first);
  const keyword = first.text;
  if (first.quoted || !isKeyword(keyword)) throw fault(say.unknownKeyword({ keyword }), first);
  if (!second) throw fault(say.relationshipMissing({ keyword }), second);
  const relationship = second.text;
  if (second.quoted || !isRelationship(relationship)) {
    throw fault(say.unknownRelationship({ relationship }), second);
  }
  keep(first, keyword);
  keep(second, relationship);

  const kind = keywords[keyword];
  const values = rest.map((word, index) => {
    const mistake = valueMistake(word, rest.slice(index + 1, index + 3));
    if (mistake) throw fault(mistake, word);
    try {
      keep(word, kind.stored(word.text));
      return kind.comparable(word.text);
    } catch (thrown) {
      throw thrown instanceof Refusal ? fault(thrown.problems[0], word) : thrown;
    }
  });

  const { takes } = relationships[relationship];
  const [low = "", high = ""] = values;
  if (takes === "one" && rest.length !== 1) throw fault(say.takesOne({ relationship }), rest[1]);
  if (takes === "two" && rest.length !== 2) throw fault(say.takesTwo({ relationship }), rest[2]);
  if (rest.length === 0) throw fault(say.takesList({ relationship }), undefined);
  if (takes === "two" && kind.compare(low, high) > 0) throw fault(say.rangeReversed(), rest[0]);

  const text = [keyword, relationship, ...rest.map((word) => kind.stored(word.text))].join(" ");
  return { line, operation, keyword, relationship, values, text };
}
