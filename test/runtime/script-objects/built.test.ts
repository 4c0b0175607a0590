import { join } from "node:path";
import { expect, test } from "vitest";
import { p98x } from "../../support/command.ts";
import { emptyEnvironment } from "../../support/environment.ts";
import { declaring, writeFiles } from "../../support/site-files.ts";

test("the built command calls shipped and site objects, and finds a syntax error's line", async () => {
  const { environment, flags } = emptyEnvironment();
  writeFiles(join(environment.folder, "plugins", "site"), {
    "ReportScriptObjects/a.xml": declaring(
      ["Sums", "sums", "Sums"],
      ["Broken", "broken", "Broken"],
    ),
    "sums.js": "export class Sums { Twice(n) { return n * 2; } }",
    "broken.mjs": "export class Broken {\n  Say() {\n    return 1 +;\n  }\n}\n",
  });
  const call = (...words) => p98x(["call", ...flags, ...words]);
  const [words, twice, broken] = await Promise.all([
    call("P98X_NumberUtil.ToWords", "104"),
    call("Sums.Twice", "21"),
    call("Broken.Say"),
  ]);
  expect(words).toEqual({ code: 0, stdout: "one hundred four\n", stderr: "" });
  expect(twice).toEqual({ code: 0, stdout: "42\n", stderr: "" });
  expect(broken.code).toBe(1);
  expect(broken.stderr).toContain("a.xml:3: Module broken did not load: line 3: ");
});
