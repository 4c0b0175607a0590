// What a recovery has to tell may be said to nobody, by a host that starts at boot. So it is also
// left as a note in the backups folder, which `check` shows until someone deletes it.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { inFile, type FileProblem } from "../../model/file-problem.ts";
import { show, type Message } from "../../model/message.ts";
import { unread } from "../../model/messages/recovery.ts";
import { namesIn } from "../work-folder.ts";

/** A name in an environment's backups folder, which sorts by time. */
export function keptName(folder: string, label: string, at = new Date().toISOString()): string {
  return join(folder, "backups", `${at.replace(/[-:]/g, "")}-${label}`);
}

/** Such a name for now, in a folder that exists. */
export function keptPath({ folder }: { folder: string }, label: string): string {
  mkdirSync(join(folder, "backups"), { recursive: true });
  return keptName(folder, label);
}

/** Notes the warnings among `messages`. */
export function leaveNote(folder: string, messages: readonly Message[]): void {
  const lines = messages.filter(({ severity }) => severity === "warning").map(show);
  if (lines.length === 0) return;
  const file = keptPath({ folder }, "recovery.txt");
  writeFileSync(file, `${lines.join("\n")}\n`, { flag: "a", flush: true });
}

export function readNotes(folder: string): FileProblem[] {
  const backups = join(folder, "backups");
  return namesIn(backups)
    .filter((name) => /^\d{8}T[\d.]+Z-recovery\.txt$/.test(name))
    .sort()
    .flatMap((name) => {
      const file = join(backups, name);
      const lines = readFileSync(file, "utf8").split("\n").filter(Boolean);
      return lines.map((note, index) => inFile(file, index + 1, unread({ note })));
    });
}
