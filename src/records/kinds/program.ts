import { choiceField, flagField, numberField, textField } from "../../model/field.ts";
import { limits } from "../../model/limits.ts";
import * as sayRecord from "../../model/messages/records.ts";
import * as say from "../../model/messages/setup.ts";
import { programKinds } from "../../model/program-kinds.ts";
import { isReserved } from "../../model/later-names.ts";
import type { Store } from "../../store/store.ts";
import { authorities } from "../../store/tables/authorities.ts";
import { programExports } from "../../store/tables/exports.ts";
import { libraries } from "../../store/tables/libraries.ts";
import { mappings } from "../../store/tables/mappings.ts";
import { entryParameters } from "../../store/tables/parameters.ts";
import { programs, type Program } from "../../store/tables/programs.ts";
import { ruleExamples, rules } from "../../store/tables/rules.ts";
import * as dictionary from "../dictionary.ts";
import type { Edits } from "../edits.ts";
import { usedBy, type RecordKind } from "../kind.ts";
import { storedAsRow } from "../storage.ts";
import { openTransaction } from "../transaction.ts";
import { compileKind } from "./compile.ts";
import { checkTarget } from "./program-target.ts";

const rows = storedAsRow(programs);

export const programKind: RecordKind<Program> = {
  ...rows,
  name: "program",
  title: "Program",
  program: "P9801",
  administrator: true,
  fields: {
    program: {
      ...dictionary.program,
      label: "Member ID",
      help: "The name that everything else knows the program by.",
    },
    description: dictionary.description,
    kind: choiceField(
      "Kind",
      "How the program is called. RPG is read, never run.",
      programKinds,
      "MODULE",
    ),
    language: choiceField(
      "Language",
      "What the source is written in. It is filled in from the kind, and stays blank for a program with no source.",
      { TS: "TypeScript", RPG: "RPG III or IV: read, never run" },
      "",
    ),
    library: {
      ...dictionary.library,
      parse: (text) => (text.trim() === "" ? "" : dictionary.library.parse(text)),
    },
    sourceFile: dictionary.sourceFile,
    fileName: textField(
      "File Name",
      "The member's file. Blank finds the file that is named for the program.",
      {
        width: 255,
        form: { pattern: /^(?!\.\.?$)[^/\\]+$/, described: "a file's name, without a folder" },
      },
    ),
    target: textField(
      "Target",
      "What is called. PROCEDURE: LIBRARYPROGRAM.entry. METHOD: Object.Method. HTTP: the address, in which ${NAME} is read as in Headers. COMMAND, RESIDENT and EXTERNAL: the command and its arguments, with quotes around any that has a blank. No shell reads it.",
      { width: 1024 },
    ),
    directory: textField(
      "Directory",
      "Where a process starts. A relative path starts at the environment's folder.",
      {
        width: 1024,
      },
    ),
    headers: textField(
      "Headers",
      "For HTTP: headers, with a semicolon between them. ${NAME} is read from the host's environment at each call, as in Authorization: Bearer ${API_TOKEN}.",
      { width: 1024 },
    ),
    signingSecret: textField(
      "Signing Secret",
      "For HTTP: the variable that holds a Standard Webhooks secret, as in ${WEBHOOK_SECRET}. Each request is then signed.",
      { width: 128 },
    ),
    timeout: numberField("Time Limit", "Seconds that a call may take before it counts as failed.", {
      blank: limits.callSeconds,
      least: 1,
    }),
    instances: numberField(
      "Instances",
      "For RESIDENT: how many processes each host may keep, to answer calls at the same time.",
      { width: 2, blank: 1, least: 1 },
    ),
    menu: flagField(
      "Runnable from Menu",
      "Y lets operators start the program from a menu or the command line.",
    ),
    onceOnly: flagField(
      "Once Only",
      "Y returns to the running instance instead of starting a second one.",
    ),
    overSsh: flagField(
      "Terminal over SSH",
      "Y lets an EXTERNAL program have the terminal of an operator who came in over SSH. Leave it N for any program that can start a shell.",
    ),
    ignoreReply: flagField(
      "Ignore Reply",
      "For HTTP: Y takes any 2xx status as success, whatever its body says, as a plain webhook needs.",
    ),
    onlyReads: flagField(
      "Only Reads",
      "Y says that the program changes no data, so a read-only session may call it.",
    ),
  },
  check(record, edits) {
    const { program } = record;
    if (isReserved(program) || /^G(98X\w?)?$/.test(program)) {
      edits.mark(say.programReserved({ program }), "program");
    }
    if (!edits.passed("kind")) return;
    checkSource(record, edits);
    checkTarget(record, edits);
  },
  erase(store, record) {
    // Its compile goes with it, so the journal must hold that too for a revert to be whole.
    const compiled = compileKind.read(store, record);
    if (compiled) {
      const { program: key } = record;
      const { text } = sayRecord.deleted({ title: programKind.title, key });
      openTransaction(store)?.journal(compileKind.name, key, compiled, undefined, text);
    }
    rows.erase(store, record);
  },
  uses: (store, { program }, limit) => [
    ...usedBy("program", programs.key, entryPointsOf(store, program).slice(0, limit)),
    ...usedBy("mapping", mappings.key, mappings.where(store, { program }, limit)),
    ...usedBy("mapping", mappings.key, mappings.where(store, { calls: program }, limit)).filter(
      ({ key }) => key.program !== program,
    ),
    ...usedBy("rule", rules.key, rules.where(store, { program }, limit)),
    ...usedBy("examples", ["program", "extension"], ruleExamples.where(store, { program }, 1)),
    ...usedBy("exports", ["program"], programExports.where(store, { program }, 1)),
    ...usedBy("parameters", ["program"], entryParameters.where(store, { program }, 1)),
    ...usedBy("authority", authorities.key, authorities.where(store, { program }, limit)),
  ],
};

function entryPointsOf(store: Store, library: string): Program[] {
  const within = ({ program, target }: Program) =>
    program !== library && target.toUpperCase().startsWith(`${library}.`);
  return programs.where(store, { kind: "PROCEDURE" }).filter(within);
}

function checkSource(record: Program, edits: Edits): void {
  const { kind, library } = record;
  const needed = kind === "RPG" ? "RPG" : kind === "MODULE" || kind === "SCREEN" ? "TS" : undefined;
  record.language ||= needed ?? (kind === "HOST" || library ? "TS" : "");
  if (needed && record.language !== needed) {
    edits.mark(say.languageWrong({ kind, language: needed }), "language");
  }
  if (library === "") {
    if (record.language) edits.mark(sayRecord.required(dictionary.library), "library");
  } else if (!libraries.find(edits.store, { library })) {
    edits.mark(say.libraryUnknown({ library }), "library");
  }
}
