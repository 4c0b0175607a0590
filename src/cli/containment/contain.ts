// What a command does before it loads the first member or plug-in into its own process.
import { stripVTControlCharacters } from "node:util";
import { tellConsoleListeners } from "../../launcher/console.ts";
import { printable, show } from "../../model/message.ts";
import { containStrays } from "../../runtime/strays.ts";
import { writeError } from "../../terminal/own.ts";
import { divertOutput } from "./output.ts";
import { yieldSignals } from "./signals.ts";
import { watchConnection } from "./watchdog.ts";

/** To Recent Messages under a screen, or else to stderr, as stdout is for results. It is only text. */
function pass(text: string): void {
  const plain = stripVTControlCharacters(text);
  if (!tellConsoleListeners(plain)) writeError(plain.replace(/[^\n\t]+/g, printable));
}

export function contain(remote: boolean): void {
  watchConnection(remote);
  divertOutput(pass);
  yieldSignals();
  containStrays({
    report: (fault) => pass(`${show(fault)}\n`),
    otherwise: { program: "A program or a plug-in" },
  });
}
