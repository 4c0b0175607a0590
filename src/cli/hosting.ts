import { constants } from "node:os";
import * as say from "../model/messages/runtime.ts";
import { loginName } from "../records/operator.ts";
import { Runtime } from "../runtime/runtime.ts";
import type { Session } from "../runtime/session.ts";
import type { GivenKeywords } from "../runtime/sign-on.ts";
import { exit } from "../terminal/own.ts";
import { UsageError } from "./command.ts";
import type { Context } from "./context.ts";
import { tell } from "./output.ts";

/** Runs `work` with the command as a host, and ends all that it started. */
export async function asHost<T>(
  context: Context,
  work: (runtime: Runtime) => T | Promise<T>,
): Promise<T> {
  const runtime = new Runtime(context.place, { report: tell });
  // Exiting, unlike dying of the signal, writes the call log and ends called processes.
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"] as const) {
    process.once(signal, () => exit(128 + constants.signals[signal]));
  }
  try {
    return await work(runtime);
  } finally {
    // A promise that nobody awaited is found out only now, and belongs in the log.
    await new Promise(setImmediate);
    await runtime.close();
  }
}

/** A local command is a trusted host, and may sign anyone on. Over SSH, the key decides. */
export function signOnFor(
  context: Context,
  runtime: Runtime,
  asked: { user?: string; role?: string; values?: GivenKeywords; date?: string } = {},
): Session {
  const { remote } = context.options;
  const own = remote ? context.operator : context.options;
  const user = asked.user || own.user || runtime.setup.general.settings.DEFAULT_USER || loginName();
  const role = asked.role ?? (asked.user ? undefined : own.role);
  return runtime.signOn({ user, role, values: asked.values, date: asked.date, remote });
}

/** The two halves of `--set NAME=VALUE`. */
export function readAssignment(text: string): [name: string, value: string] {
  const equals = text.indexOf("=");
  if (equals < 1) throw new UsageError(say.badAssignment({ text }));
  return [text.slice(0, equals), text.slice(equals + 1)];
}

export const setFlag = {
  value: "NAME=VALUE",
  repeats: true,
  help: "Give a variable a value",
} as const;
