import { basename } from "node:path";

/** The member that a file holds: `art200-Work with articles.pgm.rpgle` is ART200. */
export function memberName(file: string): string {
  return basename(file)
    .replace(/[-.].*/s, "")
    .trim()
    .toUpperCase();
}
