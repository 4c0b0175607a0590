import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { packageFile } from "../../src/store/package-files.ts";
import { scratchFolder } from "../support/environment.ts";

const withoutAddon = [
  ...["package.json", "dist", "db"],
  ...[
    "better-sqlite3/package.json",
    "better-sqlite3/lib",
    "bindings",
    "file-uri-to-path",
    "fastest-levenshtein",
  ].map((name) => join("node_modules", name)),
];

test.each(["missing", "unloadable"])("a SQLite addon that is %s has a remedy", (fault) => {
  const cwd = scratchFolder();
  const options = { recursive: true };
  for (const name of withoutAddon) cpSync(packageFile(name), join(cwd, name), options);
  if (fault === "unloadable") {
    const folder = join(cwd, "node_modules/better-sqlite3/build/Release");
    mkdirSync(folder, { recursive: true });
    writeFileSync(join(folder, "better_sqlite3.node"), "");
  }
  const words = ["dist/cli.cjs", "init", "--home", cwd, "--user", "ADMIN"];
  expect(spawnSync(process.execPath, words, { cwd, encoding: "utf8" })).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^SQLite is not built for this Node\..*\(1112\)\n$/),
  });
});
