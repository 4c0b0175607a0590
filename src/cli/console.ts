import { Console } from "node:console";
import { Writable } from "node:stream";
import { printable } from "../model/message.ts";

/** What a member or a plug-in prints goes to stderr, as stdout is for results, and is only text. */
export function tameConsole(): void {
  const sink = new Writable({
    write(chunk, _encoding, done) {
      process.stderr.write(String(chunk).replace(/[^\n\t]+/g, printable));
      done();
    },
  });
  Object.assign(console, new Console(sink));
}
