import { basename } from "node:path";
import * as say from "../model/messages/tapes.ts";
import { suggest } from "../model/suggest.ts";
import { bytesOfPaste } from "../terminal/keys.ts";
import { isKeyWord, keyWords, readChord } from "./chords.ts";
import { TapeError } from "./fault.ts";
import type { Token } from "./lexer.ts";
import type { Line } from "./line.ts";
import { filmSettings, setters, type Settings } from "./settings.ts";
import type { Action } from "./steps.ts";

/** What a command can ask of the parser. */
export interface Reading {
  readonly settings: Settings;
  /** Warns that the command means nothing here. */
  ignore(line: Line, command: string): void;
  source(file: Token): void;
  /** The text of a file that the tape names. */
  read(file: Token): string;
}

type Command = (line: Line, reading: Reading) => Action | void;

const mostRepeats = 100_000;

const commands: Record<string, Command> = {
  Type(line, { settings }) {
    const delay = paced(line.timeAt() ?? settings.typingSpeed, settings);
    return { kind: "keys", strokes: [...readText(line)], count: 1, delay };
  },
  Copy(line, { settings }) {
    settings.clipboard = readText(line);
  },
  Paste(_line, { settings }) {
    const delay = paced(settings.typingSpeed, settings);
    return { kind: "keys", strokes: [bytesOfPaste(settings.clipboard)], count: 1, delay };
  },
  Sleep: (line, { settings }) => ({ kind: "sleep", delay: paced(line.time(), settings) }),
  Caption(line, { settings }) {
    const delay = paced(line.timeAt() ?? 0, settings);
    return { kind: "caption", text: readText(line), delay };
  },
  Hide: () => ({ kind: "visibility", hidden: true }),
  Show: () => ({ kind: "visibility", hidden: false }),
  Wait(line, { settings }) {
    const isScope = ({ value }: Token) => value === "Line" || value === "Screen";
    const scope = line.takeSymbol("+") && line.need("Line or Screen after the +", isScope).value;
    const timeout = line.timeAt() ?? settings.waitTimeout;
    if (line.next?.kind === "text") line.need("a /pattern/ between slashes", () => false);
    const pattern = line.next?.kind === "pattern" ? line.pattern() : settings.waitPattern;
    return { kind: "wait", pattern, scope: scope === "Line" ? scope : "Screen", timeout };
  },
  Screenshot(line, reading) {
    const wanted = "a file that ends in .txt or .svg";
    const file = line.need(wanted, ({ value }) => /\.(txt|svg|png)$/i.test(value)).value;
    if (/\.png$/i.test(file)) return reading.ignore(line, "Screenshot of a .png");
    return { kind: "screenshot", file, optional: !reading.settings.screenshots };
  },
  Source: (line, reading) => reading.source(line.name("the file of a tape")),
  Member(line, reading) {
    const file = line.name("the file of a source member");
    return { kind: "member", name: basename(file.value), text: reading.read(file) };
  },
  Set(line, reading) {
    const name = line.need("a setting and its value", ({ kind }) => kind === "word");
    const word = name.value;
    if (Object.hasOwn(setters, word)) return setters[word]?.(line, reading.settings);
    if (!filmSettings.includes(word)) {
      const suggestion = suggest(word, [...Object.keys(setters), ...filmSettings]);
      throw new TapeError(name, say.unknownSetting({ word, suggestion }));
    }
    line.need("a value");
    while (line.take((token) => !startsCommand(token)));
    reading.ignore(line, `Set ${word}`);
  },
  Output(line, reading) {
    line.name("a file");
    reading.ignore(line, "Output");
  },
  Require(line, reading) {
    line.name("a program");
    reading.ignore(line, "Require");
  },
  Env(line, reading) {
    line.name("a name and a value");
    line.need("a value");
    reading.ignore(line, "Env");
  },
  ScrollUp: scroll,
  ScrollDown: scroll,
};

/** Reads the command that `first` starts. */
export function readCommand(first: Token, line: Line, reading: Reading): Action | void {
  if (!startsCommand(first)) {
    const suggestion = suggest(first.value.slice(0, 40), [
      ...Object.keys(commands),
      ...keyWords,
      ...Array.from({ length: first.kind === "word" ? 24 : 0 }, (_, index) => `F${index + 1}`),
    ]);
    const word = line.written.slice(0, 40);
    throw new TapeError(first, say.unknownCommand({ word, suggestion }));
  }
  if (!isKeyWord(first.value)) return commands[first.value]?.(line, reading);
  const bytes = readChord(first.value, line);
  const chord = line.written;
  const delay = paced(line.timeAt() ?? reading.settings.typingSpeed, reading.settings);
  const count = readCount(line);
  if (bytes === undefined) return reading.ignore(line, chord);
  return { kind: "keys", strokes: [bytes], count, delay };
}

function startsCommand({ kind, value }: Token): boolean {
  return kind === "word" && (Object.hasOwn(commands, value) || isKeyWord(value));
}

function paced(time: number, { playbackSpeed }: Settings): number {
  return time / playbackSpeed;
}

function readCount(line: Line): number {
  return line.next?.kind === "number" ? line.wholeNumber(0, mostRepeats) : 1;
}

/** Several texts are joined by blanks. After a quoted one, a bare word is the next command. */
function readText(line: Line): string {
  const isBare = (token: Token) => token.kind === "word" && !startsCommand(token);
  const first = line.need("text in quotes", (token) => token.kind === "text" || isBare(token));
  const continues = (token: Token) => token.kind === "text" || (isBare(first) && isBare(token));
  const parts = [first.value];
  for (let part = line.take(continues); part; part = line.take(continues)) parts.push(part.value);
  return parts.join(" ");
}

function scroll(line: Line, reading: Reading): void {
  line.timeAt();
  readCount(line);
  reading.ignore(line, line.command);
}
