import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, rmSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { compileProgram } from "../../src/compile/compile.ts";
import { packageFile } from "../../src/store/package-files.ts";
import { p98x } from "../support/command.ts";
import { emptyEnvironment } from "../support/environment.ts";
import { extend, listParameters, register, startHost, writeSource } from "../support/hosting.ts";
import { ordersSite } from "../support/sites.ts";
import { example } from "../support/manual.ts";
import { writeExample } from "../support/manual-members.ts";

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
