// Finds event extensions by any part of a name or a description, of their own or of what they name.
import type { Store } from "./store.ts";
import type { Term } from "./table.ts";

export function allOf(terms: readonly Term[]): Term {
  const sql = terms.map(([each]) => `(${each})`).join(" AND ") || "1";
  return [sql, ...terms.flatMap(([, ...values]) => values)];
}

type Has = (...columns: string[]) => string;

/** SQL in which `has` tests whether any of some columns has the word. */
function forWord(word: string, write: (has: Has) => string): Term {
  // LIKE is the faster, but knows the two cases of ASCII only.
  const plain = /^[ -~]*$/.test(word);
  const pattern = plain
    ? `%${word.replace(/[%_\\]/g, "\\$&")}%`
    : `*${word.replace(/[\p{L}*?[]/gu, (one) => `[${one.toLowerCase()}${one.toUpperCase()}]`)}*`;
  const test = plain ? "LIKE ? ESCAPE '\\'" : "GLOB ?";
  const sql = write((...columns) => `(${columns.map((name) => `${name} ${test}`).join(" OR ")})`);
  return [sql, ...(sql.match(/\?/g) ?? []).map(() => pattern)];
}

/** The columns of F98X01 that name a described record: each with that table and its key. */
const named = [
  ["calls", "F9801", "program"],
  ["condition", "F98X04", "condition"],
  ["event", "F98X00", "event"],
] as const;

const naming = (has: Has) =>
  named.map(
    ([column, table, key]) =>
      `${column} IN (SELECT ${key} FROM ${table} WHERE ${has(key, "description")})`,
  );

/** Associated data has no index, so it is searched only for a word that can be some. */
const isData = `upper(?) GLOB '[FS][0-9][0-9]' OR upper(?) IN (SELECT name FROM F98X12 WHERE item_type = 'V')`;

export interface Search {
  /** Keeps the programs that may have each word somewhere. An index of F98X01 can follow it. */
  readonly programs: Term;
  /** Keeps the rows of F98X01 that have every word. */
  readonly rows: Term;
}

/** It reads the descriptions once, and holds until the set-up changes. */
export function prepareSearch(store: Store, text: string): Search {
  const words = text.match(/\S+/g) ?? [];
  const orData = (word: string, [sql, ...values]: Term, test: string): Term =>
    store.get(`SELECT 1 WHERE ${isData}`, word, word)
      ? [`${sql} OR ${test}`, ...values, word.toUpperCase()]
      : [sql, ...values];

  const [inProgram, ...values] = allOf(
    words.map((word) => {
      const described = forWord(word, (has) =>
        [
          has("program", "description"),
          ...naming(has).map((test) => `program IN (SELECT program FROM F98X01 WHERE ${test})`),
          `program IN (SELECT program FROM extension_words WHERE ${has("words")})`,
        ].join(" OR "),
      );
      return orData(word, described, "program IN (SELECT program FROM F98X01 WHERE data = ?)");
    }),
  );
  const sql = `SELECT json_group_array(program) AS list FROM F9801 WHERE ${inProgram}`;
  const list = store.get<{ list: string }>(sql, ...values)?.list ?? "[]";

  const rows = words.map((word) => {
    const described = forWord(word, (has) =>
      [
        `program IN (SELECT program FROM F9801 WHERE ${has("program", "description")})`,
        ...naming(has),
        `EXISTS (SELECT 1 FROM F98X03 WHERE program = F98X01.program
          AND extension = F98X01.extension AND ${has("extension", "description")})`,
      ]
        // The plus sign keeps SQLite from choosing a test's own index, which is in another order.
        .map((test) => `+${test}`)
        .join(" OR "),
    );
    return orData(word, described, "data = ?");
  });
  return { programs: ["program IN (SELECT value FROM json_each(?))", list], rows: allOf(rows) };
}
