import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { expect, test } from "vitest";

test("the shipped tapes play from nothing, and docs/pictures is what they show", async () => {
  const env = { ...process.env, TZ: "Pacific/Chatham", LC_ALL: "C", NO_COLOR: "1" };
  const check = promisify(execFile)(process.execPath, [".config/pictures.mjs", "--check"], { env });
  await expect(check).resolves.toMatchObject({ stderr: "" });
});
