import { expect, test } from "vitest";
import { applyFolder } from "../../src/folders/apply.ts";
import { p98x } from "../support/command.ts";
import { emptyEnvironment, scratchFolder } from "../support/environment.ts";
import { ordersSite } from "../support/sites.ts";
import { putFile, rowsOf } from "../support/transfer.ts";

test("a set-up file with a replacement character is refused by its line", async () => {
  const [site, folder] = [emptyEnvironment(), scratchFolder()];
  putFile(folder, "roles.yaml", "roles:\n  BUYER:\n    description: A\ufffdo\n");
  const { findings } = await applyFolder(site.admin, folder, {});
  expect(findings.all()).toMatchObject([{ line: 3, number: 7705 }]);
  expect(rowsOf(site, "roles")).toEqual([]);
});

test.each([
  ["Reject 'A\ufffdo'", "Year"],
  ["Reject 'Year'", "A\ufffdo"],
])("extend refuses rule %j with description %j", async (input, description) => {
  const site = await ordersSite();
  const words = ["extend", "ORDERS", "JDES0004", "X", "--rule", "-", "--description", description];
  const { code, stderr } = await p98x([...words, ...site.flags], { input });
  expect([code, stderr]).toEqual([1, expect.stringContaining("(7705)")]);
  expect(rowsOf(site, "F98X03")).toEqual([]);
});
