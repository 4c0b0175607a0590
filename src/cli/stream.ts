import { writeOut } from "../terminal/own.ts";

/** Writes to stdout no faster than its reader takes it. */
export async function stream(
  chunks: Iterable<string | Buffer> | AsyncIterable<string>,
): Promise<void> {
  for await (const chunk of chunks) {
    const fault = await new Promise((written) => writeOut(chunk, written));
    // The listener on stdout reports it.
    if (fault) return;
  }
}
