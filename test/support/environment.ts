import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { onTestFinished } from "vitest";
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

/** A new, empty environment that ADMIN administers. */
export function emptyEnvironment() {
  const place = locate({ home: scratchFolder(), env: "default" });
  initEnvironment(place, "ADMIN");
  return openForTest(place);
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
