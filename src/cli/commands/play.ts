import { resolve } from "node:path";
import { formatDate, parseDate } from "../../model/date.ts";
import { inFile } from "../../model/file-problem.ts";
import { Refusal } from "../../model/message.ts";
import * as say from "../../model/messages/tapes.ts";
import { fileKind, fileRecord } from "../../records/kinds/file.ts";
import { signOnOperator, type Operator } from "../../records/operator.ts";
import { add } from "../../records/records.ts";
import { openEnvironment } from "../../store/environment.ts";
import { readUserText } from "../../store/user-file.ts";
import { Cast } from "../../tape/cast.ts";
import { describeFault, type Fault } from "../../tape/fault.ts";
import { parseTape, type Tape } from "../../tape/parser.ts";
import { Player } from "../../tape/player.ts";
import { Projector } from "../../tape/projector.ts";
import { largestSize, type Step } from "../../tape/steps.ts";
import { textOf } from "../../tape/view.ts";
import { keyMeanings } from "../../terminal/key-meanings.ts";
import { exit, writeError } from "../../terminal/own.ts";
import { exitOnSignals, hasTerminal, Tty } from "../../terminal/tty.ts";
import { defineCommand, UsageError } from "../command.ts";
import { tell } from "../output.ts";
import { placeToPlay } from "../play-place.ts";
import { stream } from "../stream.ts";

export default defineCommand({
  flags: {
    output: { value: "FILE", repeats: true, help: "Write an animated .svg or .gif" },
    cast: { value: "FILE", help: "Also write an asciicast v2 recording" },
    scratch: { help: "Play on a throw-away copy of the environment" },
    date: { value: "D", help: "Fix the clock, as 2011/04/25 or '2011/04/25 09:41'" },
    screenshots: { value: "DIR", help: "Where screenshots go (default: the current folder)" },
  },
  details: [
    "On a terminal it plays at human speed: Space pauses, Enter steps and Q quits.",
    "Without one, or with --output, it runs at full speed. It prints the last screen.",
  ].join("\n"),
  async run([file = ""], flags, { options }) {
    const outputs = [...new Set(flags.output.map((name) => resolve(name)))];
    const unknown = flags.output.find((name) => !/\.(svg|gif)$/i.test(name));
    if (unknown !== undefined) throw new UsageError(say.unknownFormat({ file: unknown }));
    // An animation must not differ by the minute at which it was made. Real records keep real times.
    const date =
      flags.date ?? (outputs.length > 0 && flags.scratch ? formatDate(new Date()) : undefined);
    const now = date === undefined ? undefined : fixedClock(date);
    const { steps, environment: fallback } = readTape(file);
    const watched = hasTerminal() && outputs.length === 0;
    if (watched) requireRoom(steps);
    exitOnSignals();
    const filming = outputs.length > 0 ? await openFilms(outputs, steps) : undefined;
    const place = await placeToPlay(options, { fallback, scratch: flags.scratch, now });
    const environment = openEnvironment(place, { now });
    const cast = flags.cast === undefined ? undefined : new Cast(flags.cast, steps);

    const terminal = watched ? new Tty() : undefined;
    const projector = terminal && new Projector(terminal);
    const { startSession } = await import("../../launcher/session.ts");
    const player = new Player(steps, {
      start: (on, signOn) =>
        startSession(on, environment, { ...options, keys: keyMeanings.first, ...signOn }),
      addMember: (name, text, signOn) =>
        addMember(signOnOperator(environment, { ...options, ...signOn }), name, text),
      projector,
      reels: [...(cast ? [cast] : []), ...(filming?.films ?? [])],
      screenshots: flags.screenshots,
    });
    let code: number | void;
    try {
      code = await Promise.race([player.play(), ...(projector ? [projector.quit] : [])]);
    } finally {
      terminal?.release();
      await player.stop();
      cast?.end(player.time);
      environment.store.close();
    }

    const screen = player.screen ? textOf(player.screen.grid) : "";
    const failed = report(player.faults) > 0;
    if (!failed) filming?.finish();
    if (failed) await new Promise((written) => writeError(screen, written));
    else await stream([screen]);
    // A called program may have left a timer running.
    exit(failed ? 1 : (code ?? 0));
  },
});

/** The fonts and the encoders load only here. */
async function openFilms(files: readonly string[], steps: readonly Step[]) {
  const { Film } = await import("../../tape/film/film.ts");
  const fonts = new (await import("../../tape/film/fonts.ts")).Fonts();
  const films = await Promise.all(files.map((file) => Film.open(file, steps, fonts)));
  const finish = () => {
    for (const film of films) film.finish();
    const characters = [...fonts.missing].slice(0, 10).join(" ");
    if (characters) tell(say.notInFonts({ characters }));
  };
  return { films, finish };
}

function readTape(file: string): Tape {
  const read = (path: string) => {
    const { text, guessed } = readUserText(path);
    if (guessed) tell(inFile(path, guessed.line, guessed));
    return text;
  };
  const tape = parseTape(file, read(file), read);
  const errors = report(tape.faults);
  if (errors > 0) throw new Refusal(say.notPlayed({ file, errors }));
  return tape;
}

/** Tells the faults, and gives the number of errors among them. */
function report(faults: readonly Fault[]): number {
  writeError(faults.map((fault) => `${describeFault(fault).join("\n")}\n`).join(""));
  return faults.filter(({ fault }) => fault.severity === "error").length;
}

/** One that is there already is left as it is: its owner may have changed it. */
function addMember(operator: Operator, name: string, text: string): void {
  const member = fileRecord(`source/CUSTOM/JDESRC/${name}`, Buffer.from(text), false);
  if (!fileKind.read(operator.store, member)) add(operator, fileKind, member);
}

function requireRoom(steps: readonly Step[]): void {
  const needed = largestSize(steps);
  const { columns, rows } = process.stdout;
  // A terminal that does not know its size says 0.
  if ((columns || Infinity) < needed.columns || (rows || Infinity) < needed.rows) {
    throw new Refusal(say.terminalTooSmall(needed));
  }
}

/** In local time, so that the screens show the same date and time in every time zone. */
function fixedClock(value: string): () => Date {
  const form = /^(\S+?)(?:[ T]([01]?\d|2[0-3]):([0-5]\d)(?::([0-5]\d))?)?$/;
  const [, day = "", hour = "9", minute = "00", second = "00"] = form.exec(value.trim()) ?? [];
  const date = parseDate(day)?.replaceAll("/", "-");
  if (!date) throw new UsageError(say.badDate({ value }));
  return () => new Date(`${date}T${hour.padStart(2, "0")}:${minute}:${second}`);
}
