import { compilePrograms, type CompileResult } from "../../compile/compile.ts";
import { show } from "../../model/message.ts";
import * as say from "../../model/messages/compile.ts";
import { requireAdministrator } from "../../records/authority.ts";
import { programs } from "../../store/tables/programs.ts";
import { defineCommand, jsonFlag } from "../command.ts";
import { print, printJson, tell } from "../output.ts";
import { showProgress } from "../progress.ts";
import { tellNotes } from "../source-notes.ts";

export default defineCommand({
  flags: { json: jsonFlag },
  details:
    "*ALL compiles every program that has source. A failed compile changes neither the\nexported items nor the object, and makes the exit code 1.",
  async run([typed = ""], { json }, { operator }) {
    requireAdministrator(operator);
    const name = typed.toUpperCase();
    const withSource = () => programs.select(operator.store).filter(({ language }) => language);
    const results: CompileResult[] = [];
    const names = name === "*ALL" ? withSource().map(({ program }) => program) : [name];
    const progress = showProgress("Compiling");
    try {
      for await (const result of compilePrograms(operator, names)) {
        results.push(result);
        progress.clear();
        tellNotes(result.listing);
        if (json || result.result === "failed") tell(result.message);
        else print(show(result.message));
        progress.update(results.length, names.length);
      }
    } finally {
      progress.clear();
    }
    if (json) {
      printJson(results.map(({ program, result, listing }) => ({ program, result, listing })));
    }
    const failed = results.filter(({ result }) => result === "failed").length;
    if (name === "*ALL") tell(say.compileEnded({ compiled: results.length - failed, failed }));
    return failed > 0 ? 1 : 0;
  },
});
