import { describe, expect, test } from "vitest";
import { p98x } from "../support/command.ts";
import { emptyEnvironment, scratchFolder } from "../support/environment.ts";

const places = {
  "with an environment": () => emptyEnvironment().flags,
  "without an environment": () => ["--home", scratchFolder()],
};

describe.each(Object.entries(places))("%s", (_name, flags) => {
  test.each([
    ["chek", 2, "chek is not a command or a program. Did you mean check? (1001)"],
    ["lsit F98X01", 2, "lsit is not a command or a program. Did you mean list? (1001)"],
    ["chek --json", 2, "chek is not a command or a program. Did you mean check? (1001)"],
    ["frobnicate a b", 2, "frobnicate is not a command or a program. (1001)"],
    ["P98XWB --json", 2, "p98x open has no flag --json. (1002)"],
    ["list F98X01 --jsno", 2, "p98x list has no flag --jsno. Did you mean --json? (1002)"],
    ["list F89X01", 1, "F89X01 is not a table. Did you mean F98X01? The tables are"],
    ["help exprot", 1, "There is no message or command exprot. Did you mean export? (1008)"],
  ])("p98x %s", async (line, code, message) => {
    const result = await p98x([...line.split(" "), ...flags()]);
    expect(result).toEqual({ code, stdout: "", stderr: expect.stringContaining(message) });
  });
});
