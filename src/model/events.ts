/** The shipped events, by what they mark. */
export const shippedEvents = {
  functionKey: "JDES0001",
  selectionOption: "JDES0002",
  programStart: "JDES0003",
  beforeUpdate: "JDES0004",
  afterUpdate: "JDES0005",
  fieldLeft: "JDES0006",
  programEnd: "JDES0007",
  fieldPassed: "JDES0008",
} as const;

/** The copy member of `fieldPassed`, unless a site's own event has that name. */
export const passedMember = "C00EVPASS";

export function isFieldEvent(event: string): boolean {
  return event === shippedEvents.fieldLeft || event === shippedEvents.fieldPassed;
}

/** Events in groups JDES and JDEP belong to the product: nobody adds, changes or deletes one. */
export function isShippedEvent(event: string): boolean {
  return /^JDE[SP]/.test(event);
}

/** An event ID as it is stored: `cusp12` is CUSP0012. Other text is only put in upper case. */
export function tidyEvent(text: string): string {
  const upper = text.trim().toUpperCase();
  return /^.{4}\d{1,3}$/.test(upper) ? upper.slice(0, 4) + upper.slice(4).padStart(4, "0") : upper;
}

/** Associated data as it is stored: `f5` is F05 for a key, `s7` is S07 for an option. */
export function tidyData(event: string, text: string): string {
  const upper = text.trim().toUpperCase();
  return isKeyOrOption(event)
    ? upper.replace(/^([FS])(\d)$/, (_, letter: string, digit: string) => `${letter}0${digit}`)
    : upper;
}

export function isKeyOrOption(event: string): boolean {
  return event === shippedEvents.functionKey || event === shippedEvents.selectionOption;
}
