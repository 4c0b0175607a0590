import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { newMember } from "../../src/extending/new-member.ts";
import { demoEnvironment, valueAfter } from "../support/demo.ts";
import { signOn } from "../support/driver.ts";
import { emptyEnvironment } from "../support/environment.ts";
import { writeSource } from "../support/hosting.ts";

const tutorial = (name) =>
  readFileSync(new URL(`../../fixtures/tutorial/${name}`, import.meta.url), "utf8");

test("F8 in a window adds a record, and brings its name back", async () => {
  const screen = await signOn(demoEnvironment().environment, { start: "P98X01" });
  await screen.fill({ program: "P04105", text: "Kept", condition: "CHIEFS" });
  expect((await screen.type("{F1}")).text).toContain("F8=Add");
  expect(valueAfter(await screen.type("{F8}"), "Condition")).toContain("CHIEFS");
  await screen.type("{F12}");
  expect(screen.text).toContain("Condition Master");
  await screen.type("BOSSES{F8}The bosses{Tab}If{Tab}ULUSER EQ ADMIN{Enter}{F12}");
  expect(screen.text).toMatch(/Program Event Extensions[^]*BOSSES +The bosses[^]*Kept/);
});

test("nothing is offered to one who could not do it", async () => {
  const options = { start: "P98X01", readOnly: true };
  const screen = await signOn(demoEnvironment().environment, options);
  await (await screen.goTo("condition")).type("{F1}");
  expect(screen.text).toMatch(/Enter=Select +F12/);
});

test("the steps can be done from the last to the first", async () => {
  const site = emptyEnvironment();
  await newMember(site.admin, { sort: "host", program: "ORDERS" });
  writeSource(site, "P55PCT.ts", tutorial("P55PCT.ts"));
  const screen = await signOn(site.environment, { start: "P98X01" });
  const offered = () => /F18=(.*?) {2}/.exec(screen.lines.at(-1))?.[1];

  await screen.type("AORDERS{Tab}JDES0004TENPCT{Enter}");
  expect(offered()).toBe("Add Extension");
  await screen.type("{F18}Ten percent{Tab}P55PCT{Tab}TEN{Enter}");
  expect(offered()).toBe("Add Program");
  await screen.type("{F18}Register{Enter}{Enter}{Enter}");
  expect(offered()).toBe("Add Mapping");
  await screen.type("{F18}{F6}IVAMOUNT{Tab}IL10{Tab}OVDISCOUNT{Enter}");
  expect(offered()).toBe("Export It");
  const source = readFileSync(`${site.environment.folder}/source/CUSTOM/JDESRC/ORDERS.ts`, "utf8");
  writeSource(
    site,
    "ORDERS.ts",
    source.replace("files:", "variables: { DISCOUNT: packed(9, 2) }, $&"),
  );
  await screen.type("{F18}VDISCOUNT{Tab}{Tab}BP9{Tab}2{Enter}{F12}{Enter}");
  for (const added of ["Mapping ORDERS P55PCT TEN", "Extension ORDERS TENPCT"]) {
    expect((await screen.type("{Enter}")).message).toContain(`${added} added`);
    await screen.type("{F12}");
  }
  expect((await screen.type("{Enter}")).message).toContain("ORDERS JDES0004 TENPCT added");
});

test("a failed compile offers the event and the copy member that it lacks", async () => {
  const site = emptyEnvironment();
  writeSource(site, "P55ORDER.ts", tutorial("P55ORDER.ts"));
  const screen = await signOn(site.environment, { start: "P98X02" });
  await screen.type("AP55ORDER{Tab}FV55ORDER{Enter}");
  await screen.type("{F18}{Enter}{Enter}{Enter}{F6}");
  expect(screen.text).toMatch(/Compile Listing[^]*F18=Add Event/);
  await screen.type("{F18}CUSP1{Tab}Order priced{Enter}{F12}");
  expect(screen.text).toContain("F18=Create Copy Member");
  expect((await screen.type("{F18}")).message).toContain("P55ORDER compiled");
});

test.each([
  ["P98X01", "AP04105{Tab}CUSP0007", "Add Event", /Event ID .* CUSP0007/],
  ["P98X01", "AP55TAX{Tab}JDES0004", "Place Event", /P55TAX[^]*p98x\/copy\/C00EVBUPD/],
  [
    "P98X13",
    "AP04105{Tab}X{Tab}{Tab}{Tab}Set VDAG = FEES.FEE(1)",
    "Add Table",
    /Decision Tables[^]*FEES/,
  ],
  ["P0092", "ANEW{Tab}New{Tab}{Tab}{Tab}ZZ{Tab}", "Add Code", /00\/CN[^]*Code .* ZZ/],
  ["P0092", "ANEW{Tab}New{Tab}77", "Add Address", /Address Book[^]*77/],
])("%s, %s: %s", async (start, keys, words, opened) => {
  const screen = await signOn(demoEnvironment().environment, { start });
  const typed = (await screen.type(`${keys}{Enter}`)).lines.slice(2, -2);
  expect(screen.text).toContain(`F18=${words}`);
  expect((await screen.type("{F18}")).text).toMatch(opened);
  await screen.type("{F12}");
  if (screen.text.includes("Discard")) await screen.type("{Enter}");
  expect(screen.lines.slice(2, -2)).toEqual(typed);
});

test("the programs in hand carry over, and typing replaces them", async () => {
  const screen = await signOn(demoEnvironment().environment);
  await screen.type("5{Enter}IP04105{Enter}{F3}11{Enter}IP55CREDIT{Enter}{F3}12{Enter}");
  expect(screen.text).toMatch(/P04105 +Voucher Entry[^]*P55CREDIT/);
  expect((await screen.type("I{Tab}P55AP")).lineWith("to Call")).not.toContain("EDIT");
  expect((await screen.type("{F3}7{Enter}")).text).not.toContain("P04200");
  expect((await screen.type("{F3}1{Enter}{Tab}")).lineWith("When")).toContain("before an add");
});

test("an old tape finds each screen empty", async () => {
  const screen = await signOn(demoEnvironment().environment, { keys: 1 });
  expect((await screen.type("5{Enter}IP04105{Enter}{F3}12{Enter}")).text).not.toContain("P04105");
});
