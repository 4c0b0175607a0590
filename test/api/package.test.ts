// The built package, as hosts and their tools use it.
import { execFile } from "node:child_process";
import * as fs from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { build } from "esbuild";
import { expect, test } from "vitest";
import { packageFile } from "../../src/store/package-files.ts";
import { p98x } from "../support/command.ts";
import { demoEnvironment } from "../support/demo.ts";
import { emptyEnvironment, scratchFolder } from "../support/environment.ts";
import { addModule, extend, orders } from "../support/hosting.ts";
import { ordersSite } from "../support/sites.ts";

const nodeIn =
  (cwd) =>
  async (...args) =>
    (await promisify(execFile)(process.execPath, args, { cwd })).stdout;

/** A folder whose node_modules has these packages, by name. */
function project(packages) {
  const folder = scratchFolder();
  fs.mkdirSync(join(folder, "node_modules"));
  for (const [name, path] of Object.entries(packages)) {
    fs.symlinkSync(path, join(folder, "node_modules", name));
  }
  return folder;
}

test("batch commands and the library need no React or Ink, and write nothing in the package", async () => {
  const root = scratchFolder();
  const filter = (file) => !/drawing-[^/]*$|types$/.test(file);
  fs.cpSync(packageFile("dist"), join(root, "dist"), { recursive: true, filter });
  fs.copyFileSync(packageFile("package.json"), join(root, "package.json"));
  for (const name of ["db", "fixtures", "node_modules"]) {
    fs.symlinkSync(packageFile(name), join(root, name));
  }
  const node = nodeIn(root);
  const installed = fs.readdirSync(join(root, "dist"));
  const { environment, flags } = demoEnvironment();

  for (const command of [
    "list F98X01",
    "fire P04105 JDES0001 --data F13 --set VDAN8=1001",
    "explain P04105 JDES0004",
    "disable P04105 JDES0001 WORDS",
    "compile P04105",
    "check",
    "export -",
  ]) {
    await node("dist/cli.cjs", ...command.split(" "), ...flags);
  }
  const host = `import { open } from "p98x";
    const environment = open({ home: process.argv[1], env: "demo" });
    console.log(environment.signOn("ADMIN").user);
    await environment.close();`;
  expect(await node("--input-type=module", "-e", host, environment.home)).toBe("ADMIN\n");
  expect(fs.readdirSync(join(root, "dist"))).toEqual(installed);
});

test("import and require give one copy", async () => {
  const script = `const required = ["p98x", "p98x/program"].map(require);
    Promise.all([import("p98x"), import("p98x/program")]).then((imported) =>
      console.log(required[0].Refusal === imported[0].Refusal, required[1].defineProgram === imported[1].defineProgram));`;
  expect(await nodeIn(project({ p98x: packageFile() }))("-e", script)).toBe("true true\n");
});

test.each(["index", "program", "screen", "testing"])(
  "the built %s exports what its source does, and no more",
  async (name) => {
    const [source, built] = [`src/api/${name}.ts`, `dist/${name}.js`].map((file) =>
      packageFile(file),
    );
    const script = `console.log(Object.keys(require(${JSON.stringify(built)})).sort().join())`;
    const names = Object.keys(await import(source)).sort();
    expect(await nodeIn(scratchFolder())("-e", script)).toBe(`${names.join()}\n`);
  },
);

const isRefusal = `(_, { call }) => call("ABSENT").catch((e) => ({ TEXT: \`is \${e instanceof Refusal}\` }))`;

test("the command's refusal is the Refusal that a member imports from the library", async () => {
  const site = emptyEnvironment();
  await addModule(site, "PROBE", isRefusal, `import { Refusal } from "p98x";`);
  expect((await p98x(["call", "PROBE", ...site.flags])).stdout).toContain("is true");
});

const usualBanner = `import { createRequire } from "node:module";
  const require = createRequire(import.meta.url);`;

test.each([
  ["esm", "p98x", packageFile(), usualBanner],
  ["cjs", "p98x", packageFile(), ""],
  ["esm", "better-sqlite3", packageFile("node_modules", "better-sqlite3"), ""],
])("a host that is bundled as %s fires, with only %s installed", async (format, name, path, js) => {
  const site = await ordersSite();
  await addModule(site, "PROBE", isRefusal, `import { Refusal } from "p98x";`);
  extend(site, "PROBE", "PROBE");
  const contents = `import { open } from "p98x";
    const environment = open({ home: process.argv[2], env: "default" });
    const order = environment.signOn("ADMIN").attach("ORDERS", ${JSON.stringify(orders)});
    order.fire("JDES0004", "A").then(() => console.log(order.variables.NOTE));`;
  const folder = project({ [name]: path });
  const outfile = join(folder, "out", format === "esm" ? "host.mjs" : "host.cjs");
  await build({
    stdin: { contents, resolveDir: packageFile() },
    tsconfigRaw: {},
    outfile,
    format,
    banner: { js },
    bundle: true,
    platform: "node",
    logLevel: "error",
  });
  expect(await nodeIn(folder)(outfile, site.environment.home)).toBe("is true\n");
});

test("an unexpected fault gives a stack trace in the source's own files", async () => {
  const fault = `data:text/javascript,
    JSON.stringify = () => { throw new Error("Out of order") }`;
  const { flags } = demoEnvironment();
  const env = { NODE_OPTIONS: `--import=${encodeURI(fault)}` };
  const { code, stderr } = await p98x(["list", "F98X01", "--json", ...flags], { env });
  expect(code).toBe(1);
  expect(stderr).toMatch(/^Unexpected fault: Out of order \(1009\)\n/);
  expect(stderr).toMatch(/at toJson \(src\/model\/json\.ts:\d+:\d+\)/);
});
