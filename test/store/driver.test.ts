import { spawnSync } from "node:child_process";
import { buildSync } from "esbuild";
import { expect, test } from "vitest";

// Node 24.19 and later abort when an allocation in optimized code collects a statement.
const source = `
  import { driver } from "./src/store/driver.ts";
  for (let round = 0; round < 30; round++) {
    const database = new (driver())(":memory:");
    for (let count = 0; count < 50; count++) [...database.prepare("SELECT 1").iterate()];
    database.close();
    const garbage = [];
    for (let index = 0; index < 200_000; index++) garbage.push({ index, next: [index] });
  }
  console.log("survived");
`;

test("dropped statements and connections never abort the process", () => {
  const stdin = { contents: source, resolveDir: "." };
  const [{ text }] = buildSync({
    stdin,
    bundle: true,
    write: false,
    platform: "node",
    format: "esm",
  }).outputFiles;
  const { stdout, signal } = spawnSync(process.execPath, ["--input-type=module"], {
    input: text,
  });
  expect([String(stdout), signal]).toEqual(["survived\n", null]);
});
