import { refuseAny } from "../src/model/message.ts";
import { requireAuthority } from "../src/rules/authority.ts";
import * as dictionary from "../src/rules/dictionary.ts";
import { Edits } from "../src/rules/edits.ts";
import { eventExtensionKind } from "../src/rules/kinds/event-extension.ts";
import { Prompt } from "../src/ui/parts/prompt.tsx";
import type { Launch } from "./launcher.ts";
import { processMap } from "./parts/process-map.ts";
import { Prompts } from "./parts/prompts.ts";
import { Report } from "./parts/report.tsx";
import { lookups } from "./windows/lookups.ts";

const fields = { program: { ...dictionary.program, help: "The program to draw a map of." } };

export default function processViewer(launch: Launch) {
  const { operator } = launch;
  const prompts = new Prompts(launch, fields, lookups);
  return new Report(launch, {
    title: launch.attributes.title,
    inputs: prompts.all,
    heading: () => [<Prompt input={prompts.inputs.program} />],
    invitation: "Enter draws the program's events, conditions, extensions and called programs.",
    read() {
      const { program } = prompts.read();
      requireAuthority(operator, "inquire", eventExtensionKind);
      const edits = new Edits(operator.store);
      edits.requireProgram(program);
      refuseAny(edits.errors);
      return operator.store.read(() => processMap(operator, program));
    },
  });
}
