import { expect, test } from "vitest";
import { limits } from "../../src/model/limits.ts";
import { currentFormat } from "../../src/store/migrations.ts";
import { emptyEnvironment } from "../support/environment.ts";
import { expectPage, table } from "./page.ts";

const holds = {
  F98X00: "Events",
  F98X01: "Event extensions",
  F98X02: "Exports",
  F98X03: "Extension master",
  F98X04: "Condition headers",
  F98X05: "Condition lines",
  F98X06: "Browse links",
  F98X07: "Browse link fields",
  F98X08: "Change journal",
  F98X09: "Call log",
  F98X10: "Compiles",
  F98X11: "Mapping values",
  F98X12: "Exported items",
  F98X13: "Extension logic",
  F98X14: "Decision tables",
  F98016: "Entry parameters",
  F9801: "Software versions repository",
  F0005: "User defined codes",
  F0092: "Users",
  F0101: "Address book",
  applied_folders: "Set-up folders that were applied",
  applied_records: "What each of them left",
  authorities: "Authority",
  call_counts: "Totals of calls",
  changes: "Journalled transactions",
  submitted_calls: "Submitted calls that wait or have failed",
  workers: "Workers, which make submitted calls",
  currencies: "Currencies",
  decision_rows: "Rows of decision tables",
  extension_words: "What the search reads first",
  followers: "Hosts that follow a snapshot",
  host_declarations: "The variables that hosts have",
  publishers: "Publishers and their targets",
  labels: "Translated labels",
  libraries: "Source libraries",
  mappings: "Mapping headers",
  recent_calls: "Calls in the last hour",
  revision: "The set-up revision",
  roles: "Roles",
  rules: "Rules, and new versions on trial",
  rule_examples: "Kept tries of rules",
  rule_lines: "Lines of rules",
  rule_uses: "Tables and mappings in rules",
  settings: "Settings",
  ssh_keys: "Operators' public keys",
  trials: "Event extensions on trial",
  trial_counts: "Totals of trials",
  user_roles: "Users' roles",
};

const megabytes = (bytes) => `${bytes / 2 ** 20} MB`;

test("docs/tables.md is current", async () => {
  const { store } = emptyEnvironment();
  const names = store
    .all("SELECT name FROM sqlite_schema WHERE type = 'table'")
    .map(({ name }) => name);
  expect(Object.keys(holds).sort()).toEqual(names.sort());
  const rows = Object.entries(holds).map(([name, meaning]) => {
    const columns = store.all("SELECT name, pk FROM pragma_table_info(?)", name);
    return [
      name,
      meaning,
      columns.map((column) => (column.pk ? `**${column.name}**` : column.name)).join(", "),
    ];
  });
  await expectPage("tables", [
    "# Environments and tables",
    "`--home DIR` (or `P98X_HOME`, by default `p98x` in the XDG data folder) holds environments, and `--env NAME` (or `P98X_ENV`, by default `default`) picks one. An environment is the folder `HOME/NAME`:",
    table(
      ["Path", "Holds"],
      [
        ["`p98x.db`", "The tables below"],
        ["`p98x.db-bell`", "Rewritten at each change, to wake hosts"],
        ["`p98x.locks/`", "Locks that running screens and commands hold"],
        [
          "`source/LIBRARY/SOURCEFILE/`",
          "Source members. A library can also point at a folder elsewhere",
        ],
        ["`objects/`", "Compiled programs, named by their content"],
        [
          "`menus/`, `plugins/`",
          "A site's [menus](menus.md) and [script objects](script-objects.md)",
        ],
      ],
    ),
    "## Tables",
    `The database is SQLite, in WAL mode with \`synchronous=FULL\`, so keep it on a local disk. Its \`user_version\` is its format, now ${currentFormat}. A later format is refused untouched. The files in \`db/\` have every type, check and foreign key.`,
    "Read the tables with `p98x list` or any SQLite tool. Write them only through p98x: a direct write skips the edits and the journal, and running hosts do not notice it. `p98x list` gives column names in camel case.",
    table(["Table", "Holds", "Columns (key in bold)"], rows),
    "## Limits",
    "Names of programs, extensions, mapping versions, conditions, users and roles have up to 10 characters, in upper case. Descriptions have 30, and video text 34. Past one of the limits below, work is refused at once with a message that names it.",
    table(
      ["Of", "Limit"],
      [
        ["A source member, tape or XML file", megabytes(limits.fileBytes)],
        ["An import", megabytes(limits.importBytes)],
        ["A called program's reply", megabytes(limits.replyBytes)],
        ["A call, unless its program sets another", `${limits.callSeconds} s`],
        ["Depth of calls", limits.callDepth],
        ["Entry parameters", limits.parameters],
        ["Digits in a number", limits.digits],
        ["Lines in a condition", limits.conditionLines],
        ["Nesting of copy members", limits.copyNesting],
      ],
    ),
  ]);
});
