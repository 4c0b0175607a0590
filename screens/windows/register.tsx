import { registerMembers } from "../../src/compile/register.ts";
import { Refusal, show, type Message } from "../../src/model/message.ts";
import * as say from "../../src/model/messages/maintenance.ts";
import * as dictionary from "../../src/records/dictionary.ts";
import { Input } from "../../src/ui/input.ts";
import { Prompt } from "../../src/ui/parts/prompt.tsx";
import { ask } from "../../src/ui/windows/form.tsx";
import { showText } from "../../src/ui/windows/text.tsx";
import type { Launch } from "../../src/launcher/launcher.ts";
import { withWindow } from "./lookup.ts";
import { lookups } from "./lookups.ts";

const namedAtMost = 50;

const memberField = {
  label: "Member",
  help: "One member to register. Blank registers every program in the library.",
  width: 10,
  upper: true,
};

interface Outcome {
  /** The sum, and then why each member was skipped. */
  readonly messages: readonly Message[];
  /** The member, when there was just one. */
  readonly only?: string;
}

/** Enters a library's members in the repository, and shows any that were skipped. */
export async function registerWindow(launch: Launch, name = ""): Promise<Outcome | undefined> {
  const { operator, stack } = launch;
  const library = new Input(
    "library",
    dictionary.library,
    "CUSTOM",
    withWindow(launch, lookups.library),
  );
  const member = new Input("member", memberField, name);
  const registered = await ask(stack, {
    title: "Register Members",
    layout: () => [<Prompt input={library} />, <Prompt input={member} note="Blank for all" />],
    accept(window) {
      const name = dictionary.library.parse(library.value);
      if (typeof name !== "string") throw new Refusal({ ...name, field: "library" });
      const members = member.value.trim() ? [member.value.trim()] : [];
      const onProgress = (done: number, total: number) =>
        window.showProgress(say.progress({ done, total }));
      return registerMembers(operator, { library: name, members }, { onProgress });
    },
  });
  if (!registered) return undefined;
  const { members, message } = registered;
  const passed = members.filter(({ result }) => result === "skipped");
  // A copy member or a file is skipped with a mere notice, since it was never meant to be a program.
  const skipped = members.filter(({ message }) => message.severity !== "notice");
  const reasons = skipped.map(({ file, message }) => `${file}: ${show(message)}`);
  if (reasons.length > 0) await showText(stack, "Skipped", reasons);
  const names = passed
    .slice(0, namedAtMost)
    .map(({ member }) => member)
    .join(", ");
  const text = names ? message.text.replace(/\.$/, () => `: ${names}.`) : message.text;
  const why = passed.map((each) => each.message).filter(({ severity }) => severity === "notice");
  const only = members.length === 1 && passed.length === 0 ? members[0]?.member : undefined;
  return { messages: [{ ...message, text }, ...why.slice(0, namedAtMost)], only };
}
