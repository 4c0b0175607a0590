import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { emptyEnvironment, scratchFolder } from "../support/environment.ts";
import { publishOnce } from "../support/fleet.ts";
import { putFile } from "../support/transfer.ts";

test("publishing to a file clears the draft that a killed publisher left", async () => {
  const folder = scratchFolder();
  putFile(folder, ".p98x-export-abc123/p98x.lock", "");
  putFile(folder, ".p98x-export-abc123/snapshot", "p98x snapshot\n");
  await publishOnce(emptyEnvironment(), join(folder, "snapshot"));
  expect(readdirSync(folder)).toEqual(["snapshot"]);
});
