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

const memberField = {
  label: "Member",
  help: "One member to register. Blank registers every program in the library.",
  width: 10,
  upper: true,
};

/** Enters a library's members in the repository, and shows any that were skipped. */
export async function registerWindow(launch: Launch): Promise<Message | undefined> {
  const { operator, stack } = launch;
  const library = new Input(
    "library",
    dictionary.library,
    "CUSTOM",
    withWindow(launch, lookups.library),
  );
  const member = new Input("member", memberField);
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
  // A copy member or a file is skipped with a mere notice, since it was never meant to be a program.
  const skipped = registered?.members.filter(({ message }) => message.severity !== "notice") ?? [];
  const reasons = skipped.map(({ file, message }) => `${file}: ${show(message)}`);
  if (reasons.length > 0) await showText(stack, "Skipped", reasons);
  return registered?.message;
}
