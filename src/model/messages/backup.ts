// 1300 to 1399: backup and restore.
import { error, notice, warning } from "../message.ts";

export const backedUp = notice(
  1301,
  "Environment {name} backed up to {file}, with {files} file(s) beside the database.",
  "The backup is complete and on the disk.",
  "Keep a copy on another machine.",
);
export const restored = notice(
  1302,
  "Environment {name} restored from {file}.",
  "The database and the files are as the backup had them. Running hosts follow at once.",
  "Run p98x check. If keys or users differ, run p98x authorized-keys again.",
);
export const kept = notice(
  1303,
  "What it replaced is kept in {path}.",
  "A restore first saves the environment as it is.",
  "To go back, restore that file. A folder holds a database that could not be read, as it was found.",
);
export const libraryOutside = warning(
  1304,
  "The source of library {library} is in {folder}, which is not in the backup.",
  "A backup holds the environment's own folder, and this library points elsewhere.",
  "Keep that folder in version control, or back it up by itself.",
);
export const notBackup = error(
  1305,
  "{file} is not a p98x backup. Nothing was restored.",
  "The file is empty, or was not written by p98x backup.",
  "Name a file that p98x backup wrote. A bundle goes to p98x import.",
);
export const damaged = error(
  1306,
  "{file} is damaged: {reason}. Nothing was restored.",
  "The backup failed its check. It may have been cut short in a copy.",
  "Copy it again, or restore an earlier backup.",
);
export const wouldOverwrite = error(
  1307,
  "{file} exists and is not a backup. Choose another name.",
  "A backup replaces an earlier backup, and nothing else.",
  "Choose another name, or move the file away.",
);
export const noFolder = error(
  1308,
  "There is no folder {folder}.",
  "A backup is written into a folder that exists.",
  "Create the folder, or correct the path.",
);
export const terminal = error(
  1309,
  "A backup is not text. Redirect it, or name a file.",
  "The file was given as -, and that is a terminal.",
  "Use < or > in the shell. Over SSH, leave out -t.",
);
export const cannotSave = error(
  1310,
  "Cannot back up {file}: {reason}.",
  "A file in the environment's folder could not be read, so the backup would be incomplete.",
  "Give this account read access to it, or move it out of the environment.",
);
export const filesIncomplete = error(
  1311,
  "The database is restored, but not every file: {reason}. The next command tries again.",
  "A file in the environment's folder could not be replaced.",
  "Correct the owner or the mode of its folder, or make room. Then run p98x check.",
);
export const liveDatabase = error(
  1312,
  "{file} is this environment's own database. Name a backup.",
  "An environment cannot be restored from itself.",
  "Name a file that p98x backup wrote.",
);
