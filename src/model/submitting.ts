import type { Message } from "./message.ts";
import { notSubmittable } from "./messages/submitted.ts";
import type { ProgramKind } from "./program-kinds.ts";

/** Why an extension cannot be submitted. `calls` is the kind of its program, and a rule has none. */
export function whyNotSubmitted(
  extension: string,
  calls: ProgramKind | undefined,
): Message | undefined {
  if (!calls) return notSubmittable({ extension, what: "a rule" });
  const needsTerminal = calls === "SCREEN" || calls === "EXTERNAL";
  return needsTerminal ? notSubmittable({ extension, what: `of kind ${calls}` }) : undefined;
}
