import { isShippedEvent } from "../model/events.ts";
import { allKinds } from "../records/all-kinds.ts";
import type { AnyKind, AnyRecord } from "../records/kind.ts";

export const bundleFormat = 1;
export const bundleStart = "p98x bundle";
export const bundleEnd = "end";

const people = ["address", "user", "authority", "ssh-key"];

/** The kinds that travel, each after those that it depends on. People stay behind. */
export const bundleKinds = allKinds.filter(({ name }) => !people.includes(name));

/** Records that every environment has for itself. */
export function staysBehind(kind: AnyKind, key: AnyRecord): boolean {
  if (kind.name === "event") return isShippedEvent(key.event as string);
  return kind.name === "setting" && key.name === "DEFAULT_USER";
}

const notWritten: Record<string, string> = { library: "path", file: "content" };

/** The fields on a record's own line. A library's path stays, and a file's content follows. */
export function bundleFields({ name, fields }: AnyKind): string[] {
  return Object.keys(fields).filter((field) => field !== notWritten[name]);
}

export function looksLikeBundle(text: string): boolean {
  return /^(\s*#.*\n)*\s*p98x bundle \d/.test(text.slice(0, 4096).replaceAll("\r", "\n"));
}
