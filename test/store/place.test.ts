import { statSync } from "node:fs";
import { join } from "node:path";
import { afterEach, expect, test, vi } from "vitest";
import { initEnvironment } from "../../src/records/init.ts";
import { locate } from "../../src/store/place.ts";
import { scratchFolder } from "../support/environment.ts";

afterEach(() => vi.unstubAllEnvs());

function account(data) {
  const folder = scratchFolder();
  const variables = { HOME: folder, P98X_HOME: "", XDG_DATA_HOME: data };
  for (const [name, value] of Object.entries(variables)) vi.stubEnv(name, value);
  return folder;
}

test.each(["", "data", "~/data"])("XDG_DATA_HOME=%j is ignored", (data) => {
  const folder = account(data);
  expect(locate().home).toBe(join(folder, ".local/share/p98x"));
});

test("the default home, and the folders above it, are made for their owner alone", () => {
  const data = join(scratchFolder(), "new");
  account(data);
  initEnvironment(locate(), "ADMIN");
  const modes = [data, join(data, "p98x")].map((path) => statSync(path).mode & 0o777);
  expect(modes).toEqual([0o700, 0o700]);
});
