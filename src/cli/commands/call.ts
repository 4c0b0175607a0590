import { alignColumns } from "../columns.ts";
import { defineCommand, jsonFlag } from "../command.ts";
import { asHost, requireRun, signOnFor } from "../hosting.ts";
import { print, printJson } from "../output.ts";

export default defineCommand({
  flags: { json: jsonFlag },
  details:
    "Values go to the entry parameters in order, and the rest are blank or zero. It prints each\nparameter as the program left it, or what the method returned.",
  run([name = "", ...values], { json }, context) {
    const isMethod = name.includes(".");
    // A script object has no authority record of its own, so that of their screen governs all.
    requireRun(context, isMethod ? "P98XSO" : name);
    return asHost(context, async (runtime) => {
      const session = signOnFor(context, runtime);
      if (isMethod) {
        const { callMethod } = await import("../../runtime/callers/method.ts");
        const result = await callMethod(session, name, values);
        return json ? printJson({ result }) : print(...result.split("\n"));
      }
      const { parameters, message } = await session.call(name, values);
      if (json) return printJson({ parameters, message });
      print(...alignColumns(Object.entries(parameters)));
      if (message) process.stderr.write(`${message}\n`);
    });
  },
});
