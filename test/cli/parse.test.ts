import { expect, test } from "vitest";
import { p98x } from "../support/command.ts";
import { emptyEnvironment } from "../support/environment.ts";

test.each([
  "export - --table F98X03",
  "--table F98X03 export -",
  "--table=F98X03 export -",
  "--read-only --table f98x03 --role= export -",
])("flags may come before the command: p98x %s", async (line) => {
  const { stdout } = await p98x([...emptyEnvironment().flags, ...line.split(" ")]);
  expect(stdout).toBe("program,extension,description,calls,version\n");
});

test("a flag's value is not taken for the command", async () => {
  const words = ["--env", "list", "--program", "ORDERS", "--user", "check", "export", "--help"];
  expect((await p98x(words)).stdout).toMatch(/^Usage: p98x export/);
});
