import { Refusal } from "../model/message.ts";
import { createEnvironment } from "../store/environment.ts";
import type { Place } from "../store/place.ts";
import { userKind } from "./kinds/user.ts";

/** Creates an empty environment that `administrator` administers. False when it exists already. */
export function initEnvironment(place: Place, administrator: string): boolean {
  const user = userKind.fields.user.parse(administrator);
  if (typeof user !== "string") throw new Refusal(user);
  // Nobody has the authority to add the first user, so this one row is written directly.
  return createEnvironment(place, (store) => {
    const blanks = { address: 0, company: "", country: "", language: "", lines: [] };
    const record = { ...blanks, user, description: "Administrator" };
    userKind.write(store, { ...record, administrator: "Y", enabled: "Y" }, undefined);
  });
}
