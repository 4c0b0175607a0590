import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { buildParameters } from "../../compile/build-parameters.ts";
import { compilePrograms } from "../../compile/compile.ts";
import { Refusal } from "../../model/message.ts";
import { allKinds } from "../../records/all-kinds.ts";
import { initEnvironment } from "../../records/init.ts";
import type { AnyRecord, Draft } from "../../records/kind.ts";
import { signOnOperator, type Operator } from "../../records/operator.ts";
import { add, change } from "../../records/records.ts";
import { transact } from "../../records/transaction.ts";
import { openEnvironment } from "../../store/environment.ts";
import { packageFile } from "../../store/package-files.ts";
import type { Place } from "../../store/place.ts";
import { programs, type Program } from "../../store/tables/programs.ts";

/** What an operator would type, by kind of record. */
type Drafts = Record<string, Draft<AnyRecord>[]>;

const fixture = (name: string) => packageFile("fixtures", "demo", name);
const readDrafts = (name: string) => JSON.parse(readFileSync(fixture(name), "utf8")) as Drafts;

/** Makes a new environment into the demo, by the steps that an administrator would take. */
export async function loadDemo(place: Place, now?: () => Date): Promise<void> {
  initEnvironment(place, "ADMIN");
  for (const name of ["source", "menus", "plugins"]) {
    cpSync(fixture(name), join(place.folder, name), { recursive: true });
  }
  const environment = openEnvironment(place, { now });
  try {
    const admin = signOnOperator(environment, { user: "ADMIN" });
    enter(admin, "Demo application entered.", readDrafts("application.json"));
    const all = programs.select(admin.store);
    await compileAll(admin, all);
    await buildAll(admin, all);
    enter(admin, "Demo extensions entered.", readDrafts("extensions.json"));
  } finally {
    environment.store.close();
  }
}

function enter(admin: Operator, summary: string, drafts: Drafts): void {
  transact(admin, summary, () => {
    for (const kind of allKinds) {
      for (const draft of drafts[kind.name] ?? []) {
        // The administrator came with the environment.
        const before = kind.name === "user" ? kind.read(admin.store, draft) : undefined;
        if (before) change(admin, kind, before, draft);
        else add(admin, kind, draft);
      }
    }
  });
}

async function compileAll(admin: Operator, all: readonly Program[]): Promise<void> {
  const names = all.filter(({ language }) => language !== "").map(({ program }) => program);
  for await (const { result, message, listing } of compilePrograms(admin, names)) {
    if (result === "failed") throw new Refusal(message, listing);
  }
}

/** Only the programs that extensions call need entry parameters. A method's are typed in. */
async function buildAll(admin: Operator, all: readonly Program[]): Promise<void> {
  const called = new Set(readDrafts("extensions.json").mapping?.map(({ calls }) => calls));
  for (const { program, kind } of all) {
    if (!called.has(program) || kind === "METHOD") continue;
    for (const { result, message } of await buildParameters(admin, program)) {
      if (result !== "built") throw new Refusal(message);
    }
  }
}
