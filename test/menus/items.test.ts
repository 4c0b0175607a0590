import { join } from "node:path";
import { expect, test } from "vitest";
import { checkMenus } from "../../src/menus/check-menus.ts";
import { readSiteMenus } from "../../src/menus/site-menus.ts";
import { programKind } from "../../src/records/kinds/program.ts";
import { add } from "../../src/records/records.ts";
import { emptyEnvironment } from "../support/environment.ts";
import { menuFile, menuOf, programItem, writeFiles } from "../support/site-files.ts";

const property = (name, value, type = "") =>
  `<Property name="${name}" value="${value}" type="${type}"/>`;
const parameter = (value) => `<Parameter value="${value}"/>`;
const command = (type, ...parts) => `<Command type="${type}">${parts.join("")}</Command>`;
const aliases = (list) => `<Method name="AddMenuItemAliases">${parameter(list)}</Method>`;

/** One item, on line 2, as an operator gets it and as the check finds it. */
function readItem(content, { label = "Item", properties = [] } = {}) {
  const { environment, admin } = emptyEnvironment();
  const item = `<ShellMenuItem key="i" label="${label}">${content}</ShellMenuItem>`;
  const text = menuFile(`<Properties>${properties.join("")}</Properties>`, menuOf('key="m"', item));
  writeFiles(environment.folder, { "menus/plugin-menu.xml": text });
  const [read] = readSiteMenus(admin).menus[0].items;
  return { ...read, folder: environment.folder, problems: checkMenus(environment) };
}

test.each([
  [
    command("Site.CommandsStackedCommand", parameter("first.p"), aliases("a.p, b,")),
    { type: "Stacked", programs: ["FIRST", "A", "B"] },
  ],
  [
    command("Site.Commands.programcommand, Site.Shell") + parameter("p1") + parameter("Key 7"),
    { type: "Program", program: "P1", values: ["Key 7"] },
  ],
  [
    command("ProcessViewer", parameter("${DesktopBaseUrl}/view.jsp?ProcessName=p04105&amp;x=1")),
    { type: "ProcessViewer", program: "P04105" },
  ],
  [
    command("Process", property("StartInfo.FileName", "about:blank")),
    { type: "WebBrowser", address: "about:blank" },
  ],
  [
    command("WebBrowser", parameter("https://example.com/a b&#x9c;é")),
    { type: "WebBrowser", address: "https://example.com/a%20b%C2%9C%C3%A9" },
  ],
])("reads %s", (content, expected) => {
  expect(readItem(content).command).toEqual(expected);
});

test("a property's text stays one argument of a process", () => {
  const { command: read, folder } = readItem(
    command(
      "Process",
      property("startinfo.filename", "report"),
      property("StartInfo.Arguments", "--title ${Title} $(date)"),
      property("StartInfo.WorkingDirectory", "out"),
    ),
    { properties: [property("Title", "It's a title; really")] },
  );
  expect(read.arguments).toEqual(["--title", "It's a title; really", "$(date)"]);
  expect(read.directory).toBe(join(folder, "out"));
});

test.each([
  ["", 7030],
  [command("Site.Commands.FaxCommand"), 7031],
  ...["Process", "ProcessViewer", "WebBrowser", "Stacked", "PlayList", "Program"].map((type) => [
    command(type),
    7032,
  ]),
  [command("WebBrowser", parameter("intranet/home")), 7033],
  [command("Process", parameter("less"), property("StartInfo.Arguments", "'a")), 7034],
  [command("Process", parameter("${Absent}")), 7020],
])("%s keeps its place, and says what is wrong", (content, number) => {
  const item = readItem(content);
  expect(item.command).toMatchObject({ type: "Broken", message: { number } });
  expect(item.problems).toMatchObject([{ number, line: 2 }]);
});

test("properties nest, in any order and letter case", () => {
  const properties = [
    property("Outer", "[${inner} $(Bar)]"),
    property("Inner", "in&#x85;", "STRING"),
    property("Bar", "action_bar", "config"),
  ];
  const item = readItem(command("RoleList"), { label: "${OUTER}!", properties });
  expect([item.label, item.problems]).toEqual(["[in\ufffd KEYS]!", []]);
});

const chain = (count, value) =>
  Array.from({ length: count }, (_, n) =>
    property(n === 0 ? "A" : `P${n}`, value(`\${P${n + 1}}`)),
  );

test.each([
  ["a cycle: A > B > A. ", [property("A", "${B}"), property("B", "${A}")], "${A}"],
  ["a cycle: A > A. ", [property("A", "${A}")], "${A}"],
  ["Property type 'lable'", [property("A", "x", "lable")], "${A}"],
  ["Setting NONE does not", [property("A", "NONE", "config")], "${A}"],
  ["Label Stock has no text", [property("A", "Stock", "label")], "Stock"],
  ["'a' is already defined", [property("A", "1"), property("a", "2")], "1"],
  ["expands past", [...chain(20, (next) => next.repeat(9)), property("P20", "x")], "${A}"],
  ["expands past", [...chain(20_000, (next) => next), property("P20000", "x")], "${A}"],
])("reports once: %s", (text, properties, label) => {
  const item = readItem(command("RoleList"), { label: "${A}", properties });
  expect(item.problems.map((problem) => `${problem.text} `)).toEqual([
    expect.stringContaining(text),
  ]);
  expect(item.label).toBe(label);
});

test("the check finds misspellings and names that lead nowhere, line by line", () => {
  const { environment, admin } = emptyEnvironment();
  add(admin, programKind, { program: "BATCH", kind: "COMMAND", target: "true" });
  const text = menuFile(
    "<ResourceFile x='y'><z/></ResourceFile><Security><SecurityConstraint><Role>r</Role></SecurityConstraint></Security>",
    menuOf('key="a" securty="admin"', programItem("P98XWB")),
    menuOf('key="b" security="admin"', programItem("ABSENT"), programItem("BATCH")),
    menuOf('label="No key"', "<Item/>"),
    menuOf('key="G"', `<ShellMenuItem>${command("RoleList", aliases("A"))}</ShellMenuItem>`),
  );
  writeFiles(environment.folder, { "menus/plugin-menu.xml": text });
  const found = checkMenus(environment).map(({ line, number }) => `${line}:${number}`);
  expect(found.join(" ")).toBe("1:7012 2:7002 3:7036 3:7037 4:7001 4:7003 5:7035 5:7004");
});
