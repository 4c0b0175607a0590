import { execFile, execFileSync } from "node:child_process";
import { symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { readUserBytes, readUserText } from "../../src/store/user-file.ts";
import { scratchFolder } from "../support/environment.ts";

const megabyte = 2 ** 20;

test("reads a file of exactly the limit, and refuses one byte more", () => {
  const file = join(scratchFolder(), "big.txt");
  writeFileSync(file, "x".repeat(megabyte));
  expect(readUserText(file, megabyte).text).toHaveLength(megabyte);
  writeFileSync(file, "x", { flag: "a" });
  expect(() => readUserText(file, megabyte)).toThrow("larger than the limit of 1 MB. (7603)");
});

test("says what is wrong with a name", () => {
  const folder = scratchFolder();
  symlinkSync("loop", join(folder, "loop"));
  expect(() => readUserBytes(join(folder, "absent"))).toThrow("(7601)");
  expect(() => readUserBytes(folder)).toThrow("(7602)");
  expect(() => readUserBytes(join(folder, "loop"))).toThrow("symbolic links encountered. (7604)");
});

test("reads a pipe to its end, within the limit", () => {
  const pipe = join(scratchFolder(), "pipe");
  execFileSync("mkfifo", [pipe]);
  const send = (count) => execFile("sh", ["-c", `yes | head -c ${count} > "$0"`, pipe]);
  send(200_000);
  expect(readUserText(pipe).text).toBe("y\n".repeat(100_000));
  send(2 * megabyte);
  expect(() => readUserText(pipe, megabyte)).toThrow("(7603)");
});
