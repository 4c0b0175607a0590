import * as fs from "node:fs";
import { basename, dirname, join } from "node:path";
import { Refusal, reasonOf } from "../model/message.ts";
import * as say from "../model/messages/transfer.ts";
import { codeOf } from "../store/faults.ts";
import { WorkFolder } from "../store/work-folder.ts";

/** A file is written aside and then renamed, so a failure leaves the last export whole. */
export async function replaceFile(file: string, chunks: Iterable<string | Buffer>): Promise<void> {
  let work: WorkFolder | undefined;
  try {
    const status = fs.statSync(file, { throwIfNoEntry: false });
    // A pipe or a device cannot be replaced.
    if (status && !status.isFile()) return await fs.promises.writeFile(file, chunks);
    const target = status ? fs.realpathSync(file) : file;
    if (/^p98x\.db(-wal|-shm)?$/.test(basename(target)))
      throw new Refusal(say.isDatabase({ file }));
    if (status) fs.accessSync(target, fs.constants.W_OK);
    work = WorkFolder.create(dirname(target), ".p98x-export");
    const aside = join(work.path, "export");
    await fs.promises.writeFile(aside, chunks, { mode: status?.mode, flush: true });
    fs.renameSync(aside, target);
  } catch (thrown) {
    if (!codeOf(thrown)) throw thrown;
    const reason = reasonOf(thrown).replace(/^\w+: ([^,]+),.*/s, "$1");
    throw new Refusal(say.cannotWrite({ file, reason }));
  } finally {
    work?.remove();
  }
}
