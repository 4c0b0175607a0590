import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { Refusal } from "../../model/message.ts";
import { programKinds } from "../../model/program-kinds.ts";
import { workbenchPrograms, type WorkbenchProgram } from "../../model/programs.ts";
import { requireAuthority } from "../../records/authority.ts";
import { databaseFile } from "../../store/place.ts";
import type { Table } from "../../store/table.ts";
import { events } from "../../store/tables/events.ts";
import { extensions } from "../../store/tables/extensions.ts";
import { libraries } from "../../store/tables/libraries.ts";
import { programs } from "../../store/tables/programs.ts";
import { roles } from "../../store/tables/roles.ts";
import { users } from "../../store/tables/users.ts";
import { listings } from "../../transfer/listings.ts";
import { commandTable } from "../command-table.ts";
import type { Context } from "../context.ts";
import { scripts } from "./shells.ts";

type Word = readonly [word: string, meaning: string];

/** Words, or paths, which the shell finds by itself. */
export type Offer = readonly Word[] | "files" | "folders";

interface Question {
  readonly context: Context;
  /** The arguments before the one that is being typed. */
  readonly input: readonly string[];
  readonly typed: string;
}

type Source = (question: Question) => Word[];

const bare = (words: readonly string[]) => words.map((word): Word => [word, ""]);

/** The names in a table, for an operator who may inquire on it. Without an environment, none. */
function namesIn<Row extends Record<string, string | number>>(
  table: Table<Row>,
  program: WorkbenchProgram,
): Source {
  return ({ context, input, typed }) => {
    // The columns before the name, such as an extension's program, are the first arguments.
    const column = table.key.at(-1) ?? "";
    const values = [...input.slice(0, table.key.length - 1), `${typed}*`];
    const filters = Object.fromEntries(
      table.key.map((key, at) => [key, values[at]?.toUpperCase()]),
    );
    try {
      const { operator } = context;
      requireAuthority(operator, "inquire", { program });
      return table
        .select(operator.store, { filters: filters as Partial<Record<keyof Row, string>> })
        .map((row) => [String(row[column]), String(row.description ?? "")]);
    } catch (thrown) {
      if (thrown instanceof Refusal) return [];
      throw thrown;
    }
  };
}

function environments({ context: { place } }: Question): Word[] {
  const names = existsSync(place.home) ? readdirSync(place.home) : [];
  return bare(
    names.filter((name) => existsSync(databaseFile({ ...place, folder: join(place.home, name) }))),
  );
}

const programNames = namesIn(programs, "P9801");

/** By the word that stands for them in a usage, or after a flag. */
const sources: Partial<Record<string, Source>> = {
  COMMAND: () => Object.entries(commandTable).map(([name, [, summary]]) => [name, summary]),
  SHELL: () => bare(Object.keys(scripts)),
  TABLE: () => listings.map(({ name, program }) => [name, workbenchPrograms[program]]),
  KIND: () => bare(Object.keys(programKinds)),
  ENVIRONMENT: environments,
  SCREEN: (question) => [...Object.entries(workbenchPrograms), ...programNames(question)],
  PROGRAM: programNames,
  EVENT: namesIn(events, "P98X00"),
  EXTENSION: namesIn(extensions, "P98X03"),
  LIBRARY: namesIn(libraries, "P9801L"),
  USER: namesIn(users, "P0092"),
  ROLE: namesIn(roles, "P0092R"),
};

/** What can stand for a placeholder. In `PROGRAM|*ALL` and `add|remove`, some words are literal. */
export function valuesOf(placeholder: string, question: Question): Offer {
  if (/^(FILE|TAPE)\b/.test(placeholder)) return "files";
  if (placeholder === "DIR") return "folders";
  return placeholder
    .split("|")
    .flatMap((each) => (/^[a-z*]/.test(each) ? bare([each]) : (sources[each]?.(question) ?? [])));
}
