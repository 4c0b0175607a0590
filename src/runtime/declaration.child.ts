// Loads the object that the compile sends, and reports its declaration. A member's top-level code
// may loop, exit or print, so it runs here and never in the workbench.
import { isRecord, readDeclaration } from "../model/declaration.ts";
import { Refusal, reasonOf } from "../model/message.ts";
import * as say from "../model/messages/compile.ts";
import type { DeclarationReport } from "../model/object-format.ts";
import { evaluateObject } from "./objects.ts";

async function examine(code: string): Promise<DeclarationReport> {
  try {
    const definition = await evaluateObject(code, "p98x-object");
    const runs = isRecord(definition) && typeof definition.run === "function";
    return { declared: readDeclaration(definition), runs };
  } catch (thrown) {
    const problem =
      thrown instanceof Refusal ? thrown.problems[0] : say.loadFailed({ reason: reasonOf(thrown) });
    const place = /p98x-object:(\d+):(\d+)/.exec((thrown instanceof Error && thrown.stack) || "");
    return { problem, at: place ? [Number(place[1]), Number(place[2])] : undefined };
  }
}

process.once("disconnect", () => process.exit());
process.once("message", (code: string) => {
  void examine(code).then((report) => process.send?.(report));
});
