import { readFileSync } from "node:fs";
import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { checkMenus } from "../../src/menus/check-menus.ts";
import { readSiteMenus } from "../../src/menus/site-menus.ts";
import { initEnvironment } from "../../src/records/init.ts";
import { labelKind } from "../../src/records/kinds/label.ts";
import { programKind } from "../../src/records/kinds/program.ts";
import { roleKind } from "../../src/records/kinds/role.ts";
import { settingKind } from "../../src/records/kinds/setting.ts";
import { userKind } from "../../src/records/kinds/user.ts";
import { signOnOperator } from "../../src/records/operator.ts";
import { add } from "../../src/records/records.ts";
import { locate } from "../../src/store/place.ts";
import { emptyEnvironment, openForTest } from "../support/environment.ts";
import { addOperator } from "../support/people.ts";
import { menuFile, menuOf, programItem, writeFiles } from "../support/site-files.ts";

const sample = readFileSync("fixtures/samples/menus/plugin-menu.xml", "utf8");
const install = ({ folder }, text) => writeFiles(folder, { "menus/plugin-menu.xml": text });
const outline = (operator) =>
  readSiteMenus(operator).menus.map(({ id, items }) => `${id}: ${items.map(({ key }) => key)}`);

test("the sample gives a menu in the user's language, and passes the check", () => {
  const { environment, admin } = emptyEnvironment();
  install(environment, sample);
  add(admin, roleKind, { role: "BUYER" });
  add(admin, programKind, { program: "ORDERS", kind: "EXTERNAL", target: "true", menu: "Y" });
  add(admin, settingKind, { name: "INTRANET_URL", value: "https://intranet.example" });
  add(admin, labelKind, { label: "PURCHASING", text: "Purchasing" });
  add(admin, labelKind, { label: "PURCHASING", language: "I", text: "Acquisti" });
  expect(checkMenus(environment)).toEqual([]);

  const [{ id, label, items }] = readSiteMenus(admin).menus;
  expect([id, label, items[1].title]).toEqual(["BUYING", "Purchasing", "Order flow"]);
  expect(items.map(({ command }) => command)).toEqual([
    { type: "Program", program: "ORDERS", values: [] },
    { type: "ProcessViewer", program: "ORDERS" },
    { type: "PlayList", programs: ["P98X09", "P98XCK"] },
    { type: "WebBrowser", address: "https://intranet.example/handbook" },
    {
      type: "Process",
      file: "less",
      arguments: ["-S", "price list.txt"],
      directory: environment.folder,
    },
    { type: "RoleList" },
  ]);
  const labelIn = (language) =>
    readSiteMenus(addOperator(admin, `USER${language}`, {}, { language })).menus[0].label;
  expect([labelIn("I"), labelIn("G")]).toEqual(["Acquisti", "Purchasing"]);
});

test.each(["utf-8", "utf-16le", "utf-16be"])("reads %s whatever it declares", (encoding) => {
  const { environment, admin } = emptyEnvironment();
  for (const addBOM of [false, true]) {
    for (const declared of ["utf-8", "utf-16"]) {
      install(environment, iconv.encode(sample.replace("utf-8", declared), encoding, { addBOM }));
      expect(readSiteMenus(admin).menus[0].items[0].label).toBe("Café Orders");
    }
  }
});

test("an environment falls back to the default one's file, unless it has its own", () => {
  const { environment } = emptyEnvironment();
  const place = locate({ home: environment.home, env: "test" });
  initEnvironment(place, "ADMIN");
  const { admin } = openForTest(place);
  expect(outline(admin)).toEqual([]);
  install(environment, menuFile("", menuOf('key="shared"', programItem("A"))));
  expect(outline(admin)).toEqual(["SHARED: A"]);
  install(place, "<PluginExtender>\n<Workspaces>\n</PluginExtender>");
  const { menus, fault } = readSiteMenus(admin);
  expect([menus, fault.line]).toEqual([[], 3]);
  expect(fault.text).toBe(
    "plugin-menu.xml:3: Malformed XML: <Workspaces> of line 2 is not closed.",
  );
  expect(checkMenus(admin.environment)).toEqual([
    { ...fault, text: `${place.folder}/menus/${fault.text}` },
  ]);
});

test("constraints hide menus and items, and what they hide cannot be typed", () => {
  const { environment, admin } = emptyEnvironment();
  for (const role of ["BUYER", "TEMP"]) add(admin, roleKind, { role });
  add(admin, userKind, { user: "CLERK", lines: [{ role: "BUYER" }, { role: "TEMP" }] });
  add(admin, userKind, { user: "LEAVER", lines: [{ role: "BUYER" }] });
  const security = `<Security>
    <SecurityConstraint key="Buyers"><Role> Buyer </Role><User>admin</User></SecurityConstraint>
    <SecurityConstraint key="buyers" constraint="DENY"><User>leaver</User></SecurityConstraint>
    <SecurityConstraint key="staff" constraint="deny"><Role>temp</Role></SecurityConstraint>
    <SecurityConstraint key="odd" constraint="permit"><User>admin</User></SecurityConstraint>
  </Security>`;
  const buying = ["ORDERS", "PRICES", "P98XWB"].map((program) => programItem(program));
  const general = [
    programItem("PRICES"),
    programItem("PAY", 'security="staff"'),
    programItem("TYPO", 'security="stuff"'),
    programItem("ODD", 'security="odd"'),
  ];
  install(
    environment,
    menuFile(
      security,
      menuOf('key="buy" security="BUYERS"', ...buying),
      menuOf('key="all"', ...general),
    ),
  );
  const as = (user, role = undefined) => signOnOperator(environment, { user, role });
  const everything = ["BUY: ORDERS,PRICES,P98XWB", "ALL: PRICES,PAY"];
  expect([outline(admin), outline(as("CLERK", "BUYER"))]).toEqual([everything, everything]);
  expect(outline(as("LEAVER"))).toEqual(["ALL: PRICES,PAY"]);
  expect(outline(as("CLERK", "TEMP"))).toEqual(["ALL: PRICES"]);

  const typed = ["buy", "all", " orders ", "PRICES", "PAY", "TYPO", "P98XWB", "G", "OTHER"];
  const { isHidden } = readSiteMenus(as("CLERK", "TEMP"));
  expect(typed.filter(isHidden)).toEqual(["buy", " orders ", "PAY", "TYPO"]);
  const numbers = checkMenus(environment).map(({ number }) => number);
  expect(numbers.filter((number) => number !== 7036)).toEqual([7011, 7010]);
});

test("a company's workspace adds to the menus of all, for its users only", () => {
  const { environment, admin } = emptyEnvironment();
  const workspace = (key, program) =>
    `<Workspace key="${key}"><ShellMenus>${menuOf('key="m"', programItem(program))}</ShellMenus></Workspace>`;
  const workspaces = [workspace("ALL", "A"), workspace("70", "B"), workspace("00000", "C")];
  install(
    environment,
    `<PluginExtender><Workspaces>${workspaces.join("")}</Workspaces></PluginExtender>`,
  );
  expect(outline(addOperator(admin, "CLERK", {}, { company: "00070" }))).toEqual(["M: A,B"]);
  expect([outline(admin), readSiteMenus(admin).isHidden("B")]).toEqual([["M: A"], true]);
});

test("a menu's ID can be typed, and means nothing else", () => {
  const { environment, admin } = emptyEnvironment();
  add(admin, programKind, { program: "ORDERS", kind: "EXTERNAL", target: "true" });
  const keys = ["my menu/2", "22", "g98x", "orders", "p98xwb", ".."];
  install(
    environment,
    menuFile("", ...keys.map((key) => menuOf(`key="${key}"`, programItem("A")))),
  );
  const ids = readSiteMenus(admin).menus.map(({ id }) => id);
  expect(ids).toEqual(["MY_MENU_2", "G22", "GG98X", "GORDERS", "GP98XWB", "G.."]);
});
