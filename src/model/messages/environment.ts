// 1100 to 1199: environments and their databases.
import { error, notice } from "../message.ts";

export const badName = error(
  1101,
  "'{name}' cannot name an environment.",
  "A name is a folder's name: letters, digits, dots, hyphens and underscores.",
  "Choose another name for --env, and give the path with --home.",
);
export const missing = error(
  1102,
  "There is no environment at {folder}. Create it with p98x init, or try p98x demo.",
  "The folder has no p98x.db.",
  "Check --home and --env, or create the environment.",
);
export const newerFormat = error(
  1103,
  "{file} has format {format}, and this p98x reads up to {known}. Upgrade p98x.",
  "A later release wrote the database. It has not been touched.",
  "Upgrade p98x, or restore a backup that this release made.",
);
export const notDatabase = error(
  1104,
  "{file} is not a p98x database, or is damaged. Restore it from a backup.",
  "The file is empty, damaged, or belongs to another program.",
  "Run p98x restore with your latest backup.",
);
export const diskFull = error(
  1105,
  "No room to write {file}. Free some disk space and try again.",
  "The disk or a quota is full. The change was not made.",
  "Free some space and repeat the change.",
);
export const notWritable = error(
  1106,
  "Cannot write {file}. Give this account write access to it and its folder.",
  "SQLite needs to write the database, its -wal and -shm files and their folder.",
  "Correct the owner or the mode of the file that is named.",
);
export const busy = error(
  1107,
  "{file} is locked by another program. Try again when it has finished.",
  "Another process held the write lock for longer than p98x waits.",
  "Wait for the import or restore to end, or close the tool that holds the lock.",
);
export const inputOutput = error(
  1108,
  "Cannot read or write {file}: {reason}. Check the disk and its free space.",
  "The operating system reported a fault. The change was not made.",
  "Check the disk, its free space and any file size limit.",
);
export const created = notice(
  1109,
  "Environment {name} created at {folder}. {user} administers it.",
  "The environment did not exist.",
  "None needed.",
);
export const exists = notice(
  1110,
  "Environment {name} already exists at {folder}.",
  "The environment was there, and was left as it is.",
  "None needed.",
);
export const strayLog = error(
  1111,
  "{file} is missing, but its -wal file is there. Restore a backup, or delete both -wal and -shm.",
  "The -wal file belongs to a database that was moved or deleted, and would damage a new one.",
  "Put p98x.db back or run p98x restore. To start afresh, delete p98x.db-wal and p98x.db-shm.",
);
export const addonUnusable = error(
  1112,
  "SQLite is not built for this Node. Run npm rebuild better-sqlite3, with -g if p98x is global.",
  "p98x was installed without its install scripts, or under another major version of Node.",
  "Rebuild the addon, or install p98x again. No environment was touched.",
);
export const packageAbsent = error(
  1150,
  "This needs the files of the p98x package, which is not installed near {folder}.",
  "A host that is bundled has p98x's code, but not its migrations and shipped plug-ins.",
  "Install p98x beside the bundle. To upgrade a database, any p98x command of this release will do.",
);
