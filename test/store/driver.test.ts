import { spawnSync } from "node:child_process";
import { buildSync } from "esbuild";
import { expect, test } from "vitest";

// With no context entered, as in an idle task, collecting a statement aborts Node 24.19 and later.
const source = `
  import { driver } from "./src/store/driver.ts";
  for (let round = 0; round < 20; round++) {
    const database = new (driver())(":memory:");
    for (let count = 0; count < 200; count++) [...database.prepare("SELECT 1").iterate()];
    database.close();
    await gc({ type: "major", execution: "async" });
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
  const { stdout, signal } = spawnSync(process.execPath, ["--expose-gc", "--input-type=module"], {
    input: text,
  });
  expect([String(stdout), signal]).toEqual(["survived\n", null]);
});
