import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { workbenchPrograms } from "../../src/model/programs.ts";
import { kindNamed } from "../../src/records/all-kinds.ts";
import { journal } from "../../src/store/tables/journal.ts";
import { demoEnvironment } from "../support/demo.ts";
import { signOn } from "../support/driver.ts";
import { addOperator } from "../support/people.ts";

const onlyMoves = /^(Page|F19|F20|Ctrl\+[EG])/;

/** Goes to a screen's first record, then takes each of its keys and options and confirms it. */
async function tryEverything(environment, options) {
  const screen = await signOn(environment, options);
  const { stack } = screen.session;
  const [panel] = stack.panels;
  const hasRows = () => panel.editor.places.some(({ field }) => field.name === "option");
  await screen.type("{F20}");
  for (const { key } of panel.actions().filter(({ key }) => !onlyMoves.test(key))) {
    const isOption = /^\d/.test(key);
    if (!isOption) await screen.type(`{${key}}`);
    else if (hasRows()) await screen.fill({ option: `${key}{Enter}` });
    if (stack.panels.length > 1) await screen.type("{Enter}");
    while (stack.panels.length > 1) {
      stack.close(stack.panels[1]);
      await screen.settled();
    }
    if (isOption && hasRows()) await screen.fill({ option: "" });
  }
  return screen.output;
}

function filesOf({ folder }) {
  return readdirSync(folder, { recursive: true })
    .filter((name) => !name.startsWith("p98x.db") && statSync(join(folder, name)).isFile())
    .map((name) => [name, readFileSync(join(folder, name), "latin1")]);
}

/** What each screen showed, and the kinds of record that were changed. No file may be. */
async function tour(user, grants, options = {}) {
  const { environment, admin, store } = demoEnvironment();
  if (grants) addOperator(admin, user, { "*ALL": grants });
  const [files, entries] = [filesOf(environment), journal.select(store).length];
  const shown = [];
  for (const start of Object.keys(workbenchPrograms)) {
    shown.push([
      start,
      await tryEverything(environment, { start, user, remote: true, ...options }),
    ]);
  }
  expect(filesOf(environment)).toEqual(files);
  const changed = journal.select(store).slice(entries);
  const showing = (pattern) => shown.filter(([, text]) => pattern.test(text)).map(([name]) => name);
  return { showing, changed: [...new Set(changed.map(({ kind }) => kind))] };
}

const demoData = /P04105|P55|ARGENTINA|OPERAR|AUDITOR|Payments/;
const slow = { timeout: 120_000 };

test("an administrator with --read-only changes nothing", slow, async () => {
  expect((await tour("ADMIN", "", { readOnly: true })).changed).toEqual([]);
});

test("run authority alone shows no record", slow, async () => {
  const { showing, changed } = await tour("RUNNER", "run");
  expect([showing(demoData), changed]).toEqual([[], []]);
});

test("every grant together reaches nothing that is an administrator's", slow, async () => {
  const { showing, changed } = await tour("POWER", "inquire add change delete run");
  expect(showing(demoData)).toEqual(expect.arrayContaining(["P98XWB", "P98X01", "P9801"]));
  expect(changed).toContain("event-extension");
  expect(changed.filter((kind) => kindNamed(kind).administrator)).toEqual([]);
});
