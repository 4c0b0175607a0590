import { execFile } from "node:child_process";
import * as fs from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { expect, test } from "vitest";
import { packageFile } from "../../src/store/package-files.ts";
import { demoEnvironment } from "../support/demo.ts";
import { emptyEnvironment, scratchFolder } from "../support/environment.ts";
import { addModule } from "../support/hosting.ts";

/** A copy of the built package with no cache, which a test may damage. */
function install() {
  const root = scratchFolder();
  const filter = (file) => file !== packageFile("dist", "cache");
  fs.cpSync(packageFile("dist"), join(root, "dist"), { recursive: true, filter });
  fs.copyFileSync(packageFile("package.json"), join(root, "package.json"));
  for (const name of ["db", "fixtures", "node_modules"]) {
    fs.symlinkSync(packageFile(name), join(root, name));
  }
  const node = async (...args) =>
    (await promisify(execFile)(process.execPath, args, { cwd: root })).stdout;
  const cache = join(root, "dist", "cache");
  return {
    node,
    p98x: (...args) => node("dist/cli.cjs", ...args),
    file: (name) => join(root, "dist", name),
    cache,
    cacheFile: () => join(cache, fs.readdirSync(cache)[0]),
  };
}

test("batch commands and the library work without React and Ink", async () => {
  const { node, p98x, file } = install();
  const { environment, flags } = demoEnvironment();
  fs.rmSync(file("drawing.bundle.js"));
  expect(fs.readFileSync(file("p98x.bundle.js"), "utf8")).not.toMatch(/react\.transitional|yoga-/);

  for (const command of [
    "list F98X01",
    "fire P04105 JDES0001 --data F13 --set VDAN8=1001",
    "explain P04105 JDES0004",
    "disable P04105 JDES0001 WORDS",
    "compile P04105",
    "check",
    "export -",
  ]) {
    await p98x(...command.split(" "), ...flags);
  }
  const host = `import { open } from "p98x";
    const environment = open({ home: process.argv[1], env: "demo" });
    console.log(environment.signOn("ADMIN").user);
    await environment.close();`;
  expect(await node("--input-type=module", "-e", host, environment.home)).toBe("ADMIN\n");
  await expect(node("dist/drawing-modules.js")).rejects.toThrow("drawing.bundle.js");
});

test("the command's refusal is the Refusal that a member imports from the library", async () => {
  const site = emptyEnvironment();
  const run = `(_, { call }) => call("ABSENT").catch((e) => ({ TEXT: \`is \${e instanceof Refusal}\` }))`;
  await addModule(site, "PROBE", run, `import { Refusal } from "p98x";`);
  expect(await install().p98x("call", "PROBE", ...site.flags)).toContain("is true");
});

test("code is kept once, and not again for the same work", async () => {
  const { p98x, cacheFile } = install();
  await p98x("--version");
  const { ino } = fs.statSync(cacheFile());
  await p98x("--version");
  expect(fs.statSync(cacheFile()).ino).toBe(ino);
});

test("the code of another build is not run, even if its source is as long", async () => {
  const { p98x, file } = install();
  expect(await p98x("--help")).toContain("Create an empty environment");
  const source = fs.readFileSync(file("p98x.bundle.js"), "utf8");
  const rebuilt = source.replace(/^\/\/ ./, "// x").replaceAll("an empty env", "an EMPTY env");
  fs.writeFileSync(file("p98x.bundle.js"), rebuilt);
  expect(await p98x("--help")).toContain("Create an EMPTY environment");
});

test("a cache that is cut short, or cannot be written, changes nothing", async () => {
  const { p98x, cache, cacheFile } = install();
  const help = await p98x("--help");
  fs.truncateSync(cacheFile(), 5000);
  expect(await p98x("--help")).toBe(help);
  expect(fs.statSync(cacheFile()).size).toBeGreaterThan(5000);

  fs.rmSync(cache, { recursive: true });
  fs.writeFileSync(cache, "in the way");
  expect(await p98x("--help")).toBe(help);
});
