// 5500 to 5699: what p98x check finds.
import { error, notice, warning } from "../message.ts";

export const summary = notice(
  5500,
  "Check complete: {errors} and {warnings}.",
  "An error is something that fails or is out of date. A warning is worth a look.",
  "Follow the remedy of each finding.",
);
export const damaged = error(
  5501,
  "The database is damaged: {reason}",
  "SQLite's own check failed, so nothing else was checked.",
  "Restore the latest backup with p98x restore.",
);
export const brokenReferences = error(
  5502,
  "Rows of {table} refer to rows of {parent} that do not exist: {rows}.",
  "The database was changed by a tool that does not enforce foreign keys.",
  "Add the missing records again, or restore a backup.",
);
export const sourceMissing = error(
  5510,
  "The source of {program} is missing.",
  "No member is where the repository says. The last object, if any, is still what runs.",
  "Put the member back, or correct its library and source file in P9801.",
);
export const sourceChanged = error(
  5511,
  "The compile of {program} is stale: its source has changed.",
  "The member, or a file that it imports, is not what was compiled.",
  "Compile the program.",
);
export const exportsChanged = error(
  5512,
  "The compile of {program} is stale: its exports have changed.",
  "F98X02 was changed after the compile, so the exported items are out of date.",
  "Compile the program.",
);
export const compileFailed = error(
  5513,
  "The last compile of {program} failed: {reason}",
  "The source as it is now has not compiled. An earlier object, if any, is still what runs.",
  "Correct the source or the exports, and compile again.",
);
export const notCompiled = warning(
  5514,
  "{program} has never been compiled.",
  "Until it is, it cannot be called and exports nothing.",
  "Compile the program.",
);
export const objectMissing = error(
  5515,
  "The object of {program} is missing or altered: objects/{object}.",
  "The file was deleted or changed after the compile.",
  "Compile the program.",
);
export const targetDead = error(
  5517,
  "{program} cannot be called: {reason}",
  "Its target names a procedure or a method that is not there.",
  "Correct the target in P9801, or compile the library or mend the plug-in.",
);
export const commandHindered = warning(
  5518,
  "The command of {program} cannot run: {reason}",
  "Its files were looked at with this process's account and PATH. A host's may differ.",
  "Correct the file that it names, or the target and the directory in P9801.",
);
export const mappingStranded = error(
  5530,
  "Mapping {key} is stranded: {reason}",
  "The exported items or the entry parameters changed after it was saved. Every call with it fails.",
  "Correct it in P98X11, or export the variable again and compile.",
);
export const extensionStranded = error(
  5531,
  "Event extension {key} is stranded: its event is no longer placed.",
  "The program's last compile did not include the event's copy member.",
  "Put the copy member back and compile, or delete the event extension in P98X01.",
);
export const callsFail = error(
  5532,
  "Every call of event extension {key} fails: {reason}",
  "It is enabled, and its program cannot be called as the mapping says.",
  "Compile or correct the called program, or disable the extension with option 21.",
);
export const keyOwned = warning(
  5533,
  "{program} uses {data} itself, so extension {extension} never runs.",
  "A key or option of the base program never reaches an extension.",
  "Give the event extension other associated data in P98X01.",
);
export const keyShared = warning(
  5534,
  "{data} of {program} runs more than one extension: {extensions}.",
  "They are enabled on the same key or option, and run one after another for whoever meets their conditions.",
  "Unless that is meant, move one to another key in P98X01, or disable it.",
);
export const unused = warning(
  5550,
  "{title} {key} is not used by anything.",
  "No other record refers to it. It does no harm.",
  "Use it, or delete it in its own program.",
);
export const pluginsNotLoaded = warning(
  5560,
  "Plug-ins were not loaded, so their methods were not checked.",
  "Loading a plug-in runs its code, which needs run authority for P98XSO.",
  "Ask an administrator to run the check.",
);
