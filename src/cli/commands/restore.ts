import { Refusal } from "../../model/message.ts";
import * as say from "../../model/messages/backup.ts";
import { restoreEnvironment } from "../../records/restore.ts";
import { defineCommand } from "../command.ts";
import { tell } from "../output.ts";

export default defineCommand({
  flags: {},
  details: [
    "It needs an administrator, and is safe while others work. What it replaces is kept in the",
    "environment's backups folder. A FILE of - reads the backup from stdin.",
  ].join("\n"),
  async run([file = ""], _flags, { place, options }) {
    if (file !== "-") return tell(...(await restoreEnvironment(place, options, file)));
    if (process.stdin.isTTY) throw new Refusal(say.terminal());
    tell(...(await restoreEnvironment(place, options, "stdin", process.stdin)));
  },
});
