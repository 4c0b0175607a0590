import { refuseAny } from "../src/model/message.ts";
import { requireAuthority } from "../src/records/authority.ts";
import * as dictionary from "../src/records/dictionary.ts";
import { Edits } from "../src/records/edits.ts";
import { eventExtensionKind } from "../src/records/kinds/event-extension.ts";
import { Prompt } from "../src/ui/parts/prompt.tsx";
import type { Launch } from "../src/launcher/launcher.ts";
import { processMap } from "../src/reports/process-map.ts";
import { Prompts } from "../src/forms/prompts.ts";
import { Report } from "../src/reports/report.tsx";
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
