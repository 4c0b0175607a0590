// A command shows no more than its screen does, on the server and over SSH.
import { appendFileSync, existsSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { sshKeyKind } from "../../src/records/kinds/ssh-key.ts";
import { add } from "../../src/records/records.ts";
import { p98x } from "../support/command.ts";
import { demoEnvironment } from "../support/demo.ts";
import { addOperator, grant } from "../support/people.ts";
import { publicKeyLine } from "../support/public-key.ts";

describe.each(["locally", "over SSH"])("%s", (where) => {
  function demoWithGuest(grants) {
    const { admin, environment } = demoEnvironment();
    addOperator(admin, "GUEST", grants);
    const key = add(admin, sshKeyKind, { user: "GUEST", publicKey: publicKeyLine() }).record;
    const flags = ["--home", environment.home, "--env", "demo", "--user", "GUEST"];
    const run = (command) =>
      where === "locally"
        ? p98x([...command.split(" "), ...flags])
        : p98x(["ssh-session", "--key", key.fingerprint, ...flags], {
            env: { SSH_ORIGINAL_COMMAND: command },
          });
    const allow = (program, rights) => grant(admin, "GUEST", program, rights);
    return { run, allow, at: (path) => join(environment.folder, path) };
  }

  test("explain needs inquire authority for P98X01, and for P0092 to explain another", async () => {
    const { run, allow } = demoWithGuest({});
    const explain = (user) => run(`explain P04105 JDES0004 --as ${user}`);
    const lacking = (program) => ({ stdout: "", stderr: expect.stringContaining(`${program}.`) });
    expect(await explain("guest")).toMatchObject(lacking("P98X01"));
    allow("P98X01", "inquire");
    expect(await explain("guest")).toMatchObject({ code: 0 });
    expect(await explain("OPERAR")).toMatchObject(lacking("P0092"));
    allow("P0092", "inquire");
    expect((await explain("OPERAR")).stdout).not.toContain("ULLNGP");
    allow("P98X04", "inquire");
    expect((await explain("OPERAR")).stdout).toContain("ULLNGP EQ 'I', met 'S'");
  });

  test("check counts what it withholds, and runs plug-ins only for whoever may", async () => {
    const { run, allow, at } = demoWithGuest({ P98XCK: "inquire" });
    appendFileSync(at("source/DEMO/JDESRC/P55TAX.ts"), "// changed\n");
    const loaded = `(await import("node:fs")).writeFileSync(${JSON.stringify(at("ran"))}, "");`;
    appendFileSync(
      at("plugins/payments/payments.mjs"),
      `${loaded} console.log("\\x1b[2Jloaded\\x08");`,
    );
    const numbers = ({ stdout }) => JSON.parse(stdout).findings.map(({ number }) => number);

    const few = await run("check --json");
    expect([few.code, numbers(few), existsSync(at("ran"))]).toEqual([1, [5560], false]);
    expect(few.stderr).toMatch(/records: 1\. \(2710\)\n.*1 error and 1 warning/);

    allow("P9801", "inquire");
    allow("P98XSO", "run");
    const all = await run("check --json");
    expect([numbers(all), existsSync(at("ran"))]).toEqual([[5511], true]);
    expect(all.stderr).toMatch(/^loaded\ufffd\n/);
  });
});
