import { expect, test } from "vitest";
import { Context } from "../../src/cli/context.ts";
import { requireRun } from "../../src/cli/running.ts";
import { programKind } from "../../src/records/kinds/program.ts";
import { demoEnvironment } from "../support/demo.ts";
import { alter } from "../support/hosting.ts";
import { addRule } from "../support/live-rules.ts";
import { addOperator, grant } from "../support/people.ts";

test("over SSH, fire and call do no more than the user could on the screens", async () => {
  const { environment, admin } = demoEnvironment();
  addOperator(admin, "ADDER", { P04105: "add run" });
  addOperator(admin, "RUNNER", { P04105: "run" });
  async function answer(user, words, readOnly = false) {
    const [program, event, data] = words.split(" ");
    const context = new Context({
      home: environment.home,
      env: "demo",
      user,
      readOnly,
      remote: true,
    });
    const asked = requireRun(context, program, event && { event, data });
    return asked
      .then(
        () => "allowed",
        ({ number }) => number,
      )
      .finally(() => context.close());
  }
  const expected = [
    ["VIEWER", "P04105 JDES0001 F13", "allowed"],
    ["VIEWER", "p04105 jdes5 d", 2205],
    ["VIEWER", "P04105 JDES0004", 2205],
    ["VIEWER", "p04400", 2525],
    ["VIEWER", "P55AUDIT", 1505],
    ["VIEWER", "P55CREDIT", "allowed"],
    ["RUNNER", "P04105 JDES0001 F13", 2205],
    ["ADDER", "P04105 JDES0005 a", "allowed"],
    ["ADDER", "P04105 JDES0005 D", 2205],
    ["ADDER", "P04105 JDES0005 X", 2205],
    ["OPERAR", "P55AUDIT", "allowed"],
    ["OPERAR", "P04400", "allowed"],
  ];
  const answers = [];
  for (const [user, words] of expected) answers.push([user, words, await answer(user, words)]);
  expect(answers).toEqual(expected);

  alter({ admin }, programKind, { program: "P55WORDS" }, { onlyReads: "N" });
  expect(await answer("VIEWER", "P55WORDS")).toBe("allowed");
  await addRule({ admin }, "BYRULE", "Call P55WORDS STANDARD", { program: "P04105" });
  expect(await answer("VIEWER", "P55WORDS")).toBe(1505);

  grant(admin, "VIEWER", "P55AUDIT", "run");
  expect(await answer("VIEWER", "P55AUDIT")).toBe("allowed");
  expect(await answer("ADMIN", "P55AUDIT", true)).toBe(2808);
  expect(await answer("ADMIN", "P55CREDIT", true)).toBe("allowed");
});
