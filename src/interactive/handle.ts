import { Refusal } from "../model/message.ts";
import * as say from "../model/messages/launcher.ts";
import type { Member } from "./member.ts";
import type { Screen } from "./screen.ts";

/** A run's public face. Its functions are closures, so that a member can destructure them. */
export function screenOf(member: Member): Screen {
  const { session, chain, variables } = member.attached;
  const { launcher, attributes, parent, readOnly } = member.launch;
  const inform = (text: string) => void (member.told = say.told({ text }));
  return {
    variables,
    attributes,
    parent,
    user: session.user,
    role: session.role,
    language: session.language,
    folder: session.runtime.place.folder,
    now: session.runtime.now,
    inform,
    may: (right) => member.denial(right) === undefined,
    mark: (field, text) => void member.marks.push({ ...say.refused({ text }), field }),
    warn: (field, text) => void member.marks.push({ ...say.warned({ text }), field }),
    reject(text, field) {
      throw new Refusal({ ...say.refused({ text }), field }, member.marks.splice(0));
    },
    update: (action, write) => member.update(action, write),
    fire: (event, data = "") => member.fireOnly(event, data),
    async call(program, values) {
      const { parameters, message } = await session.call(program, values, chain);
      if (message) inform(message);
      return parameters;
    },
    object: <T>(name: string) => session.object(name) as Promise<T>,
    launch: (program, { mode, key, attributes } = {}) =>
      launcher.launch(program, {
        mode: readOnly ? "view" : mode,
        key,
        attributes,
        fromMenu: false,
      }),
    close: () => void (member.closing = true),
  };
}
