#!/usr/bin/env node
import { parseCommandLine } from "./parse.ts";
import { reportFailure, runCommand } from "./run.ts";

// A reader that stops early, as `head` does, is no fault.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code === "EPIPE") process.exit();
  else if (!process.stdout.isTTY) process.exit(reportFailure(error));
});

process.exitCode = await parseCommandLine(process.argv.slice(2))
  .then(runCommand)
  .catch(reportFailure);
