import { expect, test } from "vitest";
import { conditionKind } from "../../src/records/kinds/condition.ts";
import { userKind } from "../../src/records/kinds/user.ts";
import { change, inquire, remove } from "../../src/records/records.ts";
import { demoEnvironment, valueAfter } from "../support/demo.ts";
import { signOn } from "../support/driver.ts";
import { addOperator, grant } from "../support/people.ts";

test.each(["", "{F13}"])("a user who is disabled is signed off, typing %j", async (keys) => {
  const { environment, admin } = demoEnvironment();
  const screen = await signOn(environment, { user: "OPERAR", start: "P04105" });
  const user = inquire(admin, userKind, { user: "OPERAR" });
  change(admin, userKind, user, { ...user, enabled: "N" });
  const ended = expect(screen.session.ended).rejects.toThrow(/\(2202\)\n.*\(1501\)/);
  await screen.type(keys);
  await ended;
  expect(valueAfter(screen, "Available Credit")).toBe("");
});

test("an open program whose run authority is withdrawn can only be left", async () => {
  const { environment, admin } = demoEnvironment();
  const screen = await signOn(environment, { user: "OPERAR", start: "P04105" });
  grant(admin, "OPERAR", "P04105", "inquire");
  for (const keys of ["{F13}", "{F20}", "{Enter}", "{Tab}{Tab}1002{Tab}"]) {
    await screen.type(keys);
    expect(screen.message).toContain("no run authority");
  }
  expect(valueAfter(screen, "Available Credit")).toBe("");
  await screen.type("{F3}{Enter}");
  expect(await screen.session.ended).toBe(0);
});

test("run authority alone looks nothing up, and still gets help", async () => {
  const { environment, admin } = demoEnvironment();
  addOperator(admin, "RUNNER", { P04105: "run" });
  const screen = await signOn(environment, { user: "RUNNER", start: "P04105" });
  for (const field of ["VDDOC", "VDAN8"]) {
    await (await screen.goTo(field)).type("{F1}");
    expect(screen.message).toContain("no inquire authority");
  }
  await screen.type("1002{Tab}{F13}");
  expect(screen.message).toContain("no inquire authority");
  expect([valueAfter(screen, "Supplier"), valueAfter(screen, "Available Credit")]).toEqual([
    "1002",
    "",
  ]);
  await (await screen.goTo("VDAG")).type("{F1}");
  expect(screen.text).toContain("before tax");
});

test("in use, and explain, name only what the user may inquire on", async () => {
  const { environment, admin } = demoEnvironment();
  const conditions = addOperator(admin, "CONDS", { P98X04: "inquire delete" });
  const italian = inquire(admin, conditionKind, { condition: "ITALIAN" });
  expect(() => remove(conditions, conditionKind, italian)).toThrow(/^[^\d]*\(1503\)$/);
  expect(() => remove(admin, conditionKind, italian)).toThrow("TAXIT");

  addOperator(admin, "EXT", { P98XEX: "inquire run", P98X01: "inquire" });
  const screen = await signOn(environment, { user: "EXT", start: "P98XEX" });
  await screen.fill({ program: "P04105", event: "JDES0004{Enter}" });
  expect(screen.text).toContain("Condition ARGENTINA is false.");
  expect(screen.text).not.toMatch(/ULCTR|21\.00/);
  for (const program of ["P98X04", "P98X11"]) grant(admin, "EXT", program, "inquire");
  await screen.type("{Enter}");
  expect(screen.text).toMatch(/ULCTR EQ 'AR'[^]*21\.00/);
});
