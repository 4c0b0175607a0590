import { spawnSync } from "node:child_process";
import {
  chmodSync,
  existsSync,
  readFileSync,
  readdirSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import Database from "better-sqlite3";
import { expect, onTestFinished, test } from "vitest";
import { addressKind } from "../../src/records/kinds/address.ts";
import { add } from "../../src/records/records.ts";
import { eventExtensions } from "../../src/store/tables/event-extensions.ts";
import { cli, p98x } from "../support/command.ts";
import { signOn } from "../support/driver.ts";
import {
  emptyEnvironment,
  openForTest,
  problemsOf,
  scratchFolder,
} from "../support/environment.ts";
import { wireOneKey } from "../support/sites.ts";

function wired() {
  const { environment, admin, flags } = emptyEnvironment();
  wireOneKey(admin);
  const disable = ["disable", "ORDERS", "JDES0001", "NOTICE", ...flags];
  return { environment, admin, flags, disable, file: environment.store.file };
}

function run([command, ...args]) {
  const { status: code, stderr } = spawnSync(command, args, { encoding: "utf8" });
  return { code, stderr };
}

/** Modes bind root only when it has given up the capabilities that override them. */
function runUnprivileged(args) {
  const drop = ["setpriv", "--bounding-set=-all", "--inh-caps=-all"];
  return run([...(process.getuid() === 0 ? drop : []), process.execPath, cli, ...args]);
}

function restrict(path, mode) {
  chmodSync(path, mode);
  onTestFinished(() => existsSync(path) && chmodSync(path, 0o755));
}

const refusal = (...parts) => ({
  code: 1,
  stderr: expect.toSatisfy((text) => parts.every((part) => text.includes(part))),
});
const stillEnabled = (place) => eventExtensions.select(openForTest(place).store)[0].enabled === "Y";

test("a read-only folder is named, with the remedy", () => {
  const { environment, disable } = wired();
  environment.store.close();
  restrict(environment.folder, 0o555);
  expect(runUnprivileged(disable)).toEqual(refusal(`${environment.folder}. Give`, "(1106)"));
});

test("a folder that cannot be entered is not taken for a missing environment", () => {
  const { environment, disable } = wired();
  restrict(environment.folder, 0o000);
  expect(runUnprivileged(disable)).toEqual(refusal(environment.folder, "(1106)"));
});

test("a home that cannot be written stops init", () => {
  const home = scratchFolder();
  restrict(home, 0o555);
  expect(runUnprivileged(["init", "--home", home])).toEqual(refusal(home, "(1106)"));
});

test.each(["", "-wal", "-shm"])("an unwritable p98x.db%s is named, with the remedy", (suffix) => {
  const { environment, disable, file } = wired();
  restrict(file + suffix, 0o444);
  expect(runUnprivileged(disable)).toEqual(refusal(`${file}${suffix}. Give`, "(1106)"));
  expect(stillEnabled(environment)).toBe(true);
});

test("a limit on file size is named, and nothing is half written", () => {
  const { environment, disable, file } = wired();
  const limited = ["sh", "-c", 'ulimit -f 1; exec "$@"', "sh", process.execPath, cli, ...disable];
  expect(run(limited)).toEqual(refusal(file, "free space", "(1108)"));
  expect(stillEnabled(environment)).toBe(true);
});

// A private mount needs namespaces, which some containers withhold.
const canMount = run(["unshare", "-rm", "mount", "-t", "tmpfs", "disk", "/tmp"]).code === 0;

test.runIf(canMount)("a full disk is named, and work goes on when there is room", () => {
  const { environment } = wired();
  environment.store.close();
  const disk = scratchFolder();
  const script = `
    mount -t tmpfs -o size=4m disk "$DISK" && cp -r "$FOLDER" "$DISK" || exit
    cat /dev/zero > "$DISK/filler" 2> /dev/null
    "$@" disable ORDERS JDES0001 NOTICE
    "$@" init --env second
    truncate -s -100K "$DISK/filler"
    "$@" backup "$DISK/backup.db"
    ls -A "$DISK" >&2
    rm "$DISK/filler"
    "$@" disable ORDERS JDES0001 NOTICE`;
  const variables = [`DISK=${disk}`, `FOLDER=${environment.folder}`];
  const command = [process.execPath, cli, "--home", disk, "--user", "ADMIN"];
  const { code, stderr } = run([
    "env",
    ...variables,
    "unshare",
    "-rm",
    "sh",
    "-c",
    script,
    "sh",
    ...command,
  ]);
  const noRoom = (file) =>
    `No room to write ${disk}/${file}. Free some disk space and try again. (1105)`;
  expect(stderr.split("\n").slice(0, 6)).toEqual([
    ...["default/p98x.db", "second/p98x.db", "backup.db"].map(noRoom),
    ...["default", "filler", "second"],
  ]);
  expect(code).toBe(0);
});

test.runIf(canMount)(
  "a restore names the disk that is full, which is never the backup's",
  async () => {
    const { environment, flags } = wired();
    const [backup, disk] = [join(scratchFolder(), "monday.db"), scratchFolder()];
    await p98x(["backup", backup, ...flags]);
    // There is room for the copy of the backup, and none to work on it.
    const script = `mount -t tmpfs -o size=${statSync(backup).size + 8192} disk "$0" && exec "$@"`;
    const command = [process.execPath, cli, "restore", backup, "--home", disk];
    expect(run(["unshare", "-rm", "sh", "-c", script, disk, ...command])).toEqual(
      refusal(`No room to write ${disk}/${environment.name}/p98x.db.`),
    );
  },
);

test.each([
  ["text", (file) => writeFileSync(file, "These are not the bytes of a database.\n".repeat(50))],
  ["empty", (file) => writeFileSync(file, "")],
  ["cut short", (file) => writeFileSync(file, readFileSync(file).subarray(0, 9000))],
  [
    "another program's",
    (file) => (rmSync(file), new Database(file).exec("CREATE TABLE t (a)").close()),
  ],
])("a database that is %s is named, and left as it is", async (_name, spoil) => {
  const { environment, disable, flags, file } = wired();
  environment.store.close();
  spoil(file);
  const bytes = readFileSync(file);
  for (const args of [disable, ["init", ...flags]]) {
    expect(await p98x(args)).toMatchObject(refusal(file, "Restore it from a backup. (1104)"));
  }
  expect(readFileSync(file).equals(bytes)).toBe(true);
});

test("a screen names the file that it cannot write, and keeps the typing for another try", async () => {
  const { environment, store } = emptyEnvironment();
  const screen = await signOn(environment, { start: "P01051" });
  await screen.fill({ action: "A", address: "7", name: "Typed once" });
  store.run("PRAGMA query_only = ON");
  await screen.type("{Enter}");
  expect(screen.message).toContain(store.file);
  expect(screen.session.stack.panels[0].messages).toMatchObject([{ number: 1106 }]);
  store.run("PRAGMA query_only = OFF");
  await screen.type("{Enter}");
  expect(addressKind.read(store, { address: 7 }).name).toBe("Typed once");
});

test("a database of a later format is refused untouched", async () => {
  const { environment, admin, flags, disable, file } = wired();
  environment.store.database.pragma("user_version = 999");
  // A session that was open when a later release migrated it.
  const [problem] = problemsOf(() => add(admin, addressKind, { address: 1, name: "Late" }));
  expect(problem.number).toBe(1103);
  environment.store.close();
  const bytes = readFileSync(file);
  const tape = join(scratchFolder(), "menu.tape");
  writeFileSync(tape, 'Type "22"');
  const others = [["init"], ["call", "NOTIFY"], ["backup", "-"], ["play", tape, "--scratch"]];
  for (const args of [disable, ...others.map((words) => [...words, ...flags])]) {
    expect(await p98x(args)).toMatchObject(refusal(file, "999", "(1103)"));
  }
  expect(readFileSync(file).equals(bytes)).toBe(true);
});

test("init does not put a new database under the log of one that has gone", async () => {
  const { environment, flags, file } = wired();
  rmSync(file);
  expect(await p98x(["init", ...flags])).toMatchObject(refusal(file, "(1111)"));
  expect(readdirSync(environment.folder)).not.toContain("p98x.db");
  expect(existsSync(join(environment.folder, "p98x.db-wal"))).toBe(true);
});
