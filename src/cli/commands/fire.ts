import { tidyData, tidyEvent } from "../../model/events.ts";
import type { Message } from "../../model/message.ts";
import { wrongUsage } from "../../model/messages/commands.ts";
import * as say from "../../model/messages/runtime.ts";
import { attachExported } from "../../runtime/attached.ts";
import type { Plan } from "../../runtime/plan.ts";
import { defineCommand, UsageError } from "../command.ts";
import { impossibleData } from "../fire-data.ts";
import {
  asHost,
  followFlags,
  followingOf,
  readAssignment,
  setFlag,
  signOnFor,
} from "../hosting.ts";
import { printJson, tell } from "../output.ts";
import { requireRun } from "../running.ts";

export default defineCommand({
  flags: {
    data: { value: "D", help: "The associated data, such as F13 or A" },
    set: setFlag,
    stream: { help: "Read a JSON request from each line of stdin, and write a reply for each" },
    concurrent: { help: "With --stream: answer each request when it is done, with its id" },
    before: { ...setFlag, help: "Give a variable's value before the change" },
    ...followFlags,
    json: { help: "Print JSON, as it does anyway" },
  },
  details:
    "Prints {calls, stopped, message, variables}. The exit code is 1 when an extension stopped\nthe event. A request is {program, event, data, variables, before, declares, user, role,\nvalues, signOn}.",
  async run([program, event], { data, set, before, stream, concurrent, ...flags }, context) {
    const following = followingOf(context, flags);
    if (stream && program === undefined && data === undefined && set.length + before.length === 0) {
      const { serveStream } = await import("../fire-stream.ts");
      return asHost(context, (runtime) => serveStream(context, runtime, concurrent), following);
    }
    if (stream || concurrent || program === undefined || event === undefined) {
      throw new UsageError(wrongUsage({ usage: "fire PROGRAM EVENT, or p98x fire --stream" }));
    }
    const values = Object.fromEntries(set.map(readAssignment));
    const earlier = before.length > 0 ? Object.fromEntries(before.map(readAssignment)) : undefined;
    await requireRun(context, program, { event, data });
    return asHost(
      context,
      async (runtime) => {
        const attached = attachExported(signOnFor(context, runtime), program, values);
        const fired = await attached.fire(event, data, { before: earlier });
        printJson({ ...fired, variables: attached.variables });
        const unmatched = whyNothingMatches(attached.plan, tidyEvent(event), data);
        tell(...(unmatched.length > 0 ? unmatched : impossibleData(attached, event, data)));
        return fired.stopped ? 1 : 0;
      },
      following,
    );
  },
});

/** An event that reaches no extension is no fault, but at a command line it is often a slip. */
function whyNothingMatches({ program, steps }: Plan, event: string, typed = ""): Message[] {
  const known = steps.get(event)?.map(({ row }) => row.data);
  if (!known) return [say.eventNotPlaced({ program, event })];
  const data = tidyData(event, typed);
  if (known.length === 0 || known.includes("") || known.includes(data)) return [];
  return [say.dataUnmatched({ event, data, known: [...new Set(known)].sort().join(", ") })];
}
