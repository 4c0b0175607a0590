// The FILE of `export` and `import`, where - is a standard stream.
import * as fs from "node:fs";
import { limits } from "../model/limits.ts";
import { pipedChunks, userChunks } from "../store/user-file.ts";
import { replaceFile } from "../transfer/replace-file.ts";
import { stream } from "./stream.ts";

export async function readInput(name: string, limit: number = limits.importBytes) {
  if (name === "-")
    return { file: "stdin", chunks: await pipedChunks(process.stdin, "stdin", limit) };
  const regular = await fs.promises.stat(name).then(
    (status) => status.isFile(),
    () => true,
  );
  const chunks = regular
    ? userChunks(name, limit)
    : await pipedChunks(fs.createReadStream(name), name, limit);
  return { file: name, chunks };
}

export function writeOutput(file: string, chunks: Iterable<string | Buffer>): Promise<void> {
  return file === "-" ? stream(chunks) : replaceFile(file, chunks);
}
