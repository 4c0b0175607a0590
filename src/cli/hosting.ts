import type { Following } from "../fleet/follow.ts";
import { targetMissing } from "../model/messages/fleet.ts";
import * as say from "../model/messages/runtime.ts";
import { loginName } from "../records/operator.ts";
import { Runtime } from "../runtime/runtime.ts";
import type { Session } from "../runtime/session.ts";
import type { GivenKeywords } from "../runtime/sign-on.ts";
import { UsageError, type FlagValues } from "./command.ts";
import type { Context } from "./context.ts";
import { tell } from "./output.ts";
import { endOnSignals } from "./stopping.ts";

/** Runs `work` with the command as a host, and ends all that it started. */
export async function asHost<T>(
  context: Context,
  work: (runtime: Runtime) => T | Promise<T>,
  following?: Following,
): Promise<T> {
  const fleet = following && (await import("../fleet/follow.ts"));
  const runtime =
    (await fleet?.startFollowing(following ?? {}, { report: tell })) ??
    new Runtime(context.place, { report: tell });
  endOnSignals(() => fleet?.sendLastReports());
  try {
    return await work(runtime);
  } finally {
    // A promise that nobody awaited is found out only now, and belongs in the log.
    await new Promise(setImmediate);
    await runtime.close();
  }
}

export const followFlags = {
  from: { value: "TARGET", help: "Follow a postgres:// address or a snapshot file (P98X_FROM)" },
  key: { value: "KEY", help: "The public key that it must be signed with (P98X_KEY)" },
  fallback: { value: "FILE", help: "A snapshot to start with if TARGET is down (P98X_FALLBACK)" },
} as const;

/** What the flags or P98X_FROM say to follow. Nothing means the environment on this machine. */
export function followingOf(context: Context, flags: FlagValues<typeof followFlags>) {
  const { key, fallback } = flags;
  const from = flags.from ?? ((!context.options.remote && process.env.P98X_FROM) || undefined);
  if (from !== undefined) return { from, key, fallback };
  if (key !== undefined || fallback !== undefined) throw new UsageError(targetMissing());
  return undefined;
}

/** A local command is a trusted host, and may sign anyone on. Over SSH, the key decides. */
export function signOnFor(
  context: Context,
  runtime: Runtime,
  asked: { user?: string; role?: string; values?: GivenKeywords } = {},
): Session {
  const { remote, readOnly } = context.options;
  const own = remote ? context.operator : context.options;
  const user = asked.user || own.user || runtime.setup.general.settings.DEFAULT_USER || loginName();
  const role = asked.role ?? (asked.user ? undefined : own.role);
  return runtime.signOn({ user, role, values: asked.values, remote, readOnly });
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
