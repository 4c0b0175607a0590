import type { Values } from "../model/declaration.ts";
import { shippedEvents } from "../model/events.ts";
import { Refusal, type Message } from "../model/message.ts";
import * as say from "../model/messages/launcher.ts";
import type { Definition } from "../runtime/definition.ts";
import type { Program } from "../store/tables/programs.ts";
import type { Panel } from "../ui/panel.ts";
import type { Launch } from "../launcher/launcher.ts";
import type { ScreenDefinition } from "./definition.ts";
import { formOf } from "./form.ts";
import { listOf } from "./list.ts";
import { Member } from "./member.ts";

export interface Ending {
  readonly parameters: Values;
  /** What it, or an extension, told as it ended. */
  readonly message: Message | undefined;
}

/** Runs an interactive member from its start to its end. `show` resolves when its panel closes. */
export async function runMember(
  launch: Launch,
  { program, description }: Program,
  passed: { readonly parameters: Readonly<Values>; readonly chain?: readonly string[] },
  show: (panel: Panel) => Promise<void>,
): Promise<Ending> {
  const session = await launch.launcher.host.session();
  const loaded: Definition & { screen?: ScreenDefinition } = await session.runtime.load(program);
  const { screen: definition } = loaded;
  if (!definition) throw new Refusal(say.drawsNothing({ program }));
  const attached = session.attach(program, loaded, passed.parameters, passed.chain);
  const member = new Member(launch, definition, attached);
  launch.handle.read = () => {
    member.fields.sync();
    return member.variables;
  };

  const greeting = await member.act(async () => {
    await member.run((screen) => definition.start?.(screen));
    await member.fire(shippedEvents.programStart);
  });
  member.ruling.reading = false;
  const end = launch.launcher.endings.add(() => endMember(member));
  if (!member.closing) {
    const title = definition.title ?? (description || program);
    member.panel =
      "columns" in definition
        ? listOf(member, definition, title)
        : formOf(member, definition, title);
    member.panel.passing = (input) => member.passing(input);
    if (greeting) member.panel.say(greeting);
    await show(member.panel);
  }

  const parting = member.closing ? member.told : undefined;
  const message = await end();
  const names = Object.keys(loaded.parameters ?? {});
  return {
    parameters: Object.fromEntries(names.map((name) => [name, member.variables[name] ?? ""])),
    message: message ?? parting,
  };
}

/** Typing that was never entered is dropped first. */
function endMember(member: Member): Promise<Message | undefined> {
  member.fields.sync();
  Object.assign(member.variables, member.entered);
  return member.act(async () => {
    try {
      await member.fire(shippedEvents.programEnd);
    } finally {
      await member.run((screen) => member.definition.end?.(screen));
    }
  });
}
