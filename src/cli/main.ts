import { beforeGuests } from "../runtime/guests.ts";
import { exit, writeError, writeOut } from "../terminal/own.ts";
import { parseCommandLine } from "./parse.ts";
import { reportFailure, runCommand } from "./run.ts";

/** The p98x command. */
export async function main(): Promise<void> {
  // A reader that stops early, as `head` does, is no fault.
  process.stdout.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code === "EPIPE") exit();
    else if (!process.stdout.isTTY) exit(reportFailure(error));
  });

  let hasGuests = false;
  let code: number;
  try {
    const invocation = await parseCommandLine(process.argv.slice(2));
    beforeGuests(async () => {
      hasGuests = true;
      (await import("./containment/contain.ts")).contain(invocation.name === "ssh-session");
    });
    code = await runCommand(invocation);
  } catch (thrown) {
    code = reportFailure(thrown);
  }
  process.exitCode = code;
  // A member may have left a timer or a socket, which must not keep the command from ending.
  if (hasGuests)
    setTimeout(() => writeOut("", () => writeError("", () => exit(code))), 100).unref();
}
