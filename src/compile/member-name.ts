import { basename } from "node:path";

/**
 * The member that a file holds: `art200-Work with articles.pgm.rpgle` is ART200. The name of a source
 * file may come first, as in `QRPGLESRC.ART200`.
 */
export function memberName(file: string): string {
  return basename(file)
    .replace(/^Q\w+SRC\.(?!(?:pf|txt|mbr)$)/i, "")
    .replace(/[-.].*/s, "")
    .trim()
    .toUpperCase();
}
