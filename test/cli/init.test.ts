import { expect, test } from "vitest";
import { p98x } from "../support/command.ts";
import { scratchFolder } from "../support/environment.ts";

test("init creates an environment, and is harmless the second time", async () => {
  const args = ["init", "--home", scratchFolder(), "--user", "boss"];
  expect(await p98x(args)).toMatchObject({
    code: 0,
    stderr: expect.stringContaining("BOSS administers it. (1109)"),
  });
  expect(await p98x(args)).toMatchObject({ code: 0, stderr: expect.stringContaining("(1110)") });
});
