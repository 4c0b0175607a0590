import { extensionKind } from "../src/records/kinds/extension.ts";
import { Prompt } from "../src/ui/parts/prompt.tsx";
import type { Launch } from "../src/launcher/launcher.ts";
import { describeProgram } from "../src/records/describe.ts";
import { maintain } from "../src/forms/maintain.ts";

export default function extensionMaster(launch: Launch) {
  const { store } = launch.operator;
  return maintain(launch, extensionKind, {
    layout: (form) => [
      <Prompt input={form.input("program")} note={describeProgram(store, form.value("program"))} />,
      <Prompt input={form.input("extension")} />,
      null,
      <Prompt input={form.input("description")} />,
      <Prompt input={form.input("calls")} note={describeProgram(store, form.value("calls"))} />,
      <Prompt input={form.input("version")} />,
    ],
  });
}
