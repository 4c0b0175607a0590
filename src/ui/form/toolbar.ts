import * as say from "../../model/messages/screens.ts";
import { standard, type Action } from "../action.ts";
import { mayDiscard } from "../common-actions.ts";
import type { Maintenance } from "./maintenance.tsx";
import type { Step } from "./records.ts";

export type ActionGroup = "navigation" | "editing";

/** The standard actions of a maintenance form. Each is a short way to what action codes do. */
export function toolbarActions<R>(
  form: Maintenance<R>,
  groups: readonly ActionGroup[] = ["navigation", "editing"],
): Action[] {
  return [
    ...(groups.includes("editing") ? editing(form) : []),
    ...(groups.includes("navigation") ? navigation(form) : []),
    standard("clear", () => clear(form, "I")),
  ];
}

function navigation<R>(form: Maintenance<R>): Action[] {
  const go = async (step: Step) => {
    const record = await form.records.step(step, form.typed);
    if (!record) return form.say(step === "previous" ? say.noEarlierRecord() : say.noLaterRecord());
    if (!(await mayDiscard(form))) return;
    form.present(record);
    if (form.code !== "C") form.action.value = "I";
  };
  return (["previous", "next", "first", "last"] as const).map((step) =>
    standard(step, () => go(step)),
  );
}

function editing<R>(form: Maintenance<R>): Action[] {
  const { records, action } = form;
  const needs = (right: "add" | "change" | "delete") => ({ unavailable: records.denial(right) });
  const submit = (code: string) => {
    action.value = code;
    return form.enter();
  };
  const begin = (code: "A" | "C") => {
    form.inquired();
    action.value = code;
    moveToFirst(form, code === "A");
    form.say(code === "A" ? say.typeNewKey() : say.typeChanges());
  };
  const adding = !form.record || form.code === "A";
  return [
    standard("add", () => clear(form, "A"), needs("add")),
    standard("copy", () => begin("A"), needs("add")),
    standard("update", () => begin("C"), needs("change")),
    standard("save", () => submit(adding ? "A" : "C"), needs(adding ? "add" : "change")),
    standard("delete", () => submit("D"), needs("delete")),
    standard("reset", () => form.present(form.record)),
  ];
}

async function clear<R>(form: Maintenance<R>, code: "I" | "A"): Promise<void> {
  if (!(await mayDiscard(form))) return;
  form.present(undefined);
  form.action.value = code;
  if (code === "A") moveToFirst(form, true);
}

/** Puts the cursor on the first key field, or on the first of the others. */
function moveToFirst<R>(form: Maintenance<R>, key: boolean): void {
  const inputs = form.editor.places
    .map(({ field }) => field)
    .filter((input) => input !== form.action);
  form.editor.moveTo(
    inputs.find(({ name }) => form.records.key.includes(name) === key) ?? form.action,
  );
}
