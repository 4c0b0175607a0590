import { execFileSync, spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { compileProgram } from "../../src/compile/compile.ts";
import { packageFile } from "../../src/store/package-files.ts";
import { p98x } from "../support/command.ts";
import { emptyEnvironment } from "../support/environment.ts";
import { extend, listParameters, register, startHost, writeSource } from "../support/hosting.ts";
import { ordersSite } from "../support/sites.ts";
import { example } from "../support/manual.ts";

const files = {
  "DISCOUNT.ts": example("programs.md", "// DISCOUNT.ts"),
  "TICKETS.ts": example("programs.md", "// TICKETS.ts"),
  "shout.mjs": example("programs.md", "// shout.mjs"),
  "ORDERS.mjs": example("embedding.md", "// ORDERS.mjs"),
  "host.mjs": example("embedding.md", "// host.mjs"),
  "lines.mjs": example("embedding.md", "// lines.mjs"),
};
const writeExample = (site, name) => writeSource(site, name, files[name]);

test("the member is called by the commands shown, by the Node host and through the stream", async () => {
  const site = await ordersSite();
  rmSync(writeSource(site, "ORDERS.ts", ""));
  for (const name of ["DISCOUNT.ts", "ORDERS.mjs"]) writeExample(site, name);
  let last;
  for (const line of example("programs.md", "p98x register").trim().split("\n")) {
    last = await p98x([...line.split(" ").slice(1), ...site.flags]);
    expect(last, line).toMatchObject({ code: 0 });
  }
  expect(last.stdout).toBe("TEXT    FREE\nAMOUNT  0.00\n");

  expect((await compileProgram(site.admin, "ORDERS")).result).toBe("ok");
  extend(site, "DISCOUNT", "DISCOUNT");
  const host = writeExample(site, "host.mjs");
  installPackage(dirname(host));
  const env = { ...process.env, P98X_HOME: site.environment.home, P98X_ENV: "default" };
  expect(execFileSync(process.execPath, [host], { env, encoding: "utf8" })).toBe(
    "Total 0.00. 12.50 taken off.\n",
  );

  const lines = writeExample(site, "lines.mjs");
  expect(execFileSync(process.execPath, [lines], { env, encoding: "utf8" })).toBe("0\n20\n");

  const [input, reply] = example("embedding.md", "```jsonl").split("\n");
  expect(JSON.parse((await p98x(["fire", "--stream", ...site.flags], { input })).stdout)).toEqual(
    JSON.parse(reply),
  );
});

function installPackage(folder) {
  mkdirSync(join(folder, "node_modules"));
  symlinkSync(packageFile(), join(folder, "node_modules/p98x"));
}

test("the library keeps its count from one host to the next", async () => {
  const site = emptyEnvironment();
  writeExample(site, "TICKETS.ts");
  register(site, "TICKETS");
  await compileProgram(site.admin, "TICKETS");
  for (const entry of ["take", "peek"])
    register(site, entry, { kind: "PROCEDURE", target: `TICKETS.${entry}` });
  const first = startHost(site);
  await first.session.call("TAKE");
  await first.session.call("TAKE");
  await first.runtime.close();
  expect((await startHost(site).session.call("PEEK")).parameters).toEqual({ TICKET: "2" });
});

test.each(["COMMAND", "RESIDENT"])("the script serves as a %s", async (kind) => {
  const site = emptyEnvironment();
  register(site, "SHOUT", {
    kind,
    target: `"${process.execPath}" "${writeExample(site, "shout.mjs")}"`,
  });
  listParameters(site, "SHOUT");
  expect((await startHost(site).session.call("SHOUT", ["rush"])).parameters.TEXT).toBe("RUSH");
});

test("a command is sent the request shown", async () => {
  const site = await ordersSite();
  register(site, "SHOUT", { kind: "COMMAND", target: "dd of=request.json" });
  listParameters(site, "SHOUT");
  extend(site, "SHOUT", "SHOUT");
  const { fire, runtime } = startHost(site);
  await fire({ NOTE: "rush", TOTAL: "12.5" }, runtime.signOn({ user: "OPERAR" }));
  expect(JSON.parse(readFileSync(join(site.environment.folder, "request.json"), "utf8"))).toEqual(
    JSON.parse(example("programs.md", "```json")),
  );
});

test("the examples pass a strict type check, which knows their variables by name", () => {
  const site = emptyEnvironment();
  const names = ["DISCOUNT.ts", "TICKETS.ts", "ORDERS.mjs", "host.mjs", "lines.mjs"];
  const [folder] = names.map((name) => dirname(writeExample(site, name)));
  writeSource(
    site,
    "misuse.ts",
    `import { open } from "p98x";
    import { alpha, defineProgram } from "p98x/program";
    import orders from "./ORDERS.mjs";
    const order = open().signOn("CLERK").attach("ORDERS", orders);
    // @ts-expect-error
    order.variables.TOTEL;
    // @ts-expect-error
    order.variables.TOTAL = 1;
    order.typed.TOTAL satisfies number;
    order.typed.NOTE satisfies string;
    // @ts-expect-error
    defineProgram({ parameters: { A: alpha(1) }, run: ({ B }) => {} });
    // @ts-expect-error
    defineProgram({ parameters: { A: alpha(1) }, run: () => ({ A: 1 }) });`,
  );
  const api = (file) => [packageFile("src/api", file)];
  const compilerOptions = {
    allowJs: true,
    checkJs: true,
    typeRoots: [packageFile("node_modules/@types")],
    paths: {
      p98x: api("index.ts"),
      "p98x/program": api("program.ts"),
      "p98x/copy/*": api("copy.ts"),
    },
  };
  writeFileSync(join(folder, "package.json"), `{ "type": "module" }`);
  writeFileSync(
    join(folder, "tsconfig.json"),
    JSON.stringify({ extends: packageFile("tsconfig.json"), compilerOptions, include: ["*"] }),
  );
  const tsc = spawnSync(
    process.execPath,
    [packageFile("node_modules/typescript/bin/tsc"), "-p", folder],
    { encoding: "utf8" },
  );
  expect(tsc).toMatchObject({ stdout: "", status: 0 });
});
