import { compileStatus } from "../src/compile/status.ts";
import { programKinds } from "../src/model/program-kinds.ts";
import { programKind } from "../src/records/kinds/program.ts";
import type { Environment } from "../src/store/environment.ts";
import { programs, type Program } from "../src/store/tables/programs.ts";
import { standard } from "../src/ui/action.ts";
import type { List } from "../src/ui/list/list.tsx";
import type { Option } from "../src/ui/list/options.ts";
import { Prompt } from "../src/ui/parts/prompt.tsx";
import type { Launch } from "../src/launcher/launcher.ts";
import { forAdministrators } from "../src/forms/administrator.ts";
import { browse, filterInput } from "../src/lists/browse.ts";
import { openHistory } from "../src/forms/history.ts";
import { compileAndShow, editingDenial, editMember, showListing } from "../src/reports/editing.ts";
import { browseSource } from "../src/reports/member-views.ts";
import { openRepositoryRecord } from "./windows/repository-record.tsx";
import { tableSource } from "../src/lists/sources.ts";
import { lookups } from "./windows/lookups.ts";
import { newMemberWindow } from "./windows/new-program.tsx";
import { registerWindow } from "./windows/register.tsx";
import { whereUsed } from "./windows/where-used.ts";

export default function softwareVersionsRepository(launch: Launch) {
  const { operator, launcher } = launch;
  const { store, environment } = operator;
  const { fields } = programKind;
  const program = filterInput(launch, "program", fields.program, lookups.program);
  const library = filterInput(launch, "library", fields.library, lookups.library);
  const kind = filterInput(launch, "kind", {
    ...fields.kind,
    choices: { ...programKinds, "*": "All" },
  });

  // A status reads files, so it is worked out once each time that a row is read.
  const statuses = new WeakMap<Program, string>();
  const status = (row: Program) =>
    statuses.get(row) ?? statuses.set(row, statusOf(environment, row)).get(row) ?? "";

  /** The program that is worked on here is the one in hand on the next set-up screen. */
  const holding = (work: typeof compileAndShow) => async (row: Program) => {
    const message = await work(launch, row);
    launcher.inHand.take(row.program);
    return message;
  };

  async function register(list: List<Program>) {
    const outcome = await registerWindow(launch);
    await list.thenReload(() => {});
    if (outcome) list.say(...outcome.messages);
  }

  async function writeSkeleton(list: List<Program>) {
    const written = await newMemberWindow(launch);
    const row = written && programs.find(store, { program: written.program });
    if (!row) return;
    launcher.inHand.take(row.program);
    for (const filter of [program, library, kind]) filter.value = filter.initial;
    await list.filter();
    list.startAt(row);
    list.say(written.message);
  }

  const opens = (key: string, label: string, name: string): Option<Program> => ({
    key,
    label,
    run: (row) => launcher.launch(name, { key: { program: row.program } }),
  });
  const record = (action: "I" | "C") => async (row: Program) => {
    await openRepositoryRecord(launch, action, row.program);
  };

  return browse<Program>(launch, {
    filters: [program, library, kind],
    heading: () =>
      [
        <>
          <Prompt input={program} lead={11} span={27} />
          <Prompt input={library} label="Library" lead={9} span={25} />
          <Prompt input={kind} lead={6} note="" />
        </>,
        kind.value === "RPG" || programs.where(store, { language: "RPG" }, 1).length > 0
          ? "RPG is read, never run. Kind COMMAND or HTTP gives its place to another."
          : null,
      ].filter(Boolean),
    source: () =>
      tableSource(store, programs, {
        filters: {
          program: program.value.trim(),
          library: library.value.trim(),
          kind: kind.value.trim(),
        },
      }),
    columns: [
      { heading: "Member\nID", width: 10, text: (row) => row.program },
      { heading: "Description", width: 26, grows: true, text: (row) => row.description },
      { heading: "Kind", width: 9, text: (row) => row.kind },
      { heading: "Source\nLibrary", width: 10, text: (row) => row.library },
      { heading: "Compile\nStatus", width: 16, text: status },
    ],
    detail: {
      rows: 1,
      lines: (row) => [`${programKinds[row.kind]}. ${row.target || sourceOf(row)}`],
    },
    empty: "No program matches. F6 registers a library's members, and F13 writes one.",
    options: () => [
      {
        key: "1",
        label: "Browse the source",
        short: "Source",
        run: (row) => browseSource(launch, row),
      },
      { key: "2", label: "Open the repository record", short: "Record", run: record("I") },
      {
        key: "14",
        label: "Compile",
        short: "Compile",
        ...forAdministrators(operator),
        run: holding(compileAndShow),
      },
      {
        key: "12",
        label: "Edit the source in $EDITOR, and compile it",
        short: "Edit",
        changes: true,
        unavailable: editingDenial(operator),
        run: holding(editMember),
      },
      {
        key: "5",
        label: "Listing of the last compile",
        short: "Listing",
        run: (row) => showListing(launch, row),
      },
      opens("6", "Program Exports", "P98X02"),
      opens("7", "Program Exported Items", "P98X12"),
      opens("8", "Entry Parameter Definitions", "P98016"),
      { ...opens("9", "Build Entry Parameters", "P98016B"), changes: true },
    ],
    actions: (list) => [
      {
        key: "F6",
        label: "Register a library's members",
        short: "Register",
        ...forAdministrators(operator),
        run: () => register(list),
      },
      standard(
        "add",
        () => list.thenReload(async () => void (await openRepositoryRecord(launch, "A"))),
        {
          short: "Add",
          ...forAdministrators(operator),
        },
      ),
      standard("update", () => list.onRow(record("C")), forAdministrators(operator)),
      {
        key: "F13",
        label: "Write a new host, module or screen",
        short: "New",
        ...forAdministrators(operator),
        run: () => writeSkeleton(list),
      },
      { key: "F14", label: "Libraries", run: () => launcher.launch("P9801L") },
      standard("whereUsed", () => list.onRow((row) => whereUsed(launch, programKind, row))),
      standard("history", () => list.onRow((row) => openHistory(launch, programKind, row))),
    ],
  });
}

function sourceOf({ library, sourceFile, fileName, program }: Program): string {
  return [library, sourceFile, fileName || program].filter(Boolean).join("/");
}

function statusOf(environment: Environment, program: Program): string {
  if (program.language === "") return "";
  const status = compileStatus(environment, program);
  if (status.sourceMissing) return "No source exists";
  if (status.failed) return "Compile failed";
  if (!status.compiled) return "Not compiled";
  if (status.objectMissing) return "Object missing";
  if (status.sourceChanged) return status.exportsChanged ? "Both changed" : "Source changed";
  return status.exportsChanged ? "Exports changed" : "Current";
}
