import { execFileSync } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { readChanges } from "../../src/records/history.ts";
import { sshKeyKind } from "../../src/records/kinds/ssh-key.ts";
import { userKind } from "../../src/records/kinds/user.ts";
import { change, inquire } from "../../src/records/records.ts";
import { grant } from "../support/people.ts";
import { makeKey } from "../support/sshd.ts";
import { siteOverSsh } from "./site.ts";

const refusedWith = (number) => ({
  code: 1,
  stdout: "",
  stderr: expect.stringContaining(`(${number})`),
});
const denied = { code: 255, stderr: expect.stringContaining("Permission denied") };

test("a command runs under the authority of the key's user, and the journal says from where", async () => {
  const { ssh, admin } = await siteOverSsh({ P98X01: "inquire change" });
  const listed = await ssh("CLERK", "list F98X01 --json");
  expect(JSON.parse(listed.stdout)).toMatchObject([{ extension: "STAMP", enabled: "Y" }]);
  expect(await ssh("CLERK", "list F0092")).toMatchObject(refusedWith(2205));
  expect(await ssh("CLERK", "compile *ALL")).toMatchObject(refusedWith(2206));
  expect(await ssh("CLERK", "disable ORDERS JDES0004 STAMP")).toMatchObject({ code: 0 });
  expect(readChanges(admin, { limit: 1 })).toMatchObject([
    { user: "CLERK", origin: "ssh 127.0.0.1" },
  ]);
});

test("fire and call need run authority, and sign on as nobody else", async () => {
  const { ssh, admin } = await siteOverSsh();
  const fire = "fire ORDERS JDES0004 --data A";
  expect(await ssh("CLERK", fire)).toMatchObject(refusedWith(2205));
  expect(await ssh("CLERK", "call STAMP a 1")).toMatchObject(refusedWith(2205));
  expect(await ssh("CLERK", "explain ORDERS JDES0004")).toMatchObject(refusedWith(2205));
  grant(admin, "CLERK", "*ALL", "run");
  expect(await ssh("CLERK", fire)).toMatchObject(refusedWith(2205));
  grant(admin, "CLERK", "ORDERS", "add run");
  expect(JSON.parse((await ssh("CLERK", fire)).stdout).variables.NOTE).toBe("by CLERK");
  expect((await ssh("CLERK", "call STAMP a 1")).stdout).toContain("by CLERK");

  const request = JSON.stringify({ program: "ORDERS", event: "JDES0004", user: "ADMIN" });
  const reply = JSON.parse((await ssh("CLERK", "fire --stream", `${request}\n`)).stdout);
  expect(reply).toMatchObject({ calls: [], stopped: true });
});

test("the client's words never reach a shell, even an administrator's", async () => {
  const { ssh, folder } = await siteOverSsh();
  const mark = join(folder, "mark");
  const touch = `touch ${mark}`;
  for (const command of [
    touch,
    `help; ${touch}`,
    `help $(${touch})`,
    `help \`${touch}\``,
    `help\n${touch}`,
    `help > ${mark}`,
    `sh -c '${touch}'`,
  ]) {
    expect((await ssh("ADMIN", command)).code, command).toBeOneOf([1, 2]);
  }
  expect(existsSync(mark)).toBe(false);
});

test("the client cannot choose the user, the home or the environment, or name a file", async () => {
  const { ssh, folder } = await siteOverSsh();
  const file = join(folder, "file");
  const refusals = {
    "list F0092 --user ADMIN": 1212,
    [`--home ${folder} list F0092`]: 1212,
    "list F0092 --env=other": 1212,
    [`register SHOP --path ${folder}`]: 1212,
    [`P98XWB --help --user ADMIN`]: 1212,
    demo: 1211,
    [`play ${file}`]: 1211,
    [`backup ${file}`]: 1213,
    [`export ${file}`]: 1213,
    [`import -- ${file}`]: 1213,
    [`restore ${file}`]: 1211,
    [`inspect ${file}`]: 1211,
    [`ssh-key add ADMIN ${file}`]: 1211,
  };
  for (const command in refusals) {
    expect(await ssh("ADMIN", command), command).toMatchObject(refusedWith(refusals[command]));
  }
  expect(existsSync(file)).toBe(false);
});

test("there is no file transfer and no forwarding", async () => {
  const { client, server, folder, keys } = await siteOverSsh();
  const copy = join(folder, "copy");
  for (const protocol of [[], ["-O"]]) {
    const { code } = await client("scp", "ADMIN", [
      ...protocol,
      `${server.host}:${keys.ADMIN}.pub`,
      copy,
    ]);
    expect([code === 0, existsSync(copy)]).toEqual([false, false]);
  }
  const forwarded = await client("ssh", "ADMIN", [
    "-W",
    `${server.host}:${server.port}`,
    server.host,
  ]);
  expect(forwarded).toMatchObject({ code: 255, stdout: "" });
});

test("a bundle and a backup travel through the connection", async () => {
  const { ssh, local, folder } = await siteOverSsh();
  const bundle = await ssh("ADMIN", "export -");
  expect(await ssh("ADMIN", "import - --dry-run", bundle.stdout)).toMatchObject({ code: 0 });

  const backup = join(folder, "backup.db");
  writeFileSync(backup, (await ssh("ADMIN", "backup -")).bytes);
  await local("disable", "ORDERS", "JDES0004", "STAMP");
  await local("restore", backup);
  expect(JSON.parse(await local("list", "F98X01", "--json"))).toMatchObject([{ enabled: "Y" }]);
});

test("a disabled user and a removed key are refused, though the file still lists them", async () => {
  const { ssh, local, admin, keys, server } = await siteOverSsh({ "*ALL": "inquire" });
  const clerk = inquire(admin, userKind, { user: "CLERK" });
  const disabled = change(admin, userKind, clerk, { ...clerk, enabled: "N" }).record;
  expect(await ssh("CLERK", "list F98X01")).toMatchObject(refusedWith(2202));
  change(admin, userKind, disabled, clerk);
  expect(await ssh("CLERK", "list F98X01")).toMatchObject({ code: 0 });

  await local("ssh-key", "remove", "CLERK", `${keys.CLERK}.pub`);
  expect(await ssh("CLERK", "list F98X01")).toMatchObject(refusedWith(1210));
  server.authorize(await local("authorized-keys"));
  expect(await ssh("CLERK", "list F98X01")).toMatchObject(denied);
});

test("as AuthorizedKeysCommand, the lines follow the keys at once", async () => {
  const { ssh, local, keys } = await siteOverSsh({ "*ALL": "inquire" }, { byCommand: true });
  expect(await ssh("CLERK", "list F98X01")).toMatchObject({ code: 0 });
  await local("ssh-key", "remove", "CLERK", `${keys.CLERK}.pub`);
  expect(await ssh("CLERK", "list F98X01")).toMatchObject(denied);
});

test.each(["ed25519", "ecdsa", "rsa"])(
  "an %s key has the fingerprint that ssh-keygen gives",
  async (type) => {
    const { local, folder, store } = await siteOverSsh();
    const file = `${makeKey(folder, "another", type)}.pub`;
    const keygen = (flag) => execFileSync("ssh-keygen", [flag, "-f", file], { encoding: "utf8" });
    const [fingerprint, line] = [keygen("-l").split(" ")[1], readFileSync(file, "utf8")];
    writeFileSync(file, keygen("-e"));
    await local("ssh-key", "add", "CLERK", file);
    expect(line).toContain(sshKeyKind.read(store, { fingerprint }).publicKey);
  },
);
