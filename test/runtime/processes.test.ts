import { execFile } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { programKind } from "../../src/records/kinds/program.ts";
import { addScript } from "../support/callee-kinds.ts";
import { cli } from "../support/command.ts";
import {
  addModule,
  alter,
  extend,
  listParameters,
  register,
  startHost,
} from "../support/hosting.ts";
import { ordersSite } from "../support/sites.ts";
import { isRunning } from "../support/processes.ts";

/** `body` runs for each request, with `request` and `reply(...)` in scope. */
async function hostRunning(kind, body, record = {}) {
  const site = await ordersSite();
  const script = `
    const { spawn, spawnSync } = require("child_process");
    const note = (...pids) => require("fs").appendFileSync("pids", pids.join(" ") + " ");
    const linger = (stdio) => spawn(process.execPath, ["-e", "setTimeout(() => {}, 1e5)"], { stdio }).pid;
    require("readline").createInterface({ input: process.stdin }).on("line", (line) => {
      const request = JSON.parse(line);
      const reply = (fields) => console.log(JSON.stringify({ id: request.id, ...fields }));
      ${body}
    });`;
  addScript(site, "CALLED", kind, script, record);
  listParameters(site, "CALLED");
  extend(site, "RUN", "CALLED");
  const file = join(site.environment.folder, "pids");
  const pids = () => (existsSync(file) ? readFileSync(file, "utf8").trim().split(" ") : []);
  const allEnd = async (count) => {
    expect(pids()).toHaveLength(count);
    await expect.poll(() => pids().filter(isRunning)).toEqual([]);
  };
  return { site, pids, allEnd, ...startHost(site) };
}

describe.each(["COMMAND", "RESIDENT"])("a %s", (kind) => {
  test("that exits with a code fails with its last words, and one that prints no JSON too", async () => {
    const { fire } = await hostRunning(
      kind,
      `if (request.parameters.TEXT === "exit") { console.error("no such account"); process.exit(3); }
       else if (request.parameters.TEXT === "key") reply({ rejected: "No." });
       else console.log("<html>");`,
    );
    expect((await fire({ NOTE: "exit" })).message).toContain("exit code 3. no such account");
    expect((await fire()).message).toContain("'<html>' is not JSON");
    expect((await fire({ NOTE: "key" })).message).toContain("rejected is not a known key");
  });

  test("whose grandchild holds the pipe open fails, and the grandchild is ended", async () => {
    const { fire, allEnd } = await hostRunning(kind, `note(linger("inherit")); process.exit(0);`);
    expect((await fire()).message).toContain("holds its output open");
    await allEnd(1);
  });

  test("that hangs is ended with all that it started", async () => {
    const { fire, allEnd } = await hostRunning(kind, `note(process.pid, linger("ignore"));`, {
      timeout: 5,
    });
    expect((await fire()).message).toContain("within the limit of 5 s");
    await allEnd(2);
  });

  test("is ended when the command that called it is", async () => {
    const { site, pids, allEnd } = await hostRunning(kind, `note(process.pid, linger("ignore"));`);
    const host = execFile(process.execPath, [cli, "fire", "ORDERS", "JDES0004", ...site.flags]);
    await expect.poll(pids).toHaveLength(2);
    expect(pids().every(isRunning)).toBe(true);
    host.kill("SIGTERM");
    await once(host, "exit");
    await allEnd(2);
  });

  test("that calls itself through another process is stopped, and the chain is named", async () => {
    const { site, fire } = await hostRunning(
      kind,
      `const other = { CALLED: "OTHER", OTHER: "CALLED" }[request.program];
       reply({ error: spawnSync(process.execPath, [${JSON.stringify(cli)}, "call", other]).stderr + "" });`,
    );
    register(site, "OTHER", { kind: "COMMAND", target: `"${process.execPath}" CALLED.cjs` });
    expect((await fire()).message).toContain("Recursive call: CALLED > OTHER > CALLED.");
  });

  test("gets its arguments with no shell between, and one that cannot start says why", async () => {
    const { site, fire, runtime } = await hostRunning(
      kind,
      `reply({ message: process.argv.slice(2).join("|") });`,
    );
    const retarget = (target) => {
      alter(site, programKind, { program: "CALLED" }, { target });
      runtime.refresh();
      return fire();
    };
    expect((await retarget(`"${process.execPath}" CALLED.cjs $HOME "a b" ; *`)).message).toBe(
      "$HOME|a b|;|*",
    );
    expect((await retarget("./absent")).message).toMatch(
      /Cannot start \.\/absent: .*absent was not found/,
    );
  });
});

test.skipIf(!existsSync("/proc"))(
  "a call that is given up takes its nested calls with it, across processes too",
  async () => {
    const { site, session, runtime, pids, allEnd } = await hostRunning(
      "COMMAND",
      `if (request.program === "CALLED") spawnSync(process.execPath, [${JSON.stringify(cli)}, "call", "INNER"]);
     else note(process.pid, linger("ignore"));`,
      { timeout: 600 },
    );
    register(site, "INNER", {
      kind: "COMMAND",
      target: `"${process.execPath}" CALLED.cjs`,
      timeout: 600,
    });
    await addModule(site, "OUTER", `(parameters, { call }) => call("CALLED")`);
    runtime.refresh();
    const controller = new AbortController();
    const outer = session.call("OUTER", {}, [], controller.signal);
    await expect.poll(pids).toHaveLength(2);
    controller.abort();
    await expect(outer).rejects.toThrow("(5020)");
    await allEnd(2);
  },
);

test("a RESIDENT serves many calls, is started again when it dies, and ends with the host", async () => {
  const { fire, runtime, pids, allEnd } = await hostRunning(
    "RESIDENT",
    "note(process.pid); reply({});",
  );
  await Promise.all([fire(), fire()]);
  const [first, second] = pids();
  expect(second).toBe(first);
  process.kill(Number(first), "SIGKILL");
  await expect.poll(async () => (await fire()).stopped).toBe(false);
  expect(pids().at(-1)).not.toBe(first);
  await runtime.close();
  await allEnd(3);
});

test("a RESIDENT's reply to another request is never taken", async () => {
  const { fire } = await hostRunning(
    "RESIDENT",
    `reply({ id: 0, parameters: { TEXT: "theirs" } });`,
  );
  expect(await fire({ NOTE: "mine" })).toMatchObject({
    message: expect.stringContaining("request's id"),
    NOTE: "mine",
  });
});

test("an EXTERNAL program needs a lent terminal, and leave to have it over SSH", async () => {
  const site = await ordersSite();
  const script = `require("fs").writeFileSync("seen", process.argv[2] + JSON.parse(process.env.P98X_REQUEST).user);`;
  addScript(site, "CALLED", "EXTERNAL", script, {
    target: `"${process.execPath}" CALLED.cjs {TEXT}`,
  });
  listParameters(site, "CALLED");
  const { runtime, session } = startHost(site);
  await expect(session.call("CALLED")).rejects.toThrow("(5013)");
  runtime.terminal = { lend: (work) => work() };
  await expect(runtime.signOn({ user: "ADMIN", remote: true }).call("CALLED")).rejects.toThrow(
    "(5014)",
  );
  await session.call("CALLED", { TEXT: "a; b " });
  expect(readFileSync(join(site.environment.folder, "seen"), "utf8")).toBe("a; bADMIN");
});
