import { Refusal } from "../model/message.ts";
import * as say from "../model/messages/screens.ts";
import { hasTerminal, Tty } from "../terminal/tty.ts";
import type { Context } from "./context.ts";

export function requireTerminal(): void {
  if (!hasTerminal()) throw new Refusal(say.noTerminal());
}

/** Runs the screens on this process's terminal, and ends the process when they end. */
export async function runScreens(context: Context, start?: string): Promise<never> {
  requireTerminal();
  const { environment, options } = context;
  // Taken before Ink loads, so that keys typed meanwhile are kept and not echoed.
  const terminal = new Tty();
  let code: number;
  try {
    const { startSession } = await import("../../screens/session.ts");
    code = await startSession(terminal, environment, { ...options, start }).ended;
  } finally {
    terminal.release();
  }
  context.close();
  // A called program may have left a timer running, which must not hold the operator here.
  process.exit(code);
}
