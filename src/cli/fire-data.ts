import { shippedEvents, tidyData, tidyEvent } from "../model/events.ts";
import type { Message } from "../model/message.ts";
import { dataImpossible, dataMissing } from "../model/messages/hosts.ts";
import type { Attached } from "../runtime/attached.ts";
import { findSlot, shorten } from "../runtime/slot.ts";

/** A warning, if no event extension could ever have this associated data, or an update lacks it. */
export function impossibleData(host: Attached, typedEvent: string, typed = ""): Message[] {
  const event = tidyEvent(typedEvent);
  const data = tidyData(event, typed);
  if (data === "") return missingData(host, event);
  const possible = otherThan(data, event, host);
  return possible ? [dataImpossible({ event, data: shorten(data), possible })] : [];
}

function missingData({ plan, session }: Attached, event: string): Message[] {
  if (!session.runtime.setup.general.actionEvents.includes(event)) return [];
  const tied = plan.steps.get(event)?.filter(({ row }) => row.data !== "" && row.enabled === "Y");
  const known = [...new Set(tied?.map(({ row }) => row.data))].sort().join(", ");
  return known ? [dataMissing({ event, known })] : [];
}

function otherThan(data: string, event: string, { plan, session }: Attached): string | false {
  if (plan.steps.get(event)?.some(({ row }) => row.data === data)) return false;
  switch (event) {
    case shippedEvents.functionKey:
      return !/^F(0[1-9]|1\d|2[0-4])$/.test(data) && "F01 to F24";
    case shippedEvents.selectionOption:
      return !/^S(?!00)\d\d$/.test(data) && "S01 to S99";
    case shippedEvents.programStart:
    case shippedEvents.programEnd:
      return "none";
    case shippedEvents.fieldLeft:
    case shippedEvents.fieldPassed:
      return !findSlot(plan.variables, data) && "the name of a field";
  }
  const { actionEvents } = session.runtime.setup.general;
  return actionEvents.includes(event) && !/^[ACD]$/.test(data) && "A, C or D";
}
