import { denial } from "../src/records/authority.ts";
import { extensionKind } from "../src/records/kinds/extension.ts";
import { Prompt } from "../src/ui/parts/prompt.tsx";
import type { Launch } from "../src/launcher/launcher.ts";
import { describeProgram } from "../src/records/describe.ts";
import { maintain } from "../src/forms/maintain.ts";
import { openRule } from "../src/forms/open-logic.ts";

export default function extensionMaster(launch: Launch) {
  const { store } = launch.operator;
  return maintain(launch, extensionKind, {
    layout: (form) => [
      <Prompt input={form.input("program")} note={describeProgram(store, form.value("program"))} />,
      <Prompt input={form.input("extension")} />,
      null,
      <Prompt input={form.input("description")} />,
      <Prompt
        input={form.input("calls")}
        note={
          form.record?.calls === "" && !form.value("calls")
            ? "A rule. F5 shows it."
            : describeProgram(store, form.value("calls"))
        }
      />,
      <Prompt input={form.input("version")} />,
    ],
    actions: (form) => [
      {
        key: "F5",
        label: "Write or change its rule (P98X13)",
        short: "Rule",
        unavailable: denial(launch.operator, "run", { program: "P98X13" }),
        async run() {
          const key = { program: form.value("program"), extension: form.value("extension") };
          await openRule(launch, key);
          const saved =
            !form.denial?.("inquire") && !form.unsaved() && extensionKind.read(store, key);
          if (saved) form.present(saved);
        },
      },
    ],
  });
}
