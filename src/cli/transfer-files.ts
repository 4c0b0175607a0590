// The FILE of `export` and `import`, where - is a standard stream.
import * as fs from "node:fs";
import { basename, dirname, join } from "node:path";
import { limits } from "../model/limits.ts";
import { Refusal, reasonOf } from "../model/message.ts";
import { tooLarge } from "../model/messages/files.ts";
import * as say from "../model/messages/transfer.ts";
import { codeOf } from "../store/faults.ts";
import { readUserBytes } from "../store/user-file.ts";
import { importedText } from "../transfer/code-pages.ts";
import { stream } from "./stream.ts";

export async function readInput(name: string, encoding?: string) {
  const file = name === "-" ? "stdin" : name;
  const bytes = name === "-" ? await readStdin(file) : readUserBytes(name, limits.importBytes);
  return { file, text: await importedText(bytes, file, encoding) };
}

async function readStdin(file: string): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of process.stdin as AsyncIterable<Buffer>) {
    size += chunk.length;
    if (size > limits.importBytes) {
      throw new Refusal(tooLarge({ file, megabytes: limits.importBytes / 2 ** 20 }));
    }
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** A file is written aside and then renamed, so a failure leaves the last export whole. */
export async function writeOutput(file: string, chunks: Iterable<string>): Promise<void> {
  if (file === "-") return stream(chunks);
  let aside: string | undefined;
  try {
    const status = fs.statSync(file, { throwIfNoEntry: false });
    // A pipe or a device cannot be replaced.
    if (status && !status.isFile()) return await fs.promises.writeFile(file, chunks);
    const target = status ? fs.realpathSync(file) : file;
    if (/^p98x\.db(-wal|-shm)?$/.test(basename(target)))
      throw new Refusal(say.isDatabase({ file }));
    if (status) fs.accessSync(target, fs.constants.W_OK);
    aside = join(dirname(target), `.p98x-export-${process.pid}`);
    await fs.promises.writeFile(aside, chunks, { mode: status?.mode, flush: true });
    fs.renameSync(aside, target);
  } catch (thrown) {
    if (aside && fs.existsSync(aside)) fs.rmSync(aside);
    if (!codeOf(thrown)) throw thrown;
    const reason = reasonOf(thrown).replace(/^\w+: ([^,]+),.*/s, "$1");
    throw new Refusal(say.cannotWrite({ file, reason }));
  }
}
