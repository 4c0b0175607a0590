// Publishing to a file and following it. test/fleet has the same with PostgreSQL.
import { execFileSync } from "node:child_process";
import { copyFileSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { follow } from "../../src/api/index.ts";
import { checkEnvironment } from "../../src/check/check.ts";
import { extend as extendWith } from "../../src/extending/extend.ts";
import { readTarget } from "../../src/fleet/target.ts";
import { assemble, blobsBeyond, entriesOf, entryOf, withChanges } from "../../src/fleet/tree.ts";
import { packageFile } from "../../src/store/package-files.ts";
import { p98x } from "../support/command.ts";
import { demoEnvironment } from "../support/demo.ts";
import { scratchFolder } from "../support/environment.ts";
import { calledOn, cutOverSite, numbersOf, publicKey, publishOnce } from "../support/fleet.ts";
import { startFollower, startWatching } from "../support/fleet.ts";
import { addModule, compileMember, extend, takes } from "../support/hosting.ts";
import { ordersSite } from "../support/sites.ts";

const newFile = () => join(scratchFolder(), "snapshot");

function replace(file, text) {
  writeFileSync(`${file}.new`, text);
  renameSync(`${file}.new`, file);
}

test("a tree depends only on its parts, and what one lacks of another rebuilds it", () => {
  const change = fc.tuple(fc.nat(150), fc.option(fc.nat(1), { nil: undefined, freq: 2 }));
  const batches = fc.array(fc.array(change, { size: "large" }), { minLength: 1 });
  const property = fc.property(batches, (all) => {
    let tree;
    for (const batch of all) {
      const changes = batch.map(([key, data]) => [
        `${key}`,
        data === undefined ? data : entryOf(`${key}`, data),
      ]);
      const next = withChanges(tree, changes);
      const afresh = withChanges(
        undefined,
        entriesOf(next).map((entry) => [entry.key, entry]),
      );
      const sent = blobsBeyond(next, tree).map(({ text }) => text);
      expect([afresh, next && assemble(next.hash, sent, tree)]).toEqual([next, next]);
      tree = next;
    }
  });
  fc.assert(property, { seed: 1, numRuns: 20 });
});

test("an address is shown without its password, or not at all", () => {
  expect(readTarget("postgresql://ann:s%2Fe@cret@one,two:6432/p98x?password=x").shown).toBe(
    "postgres://ann@one,two:6432/p98x",
  );
  const wrong = ["postgres://a:se/cret@h/d", "postgres://a:1?secret@h/d", "mysql://a:secret@h/d"];
  for (const text of [...wrong, "host=h password=secret"]) {
    expect(() => readTarget(text)).toThrow(/^(?!.*cret).*\(8101\)$/);
  }
});

test("a target may be a URL, as a file beside the host's module is named", () => {
  expect(readTarget(new URL("live%20one", "file:///srv/host.mjs")).shown).toBe("/srv/live one");
  expect(readTarget(new URL("postgres://ann:secret@one/p98x")).shown).toBe(
    "postgres://ann@one/p98x",
  );
});

test("a host follows a file as it is replaced, and takes nothing unsigned or older", async () => {
  const [site, file] = [await cutOverSite(), newFile()];
  await publishOnce(site, file);
  const first = readFileSync(file, "utf8");
  const host = await startFollower(site, file);
  expect(await calledOn(host)).toBe("OLD");
  site.cutOverTo("NEW");
  await publishOnce(site, file);
  await expect.poll(() => calledOn(host)).toBe("NEW");

  const [good, aside] = [readFileSync(file, "utf8"), newFile()];
  site.cutOverTo("OLD");
  await publishOnce(site, aside);
  const next = readFileSync(aside, "utf8");
  await publishOnce(await cutOverSite(), aside);
  const refused = [
    [next.replace('"sequence":', '"sequence":1'), "has been altered"],
    [next.replace('"revision":', '"revision":1'), "signature is wrong"],
    [next.slice(0, -20), "has been altered"],
    [readFileSync(aside, "utf8"), "not signed with this host's key"],
    ["", "no snapshot"],
  ];
  for (const [text, why] of refused) {
    writeFileSync(aside, text);
    await expect(follow({ from: aside, key: publicKey(site) })).rejects.toThrow(why);
  }
  for (const [text, why] of [refused[0], [first, "(8121)"]]) {
    replace(file, text);
    await expect.poll(() => host.reports.at(-1)?.text).toContain(why);
    expect(await calledOn(host)).toBe("NEW");
    replace(file, good);
    await expect.poll(() => host.reports.at(-1).number).toBe(8124);
  }
  replace(file, next.replaceAll("\n", "\r\n"));
  await expect.poll(() => calledOn(host)).toBe("OLD");
});

test("a recompile, a restore and a database put back by hand all reach a host as newer", async () => {
  const [site, file] = [await cutOverSite(), newFile()];
  const backup = `${file}.backup`;
  await p98x(["backup", backup, ...site.flags]);
  const watcher = await startWatching(site, file);
  const host = await startFollower(site, file);
  await compileMember(site, "CALLED", `{ ${takes}, run: () => ({ TEXT: "recompiled" }) }`);
  await expect.poll(async () => (await host.fire()).NOTE).toBe("recompiled");
  site.cutOverTo("NEW");
  await expect.poll(() => calledOn(host)).toBe("NEW");
  expect((await p98x(["restore", backup, ...site.flags])).code).toBe(0);
  await expect
    .poll(async () => [await calledOn(host), (await host.fire()).NOTE])
    .toEqual(["OLD", ""]);

  await watcher.stop();
  site.cutOverTo("NEW");
  site.store.run("UPDATE revision SET number = 1");
  await expect(publishOnce(site, file)).rejects.toThrow("(8136)");
  await publishOnce(site, file, { replace: true });
  await expect.poll(() => calledOn(host)).toBe("NEW");
  expect(host.reports).toEqual([]);
});

test("a following process runs rules and members with no environment, addon or compiler", async () => {
  const [site, file] = [await ordersSite(), newFile()];
  await addModule(
    site,
    "SHOUT",
    "({ TEXT }) => ({ TEXT: TEXT.toUpperCase() })",
    "// A private remark.",
  );
  extend(site, "SHOUT", "SHOUT", { sequence: 1 });
  const lines = [{ operation: "Set", expression: "TOTAL = TOTAL * 2" }];
  const key = { program: "ORDERS", event: "JDES0004", extension: "TWICE" };
  await extendWith(site.admin, { ...key, state: "live", logic: { lines } });
  const printed = await p98x(["publish", "--print-key", ...site.flags]);
  expect(await p98x(["publish", file, ...site.flags])).toMatchObject({ code: 0, stdout: "" });

  const keyFile = join(site.environment.home, ".keys/default.pem");
  const snapshot = readFileSync(file, "utf8");
  const maps = [...snapshot.matchAll(/base64,([\w+/=]+)/g)].map(([, map]) => atob(map));
  expect([statSync(keyFile).mode & 0o777, maps.length]).toEqual([0o600, 1]);
  for (const secret of ["private remark", readFileSync(keyFile, "utf8").split("\n")[1]]) {
    expect(snapshot + maps).not.toContain(secret);
  }

  rmSync(site.environment.home, { recursive: true });
  const env = { P98X_HOME: site.environment.home, P98X_FROM: file, P98X_KEY: printed.stdout };
  const script = `import { follow } from ${JSON.stringify(packageFile("dist/index.js"))};
    import { createRequire } from "node:module";
    const variables = { NOTE: { type: "A", length: 20 }, TOTAL: { type: "P", length: 9, decimals: 2 } };
    const order = (await follow()).signOn("ANN").attach("ORDERS", { variables }, { NOTE: "hi", TOTAL: 2 });
    await order.fire("JDES0004");
    const loaded = [...process.report.getReport().sharedObjects, ...Object.keys(createRequire("/").cache)];
    console.log(order.variables, loaded.filter((name) => /better.sqlite3|esbuild/.test(name)));`;
  expect(
    execFileSync(process.execPath, ["--input-type=module", "-e", script], {
      env,
      encoding: "utf8",
    }),
  ).toBe("{ NOTE: 'HI', TOTAL: '4.00' } []\n");
  const fired = await p98x(["fire", "ORDERS", "JDES0004", "--set", "TOTAL=3"], { env });
  expect(JSON.parse(fired.stdout).variables.TOTAL).toBe("6.00");
});

test("publish and check name each extension that cannot work on a following host", async () => {
  const site = demoEnvironment();
  const named = (messages) =>
    messages.filter(({ number }) => number === 8140).map(({ text }) => text);
  expect(named(await checkEnvironment(site.admin))).toEqual([]);
  const file = newFile();
  const said = named(await publishOnce(site, file));
  expect(named(await checkEnvironment(site.admin))).toEqual(said);
  for (const why of [/DISCOUNT.*terminal/, /LIMIT.*folder/, /PAYREF.*plug-in/]) {
    expect(said).toContainEqual(expect.stringMatching(why));
  }
  expect(said.join()).not.toMatch(/TAXAR|WORDS/);
  const { session } = await startFollower(site, file);
  await expect(session.call("P55AUDIT")).rejects.toThrow("has no environment folder");
  expect((await session.call("P55WORDS", ["2"])).parameters.WORDS).toMatch(/two/i);
});

test("publish refuses to harm the environment or expose its key", async () => {
  const site = await ordersSite();
  const { folder, home } = site.environment;
  copyFileSync(packageFile("package.json"), join(home, "not-a-key"));
  const refusals = [
    [8134, join(folder, "p98x.db")],
    [8134, join(home, ".keys/default.pem")],
    [8112, "--print-key", "--key-file", join(folder, "new/key")],
    [8111, "--print-key", "--key-file", join(home, "not-a-key")],
  ];
  for (const [number, ...words] of refusals) {
    const { code, stderr } = await p98x(["publish", ...words, ...site.flags]);
    expect([code, stderr]).toEqual([1, expect.stringContaining(`(${number})`)]);
  }
  expect(numbersOf(await publishOnce(site, newFile()))).toEqual([8130]);
});
