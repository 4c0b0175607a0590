import { printable, Refusal } from "../../model/message.ts";
import { Rejection } from "../../runtime/call.ts";
import { stackOf } from "../../runtime/stacks.ts";
import { writeError } from "../../terminal/own.ts";
import { alignColumns } from "../columns.ts";
import { defineCommand, jsonFlag } from "../command.ts";
import { asHost, signOnFor } from "../hosting.ts";
import { print, printJson } from "../output.ts";
import { isMethod, requireRun } from "../running.ts";

export default defineCommand({
  flags: { json: jsonFlag },
  details:
    "Values go to the entry parameters in order, and the rest are blank or zero. It prints each\nparameter as the program left it, or what the method returned.",
  async run([name = "", ...values], { json }, context) {
    await requireRun(context, name);
    return asHost(context, async (runtime) => {
      const session = signOnFor(context, runtime);
      const withStack = (thrown: unknown): never => {
        if (!(thrown instanceof Refusal) || thrown instanceof Rejection) throw thrown;
        throw Object.assign(thrown, { frames: stackOf(thrown, runtime.place.folder) });
      };
      if (isMethod(name)) {
        const { callMethod } = await import("../../runtime/callers/method.ts");
        const result = await callMethod(session, name, values).catch(withStack);
        return json ? printJson({ result }) : print(...result.split("\n"));
      }
      const { parameters, message, unknown } = await session.call(name, values).catch(withStack);
      if (json) return printJson({ parameters, message, unknown });
      print(
        ...alignColumns(
          Object.entries(parameters).map(([name, value]) => [
            name,
            unknown?.includes(name) ? "?" : value,
          ]),
        ),
      );
      if (message) writeError(`${printable(message)}\n`);
    });
  },
});
