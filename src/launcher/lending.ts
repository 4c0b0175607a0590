import { show } from "../model/message.ts";
import { pressKey } from "../model/messages/applications.ts";
import { problemsOf, type ProgramStack } from "../ui/stack.ts";

/** Lends the terminal, and keeps what was written on view until a key. Gives whether that was F12. */
export function lendTerminal(
  { terminal }: ProgramStack,
  work: () => Promise<void>,
): Promise<boolean> {
  return terminal.lend(async () => {
    try {
      await work();
    } catch (thrown) {
      await terminal.pause?.([...problemsOf(thrown), pressKey()].map(show));
      throw thrown;
    }
    const key = await terminal.pause?.([show(pressKey())]);
    return key?.kind === "key" && key.name === "F12";
  });
}
