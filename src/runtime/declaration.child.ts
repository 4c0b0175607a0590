// Loads the object that the compile sends, and reports its declaration. A member's top-level code
// may loop, exit or print, so it runs here and never in the workbench.
import { isRecord, readDeclaration } from "../model/declaration.ts";
import { Refusal, reasonOf } from "../model/message.ts";
import * as say from "../model/messages/compile.ts";
import type { DeclarationReport, ObjectOrigin } from "../model/object-format.ts";
import { isInPackage, placesIn } from "../model/stack.ts";
import { evaluateObject } from "./objects.ts";
import { stackOf } from "./stacks.ts";

interface Sent {
  readonly code: string;
  readonly origin: ObjectOrigin;
}

async function examine({ code, origin }: Sent): Promise<DeclarationReport> {
  try {
    const definition = await evaluateObject(code, origin);
    const runs = isRecord(definition) && typeof definition.run === "function";
    return { declared: readDeclaration(definition), runs };
  } catch (thrown) {
    const problem =
      thrown instanceof Refusal ? thrown.problems[0] : say.loadFailed({ reason: reasonOf(thrown) });
    return { problem, at: placesIn(stackOf(thrown)).find(({ file }) => !isInPackage(file)) };
  }
}

process.once("disconnect", () => process.exit());
process.once("message", (sent: Sent) => {
  void examine(sent).then((report) => process.send?.(report));
});
