import { readFileSync, readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { roleKind } from "../../src/records/kinds/role.ts";
import { userKind } from "../../src/records/kinds/user.ts";
import { add, change, inquire } from "../../src/records/records.ts";
import { eventExtensions } from "../../src/store/tables/event-extensions.ts";
import { changes } from "../../src/store/tables/journal.ts";
import { register } from "../support/hosting.ts";
import { grant } from "../support/people.ts";
import { siteOverSsh } from "./site.ts";

const switcher = { "*ALL": "inquire run", P98X01: "inquire change" };
const enabled = (store) => eventExtensions.select(store)[0].enabled;

/** Opens the workbench, with the cursor on the option field of its one row. */
async function workbench(site) {
  const screen = site.terminal("CLERK", "P98XWB");
  await screen.shows(/ORDERS +JDES0004/);
  screen.type("{Tab}".repeat(screen.cursorLine.includes("ORDERS") ? 0 : 5));
  await expect.poll(() => screen.cursorLine).toContain("ORDERS");
  return screen;
}

/** The processes that are alive. */
function processes() {
  return readdirSync("/proc").flatMap((entry) => {
    try {
      const [, pid, name, state, parent] = /^(\d+) \((.*)\) (\w) (\d+)/.exec(
        readFileSync(`/proc/${entry}/stat`, "utf8"),
      );
      return state === "Z" ? [] : [{ pid: Number(pid), name, parent: Number(parent) }];
    } catch {
      return [];
    }
  });
}

function descendantsOf(pid, all = processes()) {
  const children = all.filter(({ parent }) => parent === pid);
  return children.flatMap((child) => [child, ...descendantsOf(child.pid, all)]);
}

test("an operator lands on G98X as their own user, and F3 ends the connection", async () => {
  const { terminal } = await siteOverSsh();
  const screen = terminal("CLERK");
  await screen.shows(/G98X .* default CLERK/);
  screen.type("22{Enter}");
  await screen.shows("CLERK has no run authority for P98XWB. (2205)");
  screen.type("{F3}");
  expect(await screen.exited).toMatchObject({ exitCode: 0 });
});

test("a user with several roles is asked, and works in the one chosen", async () => {
  const { terminal, admin } = await siteOverSsh();
  for (const role of ["BUYER", "PAYER"]) add(admin, roleKind, { role });
  grant(admin, "BUYER", "*ALL", "inquire run");
  const clerk = inquire(admin, userKind, { user: "CLERK" });
  change(admin, userKind, clerk, { ...clerk, lines: [{ role: "BUYER" }, { role: "PAYER" }] });

  const asked = terminal("CLERK", "P98XWB");
  await asked.shows(/Choose a Role[^]*BUYER[^]*PAYER/);
  asked.type("{Enter}");
  await asked.shows(/ORDERS +JDES0004/);
  await terminal("CLERK", "P98XWB --role PAYER").shows("(2205)");
});

test("every function key arrives", async () => {
  const { terminal } = await siteOverSsh();
  const screen = terminal("CLERK", "keys");
  await screen.shows("Press keys");
  const names = Array.from({ length: 24 }, (_, index) => `F${index + 1}`);
  screen.type(names.map((name) => `{${name}}`).join(""));
  await screen.shows("Key: F24");
  expect(screen.output.match(/(?<=Key: )\w+/g)).toEqual(names);
});

test("the screen follows the size of the operator's window", async () => {
  const screen = await workbench(await siteOverSsh(switcher));
  for (const [columns, rows] of [
    [132, 40],
    [80, 24],
  ]) {
    screen.resize(columns, rows);
    const shape = () => [screen.lines[0].length, screen.lines[rows - 1].includes("F24=")];
    await expect.poll(shape).toEqual([columns - 1, true]);
  }
});

test("a change is the operator's own, and a key that is removed ends the session", async () => {
  const site = await siteOverSsh(switcher);
  const screen = await workbench(site);
  screen.type("21{Enter}");
  await expect.poll(() => enabled(site.store)).toBe("N");
  expect(changes.select(site.store).at(-1)).toMatchObject({
    user: "CLERK",
    origin: "ssh 127.0.0.1",
  });

  await site.local("ssh-key", "remove", "CLERK", `${site.keys.CLERK}.pub`);
  expect(await screen.exited).toMatchObject({ exitCode: 1 });
  await screen.shows(/\(1210\)\s+The session has ended/);
});

test("a dropped connection leaves no process, no lock and no half-typed change", async () => {
  const site = await siteOverSsh(switcher);
  const screen = await workbench(site);
  screen.type("21");
  await screen.shows(/21 +ORDERS/);
  const session = descendantsOf(site.server.pid);
  expect(session.map(({ name }) => name)).toContain("p98x");

  screen.process.kill("SIGKILL");
  await expect
    .poll(() => processes().filter(({ pid }) => session.some((each) => each.pid === pid)))
    .toEqual([]);
  expect(enabled(site.store)).toBe("Y");
  await site.local("disable", "ORDERS", "JDES0004", "STAMP");
});

test("Ctrl+Z and Ctrl+\\ do not stop the session, and Ctrl+C ends the connection", async () => {
  const screen = (await siteOverSsh()).terminal("CLERK");
  await screen.shows("G98X");
  screen.type("\x1a\x1c{F24}");
  await screen.shows("Available Functions");
  screen.type("{Ctrl+C}");
  expect(await screen.exited).toMatchObject({ exitCode: 130 });
});

test("escape sequences in stored text never reach the operator's terminal", async () => {
  const site = await siteOverSsh(switcher);
  site.store.run("UPDATE F98X03 SET description = ?", "a\x1b]0;title\x07b\x9b2Jc");
  const screen = await workbench(site);
  screen.type("{F4}");
  const listing = site.terminal("CLERK", "list F98X03");
  for (const each of [screen, listing]) {
    await each.shows("]0;title");
    for (const raw of ["\x1b]0;title", "\x9b"]) expect(each.output).not.toContain(raw);
  }
});

test("an external program gets the terminal only when it is flagged for SSH", async () => {
  const site = await siteOverSsh(switcher);
  const external = { kind: "EXTERNAL", target: "sh -c 'echo Lent; read line'", menu: "Y" };
  register(site, "PLAIN", external);
  register(site, "FLAGGED", { ...external, overSsh: "Y" });
  const screen = site.terminal("CLERK");
  await screen.shows("G98X");
  screen.type("PLAIN{Enter}");
  await screen.shows(/PLAIN.*SSH/);
  expect(screen.output).not.toContain("Lent");

  screen.type("{Ctrl+U}FLAGGED{Enter}");
  await screen.shows("Lent");
  screen.type("{Enter}");
  await screen.shows("Press a key");
  screen.type("{Enter}");
  await screen.shows("Selection or command");
});

test("without a terminal, the screens say how to get one", async () => {
  const { ssh } = await siteOverSsh(switcher);
  expect(await ssh("CLERK", "P98XWB")).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("ssh -t"),
  });
});
