import { cpSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { checkEnvironment } from "../../../src/check/check.ts";
import { signOnOperator } from "../../../src/records/operator.ts";
import { listScriptObjects, targetProblem } from "../../../src/runtime/script-objects/catalogue.ts";
import { scriptObjectsOf } from "../../support/script-objects.ts";
import { emptyEnvironment } from "../../support/environment.ts";
import { declaring, writeFiles } from "../../support/site-files.ts";

const xml = "site/ReportScriptObjects/objects.xml";
const echo = (text) => `export class Echo { Say() { return "${text}"; } }`;

function withPlugins(files) {
  const { environment } = emptyEnvironment();
  const plugins = join(environment.folder, "plugins");
  writeFiles(plugins, files);
  const signOn = (user = "ADMIN") => scriptObjectsOf(environment, { user, language: "" });
  return { environment, plugins, signOn };
}

test("each sign-on has one instance, even when two calls ask at once", async () => {
  const { plugins, signOn } = withPlugins({});
  cpSync("fixtures/samples/plugins", plugins, { recursive: true });
  const [clerk, buyer] = [signOn("CLERK"), signOn("BUYER")];
  const calls = [clerk.call("Greeter.Greet", []), clerk.call("GREETER.greet", ["Sales"])];
  expect(await Promise.all(calls)).toEqual([
    "Hello, CLERK. You are number 1.",
    "Hello, Sales. You are number 2.",
  ]);
  expect((await buyer.get("Greeter")).Greet()).toBe("Hello, BUYER. You are number 1.");
});

test("only public methods, inherited ones among them, can be listed or called", async () => {
  const { environment, signOn } = withPlugins({
    [xml]: declaring(["Tool", "tool", "Site.Tools.Tool"]),
    "site/tool.mjs": `class Base { Shared(a, b) { return a + b; } }
      export class Tool extends Base {
        field = 1; #hidden() {} _inner() {} then() {} static Make() {} get Size() { return 1; }
        async Own() { throw new Error("its own fault"); }
      }`,
  });
  const objects = signOn();
  expect(Object.keys(await objects.get("Tool"))).toEqual(["Own", "Shared"]);
  for (const name of [
    "_inner",
    "#hidden",
    "constructor",
    "toString",
    "__proto__",
    "Size",
    "Make",
  ]) {
    await expect(objects.call(`Tool.${name}`, [])).rejects.toThrow("It has: Own, Shared. (7411)");
  }
  await expect(objects.call("Tool.Shared", ["1"])).rejects.toThrow("(1) for Shared(a, b). (7412)");
  await expect(objects.call("Tool.Own", [])).rejects.toThrow("its own fault");

  const list = await listScriptObjects(environment);
  expect(list.objects.at(-1).methods).toEqual([
    { name: "Own", parameters: "" },
    { name: "Shared", parameters: "a, b" },
  ]);
  const targets = ["tool.shared", "Tool._inner", "Other.Own"];
  expect(targets.map((one) => targetProblem(list, one)?.number)).toEqual([undefined, 7411, 7410]);
});

test.each([
  ["beside the file", "site/ReportScriptObjects/echo.mjs", "echo", "Echo", echo("hi")],
  ["named with its ending", "site/echo.js", "echo.js", "Echo", echo("hi")],
  ["with dots in its name", "site/Site.Echo.mjs", "Site.Echo", "Site.Echo", echo("hi")],
  [
    "as a default export",
    "site/e.mjs",
    "e",
    "Echo",
    echo("hi").replace("export", "export default"),
  ],
  ["in CommonJS", "site/e.cjs", "e", "Echo", echo("hi").replace("export", "exports.Echo =")],
])("finds a class %s", async (_, path, assembly, className, source) => {
  const { signOn } = withPlugins({ [xml]: declaring(["E", assembly, className]), [path]: source });
  expect(await signOn().call("E.Say", [])).toBe("hi");
});

test("each broken declaration is reported at its line, and the rest load", async () => {
  const { environment, plugins, signOn } = withPlugins({
    [xml]: declaring(
      ["Good", "echo", "Echo"],
      ["GOOD", "echo", "Echo"],
      ["p98x_Mine", "echo", "Echo"],
      ["Two words", "echo", "Echo"],
      ["NoClass", "echo", ""],
      ["Absent", "node:fs", "ReadStream"],
      ["Above", "../../outside", "Echo"],
      ["Linked", "linked", "Echo"],
      ["Throws", "throws", "Echo"],
      ["Misnamed", "echo", "Other"],
    ),
    "another/ReportScriptObjects/cut.XML": "<ScriptObjectsData>\n<ScriptObjects>",
    "another/ReportScriptObjects/none.xml": "<ScriptObjectsData/>",
    "another/ReportScriptObjects/._cut.xml": "\0",
    "outside.mjs": echo("outside"),
    "site/echo.mjs": echo("hi"),
    "site/throws.mjs": "throw new Error('no licence')",
  });
  symlinkSync(join(plugins, "outside.mjs"), join(plugins, "site/linked.mjs"));
  const { objects, problems } = await listScriptObjects(environment);
  expect(objects.map(({ name }) => name).join()).toBe("P98X_Map,P98X_Map2D,P98X_NumberUtil,Good");
  expect(problems.map(({ line, number }) => `${line}:${number}`).join(" ")).toBe(
    "2:7609 1:7413 3:7404 4:7403 5:7402 6:7401 7:7405 8:7406 9:7406 10:7407 11:7408",
  );
  expect(await signOn().call("Good.Say", [])).toBe("hi");
  await expect(signOn().get("Throws")).rejects.toThrow(/objects.xml:10: .*no licence/);
  await expect(signOn().get("Unknown")).rejects.toThrow(/\(7410\)\n.*cut.XML:2: /);
});

test("a mended module is found at once, and a changed one at the next sign-on", async () => {
  const { plugins, signOn } = withPlugins({
    [xml]: declaring(["E", "echo", "Echo"]),
    "site/echo.mjs": "export class Echo { constructor() { throw new Error('not yet'); } }",
  });
  const first = signOn();
  await expect(first.get("E")).rejects.toThrow("E could not be created: not yet (7409)");
  writeFiles(plugins, { "site/echo.mjs": echo("one") });
  expect(await first.call("E.Say", [])).toBe("one");
  writeFiles(plugins, { "site/echo.mjs": echo("three") });
  expect([await first.call("E.Say", []), await signOn().call("E.Say", [])]).toEqual([
    "one",
    "three",
  ]);
});

test("QAD's names mean the shipped objects, declared or not, unless the site has its own", async () => {
  const assembly = "QAD.Plugin.Reports.ReportFramework";
  const { environment, signOn } = withPlugins({
    [xml]: declaring(
      ["QAD_Map2D", assembly, `${assembly}.ScriptObjects.Map2D`],
      ["QAD_Map", "echo", "Echo"],
    ),
    "site/echo.mjs": echo("own"),
  });
  const objects = signOn();
  expect(await objects.call("qad_numberutil.ToWords", [104])).toBe("one hundred four");
  expect(await objects.call("QAD_Map2D.Set", [1, 2, "x"])).toBe("x");
  expect(await objects.call("QAD_Map.Say", [])).toBe("own");
  const listed = await listScriptObjects(environment);
  expect([listed.problems, targetProblem(listed, "QAD_NumberUtil.ToWords")]).toEqual([
    [],
    undefined,
  ]);
  const findings = await checkEnvironment(signOnOperator(environment, { user: "ADMIN" }));
  expect(findings.map(({ text }) => text)).toEqual([
    expect.stringContaining("QAD_Map is the plug-in's own"),
  ]);
});
