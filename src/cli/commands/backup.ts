import { createReadStream, existsSync, openSync, realpathSync, type ReadStream } from "node:fs";
import { join, sep } from "node:path";
import { pipeline } from "node:stream/promises";
import { Refusal, type Message } from "../../model/message.ts";
import * as say from "../../model/messages/backup.ts";
import { requireAdministrator } from "../../records/authority.ts";
import { writeBackup } from "../../store/backup/write.ts";
import type { Environment } from "../../store/environment.ts";
import { guardFile } from "../../store/faults.ts";
import { atOneMoment } from "../../store/recovery/one-moment.ts";
import { libraries, libraryFolder } from "../../store/tables/libraries.ts";
import { withWorkFolder } from "../../store/work-folder.ts";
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
      const { files, bytes } = await atOneMoment(environment, (confirm) =>
        openBackup(environment, confirm),
      );
      await pipeline(bytes, process.stdout, { end: false });
      tell(say.backedUp({ name, file: "stdout", files }));
    } else {
      const files = await atOneMoment(environment, (confirm) =>
        writeBackup(environment, file, confirm),
      );
      tell(say.backedUp({ name, file, files }));
    }
    tell(...librariesOutside(environment));
  },
});

/** The file is deleted as soon as it is open, so a reader that goes away leaves nothing behind. */
function openBackup(
  environment: Environment,
  confirm: () => void,
): { files: number; bytes: ReadStream } {
  const { folder } = environment;
  return guardFile(folder, () =>
    withWorkFolder(folder, ".backup", (scratch) => {
      const file = join(scratch, "backup");
      const files = writeBackup(environment, file, confirm);
      return { files, bytes: createReadStream(file, { fd: openSync(file, "r") }) };
    }),
  );
}

function librariesOutside(environment: Environment): Message[] {
  const inside = realpathSync(environment.folder) + sep;
  return libraries.select(environment.store).flatMap((row) => {
    const folder = libraryFolder(environment, row);
    const outside = existsSync(folder) && !(realpathSync(folder) + sep).startsWith(inside);
    return outside ? [say.libraryOutside({ library: row.library, folder })] : [];
  });
}
