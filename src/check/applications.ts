import { isFieldEvent, shippedEvents, passedMember } from "../model/events.ts";
import * as say from "../model/messages/applications.ts";
import { eventExtensionKind } from "../records/kinds/event-extension.ts";
import { eventKind } from "../records/kinds/event.ts";
import { programKind } from "../records/kinds/program.ts";
import { ownMessages } from "../store/own-messages.ts";
import type { Store } from "../store/store.ts";
import { canBeLeft } from "../store/tables/compiles.ts";
import { eventExtensions } from "../store/tables/event-extensions.ts";
import { events } from "../store/tables/events.ts";
import { programs } from "../store/tables/programs.ts";
import { about, type Finding } from "./finding.ts";

export function* checkApplications(store: Store): Generator<Finding> {
  for (const { program, kind } of programs.scan(store)) {
    if (kind !== "SCREEN") continue;
    for (const row of eventExtensions.where(store, { program })) {
      if (isFieldEvent(row.event) && !canBeLeft(store, program, row.data)) {
        yield about(eventExtensionKind, row, say.neverLeft(row));
      }
    }
  }

  const messages = ownMessages(store);
  for (const [index, { program, number, template }] of messages.entries()) {
    const other = messages[index - 1];
    if (other?.number !== number || other.template === template) continue;
    yield about(
      programKind,
      { program },
      say.numberShared({ program, number, other: other.program }),
    );
  }

  const [holder] = events.where(store, { member: passedMember });
  const passed = events.find(store, { event: shippedEvents.fieldPassed });
  if (holder && passed && holder.event !== passed.event) {
    const names = { ...holder, shipped: passed.event, instead: passed.member };
    yield about(eventKind, holder, say.memberClash(names));
  }
}
