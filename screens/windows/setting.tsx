// The windows in which a setting is added or changed.
import type { Message } from "../../src/model/message.ts";
import { isKnownSetting, knownSettings } from "../../src/model/settings.ts";
import { settingKind } from "../../src/records/kinds/setting.ts";
import { add, change } from "../../src/records/records.ts";
import { settings, type Setting } from "../../src/store/tables/settings.ts";
import { Input } from "../../src/ui/input.ts";
import { Prompt } from "../../src/ui/parts/prompt.tsx";
import { ask } from "../../src/ui/windows/form.tsx";
import { chooseCode, type Code } from "../../src/ui/windows/codes.ts";
import type { Launch } from "../../src/launcher/launcher.ts";
import { Prompts } from "../../src/forms/prompts.ts";
import { codeWindow, type Lookup } from "./lookup.ts";
import { people } from "./people.ts";

export const settingName = codeWindow("Settings", (store) => [
  ...Object.entries(knownSettings).map(([name, { label }]): Code => [name, label]),
  ...settings
    .select(store)
    .filter(({ name }) => !isKnownSetting(name))
    .map(({ name, value }): Code => [name, value]),
]);

const fieldOf = (name: string) =>
  isKnownSetting(name) ? knownSettings[name] : settingKind.fields.value;

/** F1 on the value of a setting: its choices, or else its help. */
function chooseValue(launch: Launch, name: string, value: string): Promise<string | undefined> {
  const input = new Input("value", fieldOf(name), value);
  return name === "DEFAULT_USER"
    ? people.user(launch, input, () => "")
    : chooseCode(launch.stack, input);
}

export function addSetting(launch: Launch): Promise<Message | undefined> {
  const value: Lookup = (_launch, input, sibling) =>
    chooseValue(launch, sibling("name"), input.value);
  const prompts = new Prompts(launch, settingKind.fields, { name: settingName, value });
  return ask(launch.stack, {
    title: "Add a Setting",
    width: 72,
    layout: () => prompts.all.map((input) => <Prompt input={input} lead={11} />),
    accept: () => add(launch.operator, settingKind, prompts.read()).message,
  });
}

/** `before` is the stored record, if there is one. A setting with a few choices offers them at once. */
export async function changeSetting(
  launch: Launch,
  { name, value }: Setting,
  before: Setting | undefined,
): Promise<Message | undefined> {
  const { operator, stack } = launch;
  const save = (value: string) =>
    before
      ? change(operator, settingKind, before, { name, value }).message
      : add(operator, settingKind, { name, value }).message;
  const field = fieldOf(name);
  if (field.choices) {
    const chosen = await chooseValue(launch, name, value);
    return chosen === undefined ? undefined : save(chosen);
  }
  const input = new Input("value", field, value, {
    window: (typed) => chooseValue(launch, name, typed.value),
  });
  return ask(stack, {
    title: name,
    width: 72,
    layout: () => [<Prompt input={input} lead={15} />],
    accept: () => save(input.value),
  });
}
