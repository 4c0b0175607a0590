import { compilePrograms, type CompileResult } from "../../compile/compile.ts";
import { placeOf } from "../../compile/source-fault.ts";
import { requireAdministrator } from "../../rules/authority.ts";
import { programs } from "../../store/tables/programs.ts";
import { defineCommand, jsonFlag } from "../command.ts";
import { printJson, tell } from "../output.ts";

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
    for await (const result of compilePrograms(operator, names)) {
      results.push(result);
      const listing = result.listing.map((note) => ({ ...note, text: placeOf(note) + note.text }));
      tell(...listing, result.message);
    }
    if (json)
      printJson(results.map(({ program, result, listing }) => ({ program, result, listing })));
    return results.some(({ result }) => result === "failed") ? 1 : 0;
  },
});
