import type { Key } from "../../terminal/keys.ts";
import { Tty } from "../../terminal/tty.ts";
import { defineCommand } from "../command.ts";
import { print } from "../output.ts";
import { requireTerminal } from "../screens.ts";

function describe(key: Key): string {
  if (key.kind === "key") return `Key: ${key.name}`;
  if (key.kind === "paste") return `Paste: ${key.text}`;
  return `Key: ${key.text === " " ? "Space" : key.text}`;
}

export default defineCommand({
  flags: {},
  details: "Use it to see what a terminal sends. Ctrl+C ends it.",
  async run() {
    requireTerminal();
    const terminal = new Tty(false);
    print("Press keys to see their names. Ctrl+C ends.");
    await new Promise<void>((end) => {
      terminal.listen({
        keys(keys) {
          for (const key of keys) {
            if (key.kind === "key" && key.name === "Ctrl+C") return end();
            print(describe(key));
          }
        },
        invalidated() {},
      });
    });
    terminal.release();
  },
});
