import type { Session } from "../launcher/session.ts";
import { Refusal } from "../model/message.ts";
import * as say from "../model/messages/screens.ts";
import { recorded } from "../model/messages/tapes.ts";
import type { SignOn } from "../tape/steps.ts";
import { exit } from "../terminal/own.ts";
import { hasTerminal, isEnding, onEnding, Tty } from "../terminal/tty.ts";
import type { Context } from "./context.ts";
import { tell } from "./output.ts";

export function requireTerminal(): void {
  if (!hasTerminal()) throw new Refusal(say.noTerminal());
}

export const recordFlag = { value: "FILE", help: "Write what you type as a tape" } as const;

/**
 * Runs the screens on this process's terminal, and ends the process when they end.
 * `record` is the file of a tape to write.
 */
export async function runScreens(
  context: Context,
  start?: string,
  record?: string,
): Promise<never> {
  requireTerminal();
  const { environment, options } = context;
  // A page reads few rows, and the driver's 16 MB cache would fill up in every operator's process.
  environment.store.run("PRAGMA cache_size = -1000");
  // Taken before Ink loads, so that keys typed meanwhile are kept and not echoed.
  const terminal = new Tty();
  let code: number;
  try {
    const { startSession } = await import("../launcher/session.ts");
    const begin = () => {
      const session = startSession(terminal, environment, { ...options, start });
      onEnding(session.interrupt);
      void session.stack.idle().then(keepHeapSmall);
      return session;
    };
    if (record === undefined) code = await begin().ended;
    else code = await recording(record, { ...options, start }, begin);
  } finally {
    terminal.release();
  }
  if (record !== undefined) tell(recorded({ file: record }));
  // Whoever ended it may be moving the folder, so its files are left as they are.
  if (!isEnding()) context.close();
  // A called program may have left a timer running, which must not hold the operator here.
  exit(code);
}

/** A server has a process for each operator. Set any earlier, the flags would slow the first screen. */
async function keepHeapSmall(): Promise<void> {
  (await import("node:v8")).setFlagsFromString("--optimize-for-size --semi-space-growth-factor=1");
}

async function recording(file: string, signOn: SignOn, begin: () => Session): Promise<number> {
  const { Recorder } = await import("../tape/recorder.ts");
  const recorder = new Recorder(file, signOn);
  process.on("exit", () => recorder.flush());
  const { stack, ended } = begin();
  stack.onKey = (key) => recorder.note(key, stack.size);
  const code = await ended;
  recorder.end(stack.size);
  return code;
}
