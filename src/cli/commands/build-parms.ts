import { buildParameters, summarise } from "../../compile/build-parameters.ts";
import { show } from "../../model/message.ts";
import { defineCommand, jsonFlag } from "../command.ts";
import { print, printJson, tell } from "../output.ts";
import { showProgress } from "../progress.ts";
import { tellNotes } from "../source-notes.ts";

export default defineCommand({
  flags: {
    replace: { help: "Overwrite lists that were entered or corrected by hand" },
    json: jsonFlag,
  },
  details:
    "A list that was entered or corrected in P98016 is kept, and the result says so. The exit code is 1 if any program failed, or if the one that was named was skipped.",
  async run([selection = ""], { replace, json }, context) {
    const progress = showProgress("Reading");
    const results = await buildParameters(context.operator, selection, {
      replace,
      onProgress: progress.update,
    }).finally(progress.clear);
    const all = selection.toUpperCase() === "*ALL";
    if (json) printJson(results);
    else {
      for (const { result, message, notes } of results) {
        print(show(message));
        // Among many programs, only the notes that explain a missing list are worth their lines.
        const explained = !all || result === "skipped" || result === "failed";
        if (explained) tellNotes(notes);
      }
      if (all) tell(summarise(results));
    }
    return results.some(({ result }) => result === "failed" || (result === "skipped" && !all))
      ? 1
      : 0;
  },
});
