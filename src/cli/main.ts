import { parseCommandLine } from "./parse.ts";
import { reportFailure, runCommand } from "./run.ts";

/** By then, a command that goes on running has drawn its first screen or given its first reply. */
const startedMilliseconds = 100;

/** The p98x command. `keepCode` is the loader's: it makes the next start of the same work quicker. */
export async function main(keepCode: (work: string) => void): Promise<void> {
  // A reader that stops early, as `head` does, is no fault.
  process.stdout.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code === "EPIPE") process.exit();
    else if (!process.stdout.isTTY) process.exit(reportFailure(error));
  });

  try {
    const invocation = await parseCommandLine(process.argv.slice(2));
    const work = invocation.flags.help ? "help" : invocation.name;
    setTimeout(() => keepCode(`${work} started`), startedMilliseconds).unref();
    process.on("exit", (code) => keepCode(`${work} ${code === 0 ? "ended" : "failed"}`));
    process.exitCode = await runCommand(invocation);
  } catch (thrown) {
    process.exitCode = reportFailure(thrown);
  }
}
