import { createReadStream, existsSync, mkdtempSync, openSync, realpathSync } from "node:fs";
import { rmSync, type ReadStream } from "node:fs";
import { join, sep } from "node:path";
import { pipeline } from "node:stream/promises";
import { Refusal, type Message } from "../../model/message.ts";
import * as say from "../../model/messages/backup.ts";
import { requireAdministrator } from "../../records/authority.ts";
import { writeBackup } from "../../store/backup/write.ts";
import type { Environment } from "../../store/environment.ts";
import { guardFile } from "../../store/faults.ts";
import { libraries, libraryFolder } from "../../store/tables/libraries.ts";
import { defineCommand } from "../command.ts";
import { tell } from "../output.ts";

export default defineCommand({
  flags: {},
  details: [
    "One file holds the database, the sources, the objects and every other file of the environment.",
    "It needs an administrator. A FILE of - writes the backup to stdout.",
  ].join("\n"),
  async run([file = ""], _flags, { operator, environment }) {
    // A backup changes nothing, so --read-only allows it.
    requireAdministrator({ ...operator, readOnly: false });
    const { name } = environment;
    if (file === "-") {
      if (process.stdout.isTTY) throw new Refusal(say.terminal());
      const { files, bytes } = openBackup(environment);
      await pipeline(bytes, process.stdout, { end: false });
      tell(say.backedUp({ name, file: "stdout", files }));
    } else {
      tell(say.backedUp({ name, file, files: writeBackup(environment, file) }));
    }
    tell(...librariesOutside(environment));
  },
});

/** The file is deleted as soon as it is open, so a reader that goes away leaves nothing behind. */
function openBackup(environment: Environment): { files: number; bytes: ReadStream } {
  const { folder } = environment;
  const scratch = guardFile(folder, () => mkdtempSync(join(folder, ".backup-")));
  try {
    const file = join(scratch, "backup");
    const files = writeBackup(environment, file);
    return { files, bytes: createReadStream(file, { fd: openSync(file, "r") }) };
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

function librariesOutside(environment: Environment): Message[] {
  const inside = realpathSync(environment.folder) + sep;
  return libraries.select(environment.store).flatMap((row) => {
    const folder = libraryFolder(environment, row);
    const outside = existsSync(folder) && !(realpathSync(folder) + sep).startsWith(inside);
    return outside ? [say.libraryOutside({ library: row.library, folder })] : [];
  });
}
