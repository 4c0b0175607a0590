import { programKind } from "../../src/records/kinds/program.ts";
import { fillAndEnter } from "../../src/ui/fill.ts";
import { Prompt } from "../../src/ui/parts/prompt.tsx";
import type { Launch } from "../../src/launcher/launcher.ts";
import { offeredStep } from "../../src/launcher/steps/offers.ts";
import { targets } from "./targets.ts";
import { maintain } from "../../src/forms/maintain.ts";

/**
 * Opens the form of one repository record with an action code, on `program` if one is given.
 * Gives the program that it was left on.
 */
export async function openRepositoryRecord(
  launch: Launch,
  action: "I" | "A" | "C",
  program?: string,
): Promise<string | undefined> {
  const form = maintain(launch, programKind, {
    windows: { target: targets },
    layout: (form) => [
      <Prompt input={form.input("program")} />,
      <Prompt input={form.input("description")} />,
      <Prompt input={form.input("kind")} />,
      null,
      <Prompt input={form.input("library")} />,
      <Prompt input={form.input("sourceFile")} />,
      <Prompt input={form.input("fileName")} />,
      <Prompt input={form.input("language")} />,
      null,
      <Prompt input={form.input("target")} />,
      <Prompt input={form.input("directory")} />,
      <Prompt input={form.input("headers")} />,
      <>
        <Prompt input={form.input("ignoreReply")} note="" span={40} />
        <Prompt input={form.input("signingSecret")} width={17} />
      </>,
      <>
        <Prompt input={form.input("timeout")} note="seconds" span={40} />
        <Prompt input={form.input("instances")} />
      </>,
      null,
      <Prompt input={form.input("menu")} note="" />,
      <Prompt input={form.input("onceOnly")} note="" />,
      <>
        <Prompt input={form.input("overSsh")} note="" span={40} />
        <Prompt input={form.input("onlyReads")} note="" />
      </>,
    ],
  });
  form.readOnly = launch.readOnly;
  form.offered = () => offeredStep(launch, form);
  await launch.stack.open(form, async () => {
    if (program) await fillAndEnter(form, { program }, Number(action !== "A"));
    form.action.value = action;
    if (action !== "I") form.editor.moveTo(form.input(program ? "description" : "program"));
  });
  return form.record?.program;
}
