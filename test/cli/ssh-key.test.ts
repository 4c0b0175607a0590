import { spawnSync } from "node:child_process";
import { generateKeyPairSync } from "node:crypto";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { parsePublicKeys } from "../../src/model/public-key.ts";
import { initEnvironment } from "../../src/records/init.ts";
import { sshKeyKind } from "../../src/records/kinds/ssh-key.ts";
import { userKind } from "../../src/records/kinds/user.ts";
import { add, change, inquire } from "../../src/records/records.ts";
import { locate } from "../../src/store/place.ts";
import { sshKeys } from "../../src/store/tables/ssh-keys.ts";
import { p98x } from "../support/command.ts";
import { emptyEnvironment, openForTest, scratchFolder } from "../support/environment.ts";
import { addOperator } from "../support/people.ts";
import { publicKeyLine } from "../support/public-key.ts";

const numbersOf = (text) => parsePublicKeys(text).map((key) => key.number);

test("a key is read however it was saved or pasted", () => {
  const line = publicKeyLine("desk 4");
  const [type, base64] = line.split(" ");
  const [key] = parsePublicKeys(line);
  expect(key).toMatchObject({ publicKey: `${type} ${base64}`, comment: "desk 4" });
  const putty = [
    "---- BEGIN SSH2 PUBLIC KEY ----",
    'Comment: "desk \\',
    '4"',
    ...base64.match(/.{1,64}/g),
    "---- END SSH2 PUBLIC KEY ----",
  ];
  for (const text of [
    `${line}\r\n`,
    `# Purchasing\n\n  ${line.replaceAll(" ", "\t")} \n`,
    putty.join("\r\n"),
  ]) {
    expect(parsePublicKeys(text)).toEqual([key]);
  }
});

test("what is no usable key is refused by name", () => {
  const line = publicKeyLine();
  expect(numbersOf("")).toEqual([1201]);
  expect(numbersOf("a letter about keys")).toEqual([1201]);
  expect(numbersOf("-----BEGIN OPENSSH PRIVATE KEY-----\nAAAA\n")).toEqual([1202]);
  expect(numbersOf("PuTTY-User-Key-File-3: ssh-ed25519\n")).toEqual([1202]);
  expect(numbersOf(line.slice(0, 60))).toEqual([1203]);
  expect(numbersOf(line.replace("ssh-ed25519", "ssh-rsa"))).toEqual([1203]);
  expect(numbersOf(line.replace("ssh-ed25519", "ssh-dss"))).toEqual([1204]);
  expect(numbersOf(`command="/bin/sh" ${line}`)).toEqual([1205]);
});

test("keys are added and removed by file, stdin or fingerprint, and never shared", async () => {
  const { admin, store, flags } = emptyEnvironment();
  addOperator(admin, "CLERK");
  const [desk, laptop] = [publicKeyLine("desk"), publicKeyLine("laptop")];
  const file = join(scratchFolder(), "keys.pub");
  writeFileSync(file, `\ufeff${desk}\r\n${laptop}\r\n`, "utf16le");
  const said = async (args, input = "") => {
    const { code, stderr } = await p98x(["ssh-key", ...args, ...flags], { input });
    return [code, ...stderr.match(/(?<=\()\d+(?=\)$)/gm).map(Number)];
  };
  expect(await said(["add", "clerk", file])).toEqual([0, 1208, 1208]);
  expect(await said(["add", "CLERK", "-"], desk)).toEqual([0, 1208]);
  expect(await said(["add", "ADMIN", "-"], `${publicKeyLine()}\n${desk}`)).toContain(1206);
  expect(await said(["add", "NOBODY", "-"], publicKeyLine())).toEqual([1, 2011]);
  expect(await said(["list", "CLERK", file])).toEqual([2, 1003]);
  expect(await said(["remove", "ADMIN", file])).toEqual([1, 1207]);
  expect(sshKeys.select(store)).toHaveLength(2);

  expect(await said(["remove", "CLERK", "-"], desk)).toEqual([0, 1209]);
  expect(await said(["remove", "CLERK", sshKeys.select(store)[0].fingerprint])).toEqual([0, 1209]);
  expect(sshKeys.select(store)).toEqual([]);
});

/** Runs the forced command of CLERK's line as sshd does, in a home whose name needs quoting. */
async function forcedCommand(...extra) {
  const place = locate({ home: join(scratchFolder(), `it's "$HOME" \\ \`id\``), env: "live" });
  initEnvironment(place, "ADMIN");
  const opened = openForTest(place);
  addOperator(opened.admin, "CLERK", { P0092: "inquire" });
  const key = add(opened.admin, sshKeyKind, {
    user: "CLERK",
    publicKey: publicKeyLine("desk"),
  }).record;
  const { stdout } = await p98x([
    "authorized-keys",
    "--home",
    place.home,
    "--env",
    "live",
    ...extra,
  ]);
  const [, quoted, rest] = /^restrict,pty,command="(.*)" (ssh-.*)\n$/.exec(stdout);
  expect(rest).toBe(`${key.publicKey} desk`);
  const ssh = (SSH_ORIGINAL_COMMAND) => {
    const env = { SSH_ORIGINAL_COMMAND, P98X_HOME: "/nowhere", P98X_ENV: "other" };
    return spawnSync("/bin/sh", ["-c", quoted.replaceAll('\\"', '"')], { env, encoding: "utf8" });
  };
  return { ...opened, ssh };
}

test("the forced command serves the key's user, in the key's environment, with no shell", async () => {
  const { ssh } = await forcedCommand();
  expect(JSON.parse(ssh("p98x list 'F0092' --json").stdout)).toHaveLength(2);
  const refusals = {
    "list F98X01": 2205,
    "list F0092 --user ADMIN": 1212,
    "--env=other list F0092": 1212,
    "list F0092 --home /tmp": 1212,
    "list F0092 --role BOSS": 2203,
    "list F0092; id": 1003,
    "list $(id)": 1007,
    "list 'F0092": 1214,
    "backup /tmp/copy.db": 1213,
    "backup -": 2206,
    "restore -": 1211,
    init: 1211,
    "authorized-keys": 1211,
    "ssh-key add CLERK -": 1211,
    "ssh-session --key x": 1211,
  };
  const answers = Object.keys(refusals).map((command) => {
    const { status, stdout, stderr } = ssh(command);
    return [command, status > 0 && stdout === "" && Number(/\((\d+)\)\n$/.exec(stderr)?.[1])];
  });
  expect(Object.fromEntries(answers)).toEqual(refusals);
});

test("lines printed with --read-only give sessions that change nothing", async () => {
  const { ssh } = await forcedCommand("--read-only");
  expect(ssh("disable ORDERS JDES0001 NOTICE").stderr).toContain("(2207)");
});

test("a disabled user has no line, and a line that is out of date is refused", async () => {
  const { ssh, admin, flags } = await forcedCommand();
  const clerk = inquire(admin, userKind, { user: "CLERK" });
  change(admin, userKind, clerk, { ...clerk, enabled: "N" });
  expect(ssh("help")).toMatchObject({ status: 1, stderr: expect.stringContaining("(2202)") });
  expect(await p98x(["authorized-keys", ...flags])).toMatchObject({ code: 0, stdout: "" });
});

test("a key is taken only if OpenSSH takes it", () => {
  const part = (bytes) =>
    Buffer.concat([Buffer.from([0, 0, bytes.length >> 8, bytes.length]), Buffer.from(bytes)]);
  const line = (type, ...parts) =>
    `${type} ${Buffer.concat([type, ...parts].map(part)).toString("base64")}\n`;
  const rsa = (bytes, top = 0) => line("ssh-rsa", [1, 0, 1], [top, ...Array(bytes).fill(0xc5)]);
  const { x, y } = generateKeyPairSync("ec", { namedCurve: "P-256" }).publicKey.export({
    format: "jwk",
  });
  const point = (...halves) => [
    4,
    ...halves.flatMap((half) => [...Buffer.from(half, "base64url")]),
  ];
  const ecdsa = (curve, bytes) => line("ecdsa-sha2-nistp256", curve, bytes);
  const good = [rsa(128), ecdsa("nistp256", point(x, y)), line("ssh-ed25519", "k".repeat(32))];
  const bad = [
    rsa(127),
    rsa(2049),
    rsa(256, 0x80),
    ecdsa("nistp256", point(y, x)),
    ecdsa("nistp384", point(x, y)),
    line("ssh-ed25519", "k".repeat(31)),
  ];
  for (const input of [...good, ...bad]) {
    const taken = spawnSync("ssh-keygen", ["-lf", "-"], { input }).status === 0;
    expect([taken, numbersOf(input)]).toEqual(
      good.includes(input) ? [true, [undefined]] : [false, [7762]],
    );
  }
});
