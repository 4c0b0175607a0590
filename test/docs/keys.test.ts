import { expect, test } from "vitest";
import { workbenchPrograms } from "../../src/model/programs.ts";
import { byKey, standardActions } from "../../src/ui/action.ts";
import { actionsOf } from "../../src/ui/common-actions.ts";
import { signOn } from "../support/driver.ts";
import { sampleSite } from "../support/sites.ts";
import { cell, expectPage, table } from "./page.ts";

const standard = Object.values(standardActions);
const isStandard = ({ key, label }) =>
  standard.some((action) => action.key === key && action.label === label);
const keyTable = (actions) =>
  table(
    ["Key or option", "Does"],
    actions.toSorted(byKey).map(({ key, label }) => [key, cell(label)]),
  );

function describe(panel) {
  const actions = actionsOf(panel);
  const own = actions.filter((action) => !isStandard(action));
  const fields = new Map(panel.editor.places.map(({ field }) => [field.name, field.field]));
  for (const name of ["action", "option"])
    if (/^(Action Code|Option)$/.test(fields.get(name)?.label)) fields.delete(name);
  for (const { help } of fields.values()) expect(help).toMatch(/\.$/);
  return [
    `## ${panel.id} ${panel.title}`,
    ...(own.length > 0 ? [keyTable(own)] : []),
    `Standard keys: ${actions
      .filter(isStandard)
      .sort(byKey)
      .map(({ key }) => key)
      .join(", ")}.`,
    [...fields]
      .map(([name, { label, help }]) => `- **${cell(label)}** (\`${name}\`): ${cell(help)}`)
      .join("\n"),
  ];
}

test("docs/keys.md is current", async () => {
  const { environment } = sampleSite();
  const screens = [];
  for (const start of Object.keys(workbenchPrograms).sort()) {
    const { session } = await signOn(environment, { start });
    screens.push(...describe(session.stack.panels.at(-1)));
  }
  await expectPage("keys", [
    "# Keys and fields",
    "The keys, options and fields of each screen. The name beside a field is the one that Ctrl+F shows and that a [browse link](browse-links.md) fills. [Screens](screens.md) explains how they all behave.",
    "## Standard keys",
    keyTable(standard),
    ...screens,
  ]);
});
