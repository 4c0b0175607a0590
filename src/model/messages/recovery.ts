// 1400 to 1499: recovering from killed runs.
import { error, notice, warning } from "../message.ts";

export const takenBack = notice(
  1401,
  "A change was cut short before it was saved. Its {files} file(s) went back as before.",
  "An import or a revert was killed after it had written files, and before its commit.",
  "Run it again if it is still wanted.",
);
export const editKept = warning(
  1402,
  "{path} was edited after a change that was cut short, so it stays. It may hold part of that change.",
  "A killed import or revert wrote the file, and someone changed it before p98x could take that back.",
  "Compare it with what it was before the change, if that is kept, and correct it.",
);
export const earlierKept = warning(
  1403,
  "What {path} was before that change is kept in {kept}.",
  "Putting it back would have destroyed the later edit.",
  "Compare the two files, and keep what is wanted.",
);
export const restoreFinished = warning(
  1404,
  "The restore from {file} was cut short among the files, and has now been finished.",
  "It was killed, or met a fault, after it had replaced the database.",
  "Programs that were running meanwhile may have read files from before the restore. Restart them.",
);
export const savedMeanwhile = warning(
  1405,
  "{path} was written after the restore began. That version is kept in {kept}.",
  "An application or a person saved it before the restore replaced it with the backup's.",
  "Enter again whatever in it is still wanted.",
);
export const restoreUnfinished = error(
  1406,
  "A restore of {folder} was cut short, and cannot be finished: {reason}",
  "The database is the backup's, and some files are not. Nothing may use the environment like that.",
  "Put the cause right. The next command finishes the restore, and so does p98x restore.",
);
export const filesMoved = notice(
  1407,
  "The files that it replaced were moved to {folder}.",
  "A restore deletes no file, since a program may be writing to it. One that has it open goes on there.",
  "Restart programs that keep a file of the environment open. Then delete the folder when you like.",
);
export const unread = warning(
  1408,
  "Still to look at: {note}",
  "A restore, or the recovery from a killed run, left this note in the backups folder.",
  "When it has been dealt with, delete the note's file.",
);
export const neverStill = error(
  1409,
  "The files of {folder} kept changing while they were read. Try again.",
  "Imports or restores ran one after another, so no reading had the database and the files of one moment.",
  "Wait for them to end.",
);
