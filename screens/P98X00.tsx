import { copyMemberExists, createCopyMember } from "../src/compile/copy-members.ts";
import { tidyEvent } from "../src/model/events.ts";
import { nameField, numberField } from "../src/model/field.ts";
import { Refusal, type Problem } from "../src/model/message.ts";
import * as say from "../src/model/messages/maintenance.ts";
import { eventKind } from "../src/records/kinds/event.ts";
import type { Event } from "../src/store/tables/events.ts";
import type { Maintenance } from "../src/ui/form/maintenance.tsx";
import { Prompt, Shown } from "../src/ui/parts/prompt.tsx";
import type { Launch } from "../src/launcher/launcher.ts";
import { adapt } from "../src/forms/adapt.ts";
import { forAdministrators } from "../src/forms/administrator.ts";
import { maintain } from "../src/forms/maintain.ts";
import { recordsOf } from "../src/forms/records.ts";
import { eventGroups, eventNumbers } from "./windows/P98XSLW.ts";

const { description, member, sourceFile, library, fieldName } = eventKind.fields;

const group = nameField(
  "Event Group Code",
  "Four characters that keep your events apart from other people's, such as CUSP. JDES and JDEP are the product's own.",
  { width: 4 },
);

const number = numberField(
  "Event Number",
  "The event's number in its group. Together they are the Event ID.",
);

export default function eventMaster(launch: Launch) {
  const { operator } = launch;
  const hasSource = ({ record }: Maintenance<Event>) =>
    !record || copyMemberExists(operator.environment, record);

  function createSource(form: Maintenance<Event>) {
    const { event } = form.inquired();
    if (form.unsaved() || !form.onRecord) throw new Refusal(say.saveFirst());
    form.say(createCopyMember(operator, event));
  }

  const typedId = () => eventId(form.value("group"), form.value("number"));

  /** The rules know only the whole Event ID. Its number is at fault if another would mend it. */
  function halfAtFault(problem: Problem): Problem {
    if (problem.field !== "event") return problem;
    const isId = (id: string) => typeof eventKind.fields.event.parse(id) === "string";
    const byNumber = !isId(typedId()) && isId(eventId(form.value("group"), "1"));
    return { ...problem, field: byNumber ? "number" : "group" };
  }

  const form: Maintenance<Event> = maintain(launch, eventKind, {
    fields: { group, number, description, member, sourceFile, library, fieldName },
    records: adapt(recordsOf(operator, eventKind), {
      key: ["group", "number"],
      read: ({ values, lines }) => ({
        lines,
        values: { ...values, event: eventId(values.group, values.number) },
      }),
      show: ({ values, lines }) => ({
        lines,
        values: {
          ...values,
          group: values.event?.slice(0, 4) ?? "",
          number: values.event?.slice(4) ?? "",
        },
      }),
      place: halfAtFault,
    }),
    windows: { group: eventGroups, number: eventNumbers },
    layout: (form) => [
      <Prompt input={form.input("group")} />,
      <Prompt input={form.input("number")} />,
      <Shown label="Event ID" value={typedId()} />,
      null,
      <Prompt input={form.input("description")} />,
      <Prompt input={form.input("member")} note={hasSource(form) ? "" : "No source exists"} />,
      <Prompt input={form.input("sourceFile")} />,
      <Prompt input={form.input("library")} />,
      <Prompt input={form.input("fieldName")} />,
    ],
    actions: (form) => [
      {
        key: "F6",
        label: "Create the copy member",
        short: "Create Copy Member",
        ...forAdministrators(operator),
        run: () => createSource(form),
      },
    ],
  });
  return form;
}

function eventId(group = "", number = ""): string {
  return group.trim().length === 4 ? tidyEvent(group + number.trim()) : `${group} ${number}`.trim();
}
