import { Refusal } from "../model/message.ts";
import * as say from "../model/messages/launcher.ts";
import { Handle } from "../launcher/handle.ts";
import { refuseUnknown } from "../runtime/call.ts";
import type { Member } from "./member.ts";
import type { Ended, Screen } from "./screen.ts";
import { requireLaunch } from "./shape.ts";

/** A run's public face. Its functions are closures, so that a member can destructure them. */
export function screenOf(member: Member): Screen {
  const { session, chain, variables } = member.attached;
  const { launcher, attributes, parent, readOnly, handle } = member.launch;
  const inform = (text: string) => void (member.told = say.told({ text }));
  const marker = (message: typeof say.refused) => (field: string, text: string, line?: number) =>
    void member.marks.push({ ...message({ text }), field, line: member.lines.placeOf(line) });
  return {
    variables,
    lines: member.lines.values,
    attributes,
    parent,
    opener: handle.opener?.face({}),
    user: session.user,
    role: session.role,
    language: session.language,
    folder: session.runtime.place.folder,
    now: session.runtime.now,
    inform,
    may: (right) => member.denial(right) === undefined,
    mark: marker(say.refused),
    warn: marker(say.warned),
    reject(text, field) {
      throw new Refusal({ ...say.refused({ text }), field }, member.marks.splice(0));
    },
    update: (action, write) => member.update(action, write),
    fire: (event, data = "") => member.fireOnly(event, data),
    async call(program, values) {
      const { parameters, message, unknown } = await session.call(program, values, chain);
      refuseUnknown(program, unknown);
      if (message) inform(message);
      return parameters;
    },
    object: <T>(name: string) => session.object(name) as Promise<T>,
    launch(program, { mode, key, attributes, onceOnly } = {}) {
      requireLaunch(program, mode, key);
      const child = new Handle(program.trim().toUpperCase());
      child.opener = handle;
      const options = { mode: readOnly ? "view" : mode, key, attributes, onceOnly };
      const ended = launcher.launch(program, { ...options, fromMenu: false, handle: child });
      return child.face(ended.then(() => child.face({}) as Ended));
    },
    close: () => void (member.closing = true),
  };
}
