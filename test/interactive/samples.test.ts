import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { compileProgram } from "../../src/compile/compile.ts";
import { packageFile } from "../../src/store/package-files.ts";
import { valueAfter } from "../support/demo.ts";
import { signOn } from "../support/driver.ts";
import { emptyEnvironment } from "../support/environment.ts";
import { register, writeSource } from "../support/hosting.ts";

test("the sample screens add, list, view, change and delete a loan with its lines", async () => {
  const site = emptyEnvironment();
  for (const file of ["loan-file.ts", "LOAN.ts", "LOANS.ts"]) {
    writeSource(site, file, readFileSync(packageFile("fixtures/samples/screens", file), "utf8"));
  }
  for (const program of ["LOAN", "LOANS"]) {
    register(site, program, { kind: "SCREEN", menu: "Y" });
    expect(await compileProgram(site.admin, program)).toMatchObject({ result: "ok" });
  }
  const form = await signOn(site.environment, { start: "LOAN" });
  await form.fill({ action: "A", LOAN: "9", WHO: "Ann" });
  expect((await form.fill({ TOOL: "saw", COUNT: "6{Enter}" }, 0)).message).toContain("(20002)");
  expect((await form.fill({ COUNT: "2{Enter}" }, 0)).message).toContain("Loan 9 added.");
  expect((await form.fill({ action: "A{Enter}" })).message).toContain("(20001)");
  await form.fill({ LOAN: "10", WHO: "Bob{Enter}" });
  expect(valueAfter(await form.type("{F19}"), "Borrower")).toBe("Ann");
  await form.fill({ action: "C" });
  await form.fill({ COUNT: "3{Enter}" }, 0);

  const list = await signOn(site.environment, { start: "LOANS" });
  expect(list.text).toMatch(/9 Ann[^]*10 Bob/);
  expect((await list.type("5{Enter}")).text).toMatch(/view[^]*Ann[^]*saw\W+3/);
  expect(list.text.match(/saw/g)).toHaveLength(1);
  await form.type("{F23}{Enter}");
  expect((await list.type("{F3}{F5}")).text).not.toContain("Ann");
});
