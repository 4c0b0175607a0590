import { execFileSync } from "node:child_process";
import { cpSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { inject, onTestFinished } from "vitest";
import { Refusal } from "../../src/model/message.ts";
import { initEnvironment } from "../../src/records/init.ts";
import { signOnOperator } from "../../src/records/operator.ts";
import { openEnvironment } from "../../src/store/environment.ts";
import { locate } from "../../src/store/place.ts";

/** A folder that is removed when the test ends. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), "p98x-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true, maxRetries: 3 }));
  return folder;
}

/** Opens an environment for the length of the test. `flags` point the command at it. */
export function openForTest(place) {
  const environment = openEnvironment(place);
  onTestFinished(() => environment.store.close());
  return {
    environment,
    store: environment.store,
    admin: signOnOperator(environment, { user: "ADMIN" }),
    flags: ["--home", place.home, "--env", place.name, "--user", "ADMIN"],
  };
}

/** A private copy of the environment in a folder, open for the length of the test. */
export function copyOf(folder, env = "default") {
  const place = locate({ home: scratchFolder(), env });
  // The original may be open, with a log that holds nothing.
  cpSync(folder, place.folder, {
    recursive: true,
    verbatimSymlinks: true,
    filter: (file) => !/-(wal|shm)$/.test(file),
  });
  return openForTest(place);
}

/** Keeps an environment as it is now until the run ends. Gives its folder, for `copyOf`. */
function keep({ environment, store }) {
  const folder = mkdtempSync(join(inject("keptFolder"), "site-"));
  store.run("PRAGMA wal_checkpoint(TRUNCATE)");
  // Another process copies, because closing a database's file here would drop SQLite's locks on it.
  execFileSync("cp", ["-a", `${environment.folder}/.`, folder]);
  return folder;
}

/** Builds a site when it is first asked for. Each call gives a private copy, and what `build` gave. */
export function shared(build) {
  let built, folder;
  return async () => {
    folder ??= keep((built = await build()));
    return { ...built, ...copyOf(folder) };
  };
}

let empty;

/** A new, empty environment that ADMIN administers. */
export function emptyEnvironment() {
  if (!empty) {
    const place = locate({ home: scratchFolder(), env: "default" });
    initEnvironment(place, "ADMIN");
    empty = keep(openForTest(place));
  }
  return copyOf(empty);
}

/** The problems that `work` is refused with, or none. */
export function problemsOf(work) {
  try {
    work();
    return [];
  } catch (thrown) {
    if (thrown instanceof Refusal) return thrown.problems;
    throw thrown;
  }
}
