import { isShippedEvent, passedMember, shippedEvents } from "../../model/events.ts";
import { nameField } from "../../model/field.ts";
import * as say from "../../model/messages/setup.ts";
import { eventExtensions, firingOrder } from "../../store/tables/event-extensions.ts";
import { events, type Event } from "../../store/tables/events.ts";
import { exportedItems } from "../../store/tables/exported-items.ts";
import * as dictionary from "../dictionary.ts";
import { usedBy, type RecordKind } from "../kind.ts";
import { storedAsRow } from "../storage.ts";

const rows = storedAsRow(events);

export const eventKind: RecordKind<Event> = {
  ...rows,
  name: "event",
  title: "Event",
  program: "P98X00",
  fields: {
    event: dictionary.event,
    description: dictionary.description,
    member: nameField(
      "Event Copy Member",
      "The member that a program includes at the place where the event fires. No two events share one.",
    ),
    sourceFile: nameField("Source File Name", dictionary.sourceFile.help, {
      required: false,
      blank: "JDESRC",
    }),
    library: nameField("Source Library", dictionary.library.help, {
      required: false,
      blank: "CUSTOM",
    }),
    fieldName: nameField(
      "Field Name",
      "What the associated data of this event's extensions means. With ACTION it is an action code: A, C or D.",
      { width: 8, required: false },
    ),
  },
  write(store, record, before) {
    // A site's event may have had this member's name before the product did, and so keeps it.
    const yielding = "UPDATE F98X00 SET member = event WHERE event = ? AND member = ?";
    store.run(yielding, shippedEvents.fieldPassed, record.member);
    rows.write(store, record, before);
  },
  check({ event, member }, edits, before) {
    if (isShippedEvent(before?.event ?? event)) edits.mark(say.shippedEvent(), "event");
    if (/^[CD]98XBASE$/.test(member)) edits.mark(say.memberReserved({ member }), "member");
    const [owner] = events.where(edits.store, { member });
    const yields = owner?.event === shippedEvents.fieldPassed && member === passedMember;
    if (owner && owner.event !== event && !yields) edits.mark(say.memberTaken(owner), "member");
  },
  checkRemoval({ event }, edits) {
    if (isShippedEvent(event)) edits.mark(say.shippedEvent(), "event");
  },
  uses: (store, { event }, limit) => [
    ...usedBy(
      "event-extension",
      eventExtensions.key,
      eventExtensions.select(store, { match: { event }, order: firingOrder, limit }),
    ),
    ...usedBy(
      "program",
      ["program"],
      exportedItems.where(store, { itemType: "E", name: event }, limit),
    ),
  ],
};
