import { tidyEvent } from "../model/events.ts";
import { refuseAny } from "../model/message.ts";
import * as say from "../model/messages/runtime.ts";
import { eventUnknown } from "../model/messages/setup.ts";
import { Edits } from "../records/edits.ts";
import { describeDisabling, findDisabling, type EntryLine } from "../records/history.ts";
import { explain, type Explained, type Question } from "../runtime/explain.ts";
import { describeDeed, sectionsOf } from "../runtime/rules/explain-rule.ts";
import type { SignOnDetails } from "../runtime/session.ts";
import { eventExtensions } from "../store/tables/event-extensions.ts";
import { events } from "../store/tables/events.ts";
import type { Launch } from "../launcher/launcher.ts";
import { describeEvent } from "../records/describe.ts";
import { hanging, table, type ReportLine } from "./report-lines.ts";
import type { Body } from "./report.tsx";

const indent = " ".repeat(6);

export interface Explanation {
  readonly body: Body;
  /** The changes that disabled its extensions. If the chosen row is among them, only its own. */
  readonly disablings: readonly EntryLine[];
}

/** What a sign-on would get from one event of a program or, when that is blank, from each. */
export async function explanation(
  { operator, launcher, row }: Launch,
  signOn: SignOnDetails,
  { program, event: typed }: { program: string; event: string },
  question: Question,
): Promise<Explanation> {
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
    extensions: explain(session, program, event, question).map((each): Annotated => {
      const key = { program, event, extension: each.extension, data: each.data };
      const chosen = Object.entries(key).every(([name, value]) => row?.[name] === value);
      return { ...each, chosen, disabling: findDisabling(operator, key) };
    }),
  }));
  if (explained.length === 0)
    return { body: () => [`${program} has no extensions.`], disablings: [] };
  const all = explained.flatMap(({ extensions }) => extensions);
  const chosen = all.find((each) => each.chosen)?.disabling;
  const disablings = chosen ? [chosen] : all.flatMap(({ disabling }) => disabling ?? []);
  const body: Body = (width) =>
    explained
      .flatMap(({ event, heading, extensions }) => [
        "",
        { heading },
        ...(extensions.length > 0 ? [] : [say.noExtensions({ program, event }).text]),
        ...extensions.flatMap((extension) => linesOf(extension, width)),
      ])
      .slice(1);
  return { body, disablings };
}

type Annotated = Explained & { readonly chosen: boolean; readonly disabling?: EntryLine };

function linesOf(explained: Annotated, width: number): ReportLine[] {
  const { sequence, extension, data, reason, parameters, chosen, disabling } = explained;
  const name = `${String(sequence).padStart(5)} ${extension}${data && ` on ${data}`}`;
  const rows = parameters.map(({ name, io, source, value }) => [name, io, source, `'${value}'`]);
  // Only the extensions stand out, so that the eye can run down them.
  const plainTable = (headings: string[], body: string[][]) =>
    body.length === 0
      ? []
      : table(headings, body, width, indent).map((line) =>
          typeof line === "string" ? line : line.heading,
        );
  return [
    { heading: `${name} ${describeDeed(explained)}`, chosen },
    ...hanging(indent, reason, width),
    ...(disabling ? hanging(indent, describeDisabling(disabling), width) : []),
    ...plainTable(["Parameter", "I/O", "From", "Passed"], rows),
    ...sectionsOf(explained).flatMap((section) => [
      ...hanging(indent, section.summary, width),
      ...plainTable(["Line", "Taken", "Result"], section.rows),
    ]),
  ];
}
