// What each release wrote, from fixtures/formats/, opens and works without a compile.
import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { describe, expect, onTestFinished, test } from "vitest";
import { follow } from "../../src/api/index.ts";
import { checkEnvironment } from "../../src/check/check.ts";
import { compileProgram } from "../../src/compile/compile.ts";
import { restoreEnvironment } from "../../src/records/restore.ts";
import { packageFile } from "../../src/store/package-files.ts";
import { locate } from "../../src/store/place.ts";
import { p98x } from "../support/command.ts";
import { demoEnvironment, valueAfter } from "../support/demo.ts";
import { signOn } from "../support/driver.ts";
import { emptyEnvironment, openForTest, scratchFolder } from "../support/environment.ts";
import { expectSampleRules } from "../support/format-sample.ts";
import { orders } from "../support/hosting.ts";
import { importText, rowsOf } from "../support/transfer.ts";

// Its demo, after OPERAR added voucher 9 of 100.00, LIMIT refused another, and AUDIT was enabled.
describe("the first release", () => {
  const sample = (name) => packageFile("fixtures/formats/release-1", name);
  const unzipped = (name) => gunzipSync(readFileSync(sample(name)));

  function releasedDemo() {
    const home = scratchFolder();
    execFileSync("tar", ["-xzf", sample("demo.tar.gz"), "-C", home]);
    return openForTest(locate({ home, env: "demo" }));
  }

  async function expectVoucherEntry(site, credit) {
    const screen = await signOn(site.environment, { start: "P04105" });
    await screen.type("{F13}");
    expect(valueAfter(screen, "Available Credit")).toContain(credit);
    await screen.type("A{Tab}{Tab}{Tab}99000{Enter}");
    expect(screen.text).toContain(`supplier 1001 has ${credit} available`);
    await screen.fill({ VDAG: "50" });
    await screen.type("{Enter}");
    expect(screen.text).toMatch(/Voucher \d+ added/);
    expect(readFileSync(join(site.environment.folder, "data/audit.log"), "utf8")).toContain("50");
  }

  async function expectWhole(site) {
    expect(await checkEnvironment(site.admin)).toEqual([]);
    expect(rowsOf(site, "F98X09")).toMatchObject([{ extension: "LIMIT", outcome: "rejected" }]);
    expect(rowsOf(site, "F0092")).toHaveLength(4);
    await expectVoucherEntry(site, "2400.00");
  }

  test("its environment opens, with its objects, books, people and log", () =>
    expectWhole(releasedDemo()));

  test("its backup restores the same", async () => {
    const place = locate({ home: scratchFolder(), env: "demo" });
    const file = join(place.home, "backup.db");
    mkdirSync(place.folder);
    writeFileSync(file, unzipped("backup.db.gz"));
    await restoreEnvironment(place, {}, file);
    await expectWhole(openForTest(place));
  });

  test("its bundle imports, and changes nothing where it came from", async () => {
    const [site, bundle] = [emptyEnvironment(), String(unzipped("bundle.p98x.gz"))];
    expect(await importText(site, bundle)).toMatchObject({ errors: [], warnings: [] });
    expect(await checkEnvironment(site.admin)).toEqual([]);
    await expectVoucherEntry(site, "2500.00");
    expect(await importText(releasedDemo(), bundle)).toMatchObject({ added: 0, changed: 0 });
  });

  test("its sources compile again, and keep their books", async () => {
    const site = releasedDemo();
    for (const program of ["P04105", "P55CREDIT"]) {
      expect(await compileProgram(site.admin, program)).toMatchObject({ result: "ok" });
    }
    await expectWhole(site);
  });

  test.each([
    ["tour.tape", "its own", releasedDemo],
    ["tour.tape", "today's", demoEnvironment],
    ["conditions.tape", "today's", demoEnvironment],
  ])("its %s plays on %s demo", async (tape, _, open) => {
    const played = await p98x(["play", sample(tape), ...open().flags]);
    expect(played).toMatchObject({ code: 0, stderr: "" });
  });
});

describe("the second release", () => {
  const sample = (name) => packageFile("fixtures/formats/release-2", name);

  async function imported() {
    const site = emptyEnvironment();
    const bundle = readFileSync(sample("bundle.p98x"), "utf8");
    expect(await importText(site, bundle)).toMatchObject({ errors: [], warnings: [] });
    return site;
  }

  async function expectWhole(site) {
    expect(await checkEnvironment(site.admin)).toEqual([]);
    await expectSampleRules(site);
  }

  test("its bundle imports, with an object, a rule, a table and a trial", async () =>
    expectWhole(await imported()));

  test("its set-up folder applies the same", async () => {
    const site = emptyEnvironment();
    expect(await p98x(["apply", sample("setup"), ...site.flags])).toMatchObject({ code: 0 });
    await expectWhole(site);
  });

  test("its snapshot is followed with its public key", async () => {
    const key = readFileSync(sample("snapshot.pub"), "utf8").trim();
    const environment = await follow({ from: sample("snapshot"), key });
    onTestFinished(() => environment.close());
    const attach = (TOTAL) => environment.signOn("CLERK").attach("ORDERS", orders, { TOTAL });
    const order = attach(1000);
    expect((await order.fire("JDES0004", "A")).stopped).toBe(false);
    expect(order.variables.NOTE).toBe(" stamped");
    expect((await attach(1001).fire("JDES0004", "A")).message).toBe("1001.00 is too much.");
  });

  test("its tape plays", async () => {
    const played = await p98x(["play", sample("switch.tape"), ...(await imported()).flags]);
    expect(played).toMatchObject({ code: 0, stderr: "" });
  });
});
