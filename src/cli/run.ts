import { Refusal, reasonOf } from "../model/message.ts";
import { workingFolderGone } from "../model/messages/calling.ts";
import * as say from "../model/messages/commands.ts";
import { packageVersion } from "../store/package-files.ts";
import { writeError } from "../terminal/own.ts";
import { UsageError } from "./command.ts";
import { Context, type ContextOptions } from "./context.ts";
import { print, tell } from "./output.ts";
import type { Invocation } from "./parse.ts";
import { sourceFrames } from "./stack.ts";

/** Runs a command and gives its exit code. `fixed` overrides the common flags. */
export async function runCommand(
  invocation: Invocation,
  fixed: ContextOptions = {},
): Promise<number> {
  const { name, command, input, flags } = invocation;
  if (flags.help || flags.version) {
    const { usageOf } = await import("./usage.ts");
    print(...(flags.help ? usageOf(name, command) : [packageVersion()]));
    return 0;
  }
  const { home, env, user, role, readOnly } = flags;
  const context = new Context({ home, env, user, role, readOnly, ...fixed });
  try {
    return (await command.run(input, flags, context)) ?? 0;
  } finally {
    context.close();
  }
}

/** Tells what went wrong, and gives the exit code for it. */
export function reportFailure(thrown: unknown): number {
  if (thrown instanceof Refusal) {
    for (const problem of thrown.problems) tell(problem);
    if ("frames" in thrown && typeof thrown.frames === "string" && thrown.frames)
      writeError(`${thrown.frames.replace(/^/gm, "    ")}\n`);
  } else if (thrown instanceof Error && "syscall" in thrown && thrown.syscall === "uv_cwd") {
    tell(workingFolderGone());
  } else {
    tell(say.unexpected({ reason: reasonOf(thrown) }));
    for (const frame of sourceFrames(thrown)) process.stderr.write(`${frame}\n`);
  }
  return thrown instanceof UsageError ? 2 : 1;
}
