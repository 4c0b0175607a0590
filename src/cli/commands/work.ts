import { numberField } from "../../model/field.ts";
import { Refusal } from "../../model/message.ts";
import { readOnly } from "../../model/messages/people.ts";
import * as say from "../../model/messages/submitted.ts";
import type { Runtime } from "../../runtime/runtime.ts";
import { Worker } from "../../runtime/submitted/worker.ts";
import { defineCommand, UsageError } from "../command.ts";
import { asHost, followFlags, followingOf } from "../hosting.ts";
import { stopOnSignals } from "../stopping.ts";
import { tell } from "../output.ts";

export default defineCommand({
  flags: {
    once: { help: "End when no call is due" },
    concurrency: { value: "N", help: "How many calls to make at a time (default: 8)" },
    attempts: { value: "N", help: "Attempts before a call has failed (default: 36, about a day)" },
    ...followFlags,
  },
  details: [
    "Any number of workers may run. SIGTERM or Ctrl+C lets the calls in progress end first.",
    "P98XSB lists the calls that wait or have failed.",
  ].join("\n"),
  run(_input, flags, context) {
    if (context.options.readOnly) throw new Refusal(readOnly());
    const concurrency = countOf("--concurrency", flags.concurrency, 8);
    const mostAttempts = countOf("--attempts", flags.attempts, 36);
    const work = async (runtime: Runtime) => {
      const options = { concurrency, mostAttempts, once: flags.once, report: tell };
      const worker = new Worker(runtime, await runtime.setup.origin.queue(), options);
      stopOnSignals(() => worker.stop());
      await worker.run();
      tell(say.worked(worker.counts));
    };
    return asHost(context, work, followingOf(context, flags));
  },
});

function countOf(flag: string, typed: string | undefined, blank: number): number {
  const count = numberField(flag, "", { width: 3, blank, least: 1 }).parse(typed ?? "");
  if (typeof count !== "number") throw new UsageError(count);
  return count;
}
