import { parseCommandLine } from "./parse.ts";
import { reportFailure, runCommand } from "./run.ts";

/** The p98x command. */
export async function main(): Promise<void> {
  // A reader that stops early, as `head` does, is no fault.
  process.stdout.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code === "EPIPE") process.exit();
    else if (!process.stdout.isTTY) process.exit(reportFailure(error));
  });

  try {
    const invocation = await parseCommandLine(process.argv.slice(2));
    process.exitCode = await runCommand(invocation);
  } catch (thrown) {
    process.exitCode = reportFailure(thrown);
  }
}
