import { tidyEvent } from "../model/events.ts";
import { refuseAny } from "../model/message.ts";
import * as say from "../model/messages/runtime.ts";
import { eventUnknown } from "../model/messages/setup.ts";
import { Edits } from "../records/edits.ts";
import { explain, type Explained, type Question } from "../runtime/explain.ts";
import type { SignOnDetails } from "../runtime/session.ts";
import { eventExtensions } from "../store/tables/event-extensions.ts";
import { events } from "../store/tables/events.ts";
import type { Launch } from "../launcher/launcher.ts";
import { describeEvent } from "../records/describe.ts";
import { hanging, table, type ReportLine } from "./report-lines.ts";
import type { Body } from "./report.tsx";

const indent = " ".repeat(6);

/** What a sign-on would get from one event of a program or, when that is blank, from each. */
export async function explanation(
  { operator, launcher }: Launch,
  signOn: SignOnDetails,
  { program, event: typed }: { program: string; event: string },
  question: Question,
): Promise<Body> {
  const { store } = operator;
  const event = tidyEvent(typed);
  const edits = new Edits(store);
  edits.requireProgram(program);
  if (event && !events.find(store, { event })) edits.mark(eventUnknown({ event }), "event");
  refuseAny(edits.errors);

  const extended = eventExtensions.where(store, { program }).map((row) => row.event);
  const { runtime } = await launcher.host.session();
  const session = runtime.signOn(signOn);
  const explained = (event ? [event] : [...new Set(extended)]).map((event) => ({
    event,
    heading: `${event} ${describeEvent(store, event)}`,
    extensions: explain(session, program, event, question),
  }));
  if (explained.length === 0) return () => [`${program} has no extensions.`];
  return (width) =>
    explained
      .flatMap(({ event, heading, extensions }) => [
        "",
        { heading },
        ...(extensions.length > 0 ? [] : [say.noExtensions({ program, event }).text]),
        ...extensions.flatMap((extension) => linesOf(extension, width)),
      ])
      .slice(1);
}

function linesOf(explained: Explained, width: number): ReportLine[] {
  const { sequence, extension, data, calls, runs, reason, parameters } = explained;
  const name = `${String(sequence).padStart(5)} ${extension}${data && ` on ${data}`}`;
  const rows = parameters.map(({ name, io, source, value }) => [name, io, source, `'${value}'`]);
  const passed = table(["Parameter", "I/O", "From", "Passed"], rows, width, indent);
  return [
    { heading: `${name} ${runs ? "calls" : "does not call"} ${calls}` },
    ...hanging(indent, reason, width),
    // Only the extensions stand out, so that the eye can run down them.
    ...(rows.length > 0
      ? passed.map((line) => (typeof line === "string" ? line : line.heading))
      : []),
  ];
}
