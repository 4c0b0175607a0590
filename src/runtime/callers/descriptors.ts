import { closeSync, openSync } from "node:fs";
import { devNull } from "node:os";
import { Refusal } from "../../model/message.ts";
import { noDescriptors } from "../../model/messages/survival.ts";
import { codeOf } from "../../store/faults.ts";

/** Enough for a process's pipes, or for the files of a module that is being loaded. */
const wanted = 16;

/**
 * Refuses when the process is nearly out of file descriptors. Node would leave a child with no
 * pipes, and would remember a module that it could not read as broken for good.
 */
export function requireDescriptors(command: string): void {
  const opened: number[] = [];
  try {
    while (opened.length < wanted) opened.push(openSync(devNull, "r"));
  } catch (thrown) {
    if (/^E[MN]FILE$/.test(codeOf(thrown))) throw new Refusal(noDescriptors({ command }));
  } finally {
    for (const descriptor of opened) closeSync(descriptor);
  }
}
