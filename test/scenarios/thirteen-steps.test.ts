import { cpSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { p98x } from "../support/command.ts";
import { signOn } from "../support/driver.ts";
import { emptyEnvironment } from "../support/environment.ts";

test("an operator sets up an extension from nothing, and it fires", async () => {
  const { environment, flags } = emptyEnvironment();
  cpSync("fixtures/tutorial", join(environment.folder, "source/CUSTOM/JDESRC"), {
    recursive: true,
  });
  const fire = async () => {
    const { stdout } = await p98x([
      "fire",
      "P55ORDER",
      "CUSP0001",
      "--set",
      "VDTOTAL=250.00",
      "--json",
      ...flags,
    ]);
    return JSON.parse(stdout);
  };
  const screen = await signOn(environment);

  // 1. The event, and its copy member.
  await screen.type("2{Enter}ACUSP1{Tab}Order priced{Tab}C55PRICED{Enter}");
  expect(screen.message).toBe("Event CUSP0001 added. (2020)");
  expect(screen.lineWith("Event Copy Member")).toContain("No source exists");
  await screen.type("{F6}");
  expect(screen.text).not.toContain("No source exists");

  // 2, 3 and 7. The two programs go into the repository.
  await screen.type("{F3}6{Enter}{F6}{Enter}");
  expect(screen.lineWith("P55PCT")).toMatch(/MODULE +CUSTOM +Not compiled/);
  expect(screen.lineWith("P55ORDER")).toMatch(/HOST +CUSTOM +Not compiled/);

  // 4. The exports.
  await screen.type("{F3}5{Enter}AP55ORDER{Tab}FV55ORDER{Tab}VD*{Down}{Shift+Tab}{Shift+Tab}");
  await screen.type("VDISCOUNT{Tab}{Tab}BP9{Tab}2{Enter}");
  expect(screen.message).toBe("Export list P55ORDER added. (2020)");

  // 5 and 6. The source has the copy member. Compile, and see what is exported.
  await screen.type("{F3}6{Enter}1414{Enter}");
  expect(screen.lineWith("P55ORDER ")).toContain("Current");
  await screen.type("{F3}7{Enter}");
  expect(screen.text).toMatch(/E CUSP0001[^]*V DISCOUNT[^]*V VDCUST[^]*V VDTOTAL/);
  expect(screen.text).not.toContain("SHCOST");

  // 8. The entry parameters.
  await screen.type("{F3}10{Enter}P55PCT{Enter}4{Enter}");
  expect(screen.text).toMatch(/AMOUNT +S +Amount +P +9 +2[^]*PERCENT[^]*RESULT/);

  // 9. The mapping. F1 picks the first variable.
  await screen.type("{F3}{F3}12{Enter}AP55ORDER{Tab}P55PCT{Tab}TENPCT{F6}");
  await screen.type("IV{F1}VDT{Enter}{Tab}IL10{Tab}OVDISCOUNT{Enter}");
  expect(screen.message).toBe("Mapping P55ORDER P55PCT TENPCT added. (2020)");

  // 10. The extension.
  await screen.type(
    "{F3}14{Enter}AP55ORDER{Tab}DISCOUNT{Tab}Ten percent off{Tab}P55PCT{Tab}{F1}{Enter}{Enter}",
  );
  expect(screen.message).toBe("Extension P55ORDER DISCOUNT added. (2020)");

  // 11. The event extension, not yet enabled.
  await screen.type("{F3}15{Enter}AP55ORDER{Tab}{F1}{Enter}{Tab}{F1}{Enter}{Enter}");
  expect(screen.message).toBe("Event extension P55ORDER CUSP0001 DISCOUNT added. (2020)");
  expect(await fire()).toMatchObject({ calls: [], variables: { DISCOUNT: "0.00" } });

  // 12 and 13. Enable it on the workbench, and test it.
  await screen.type("{F3}22{Enter}{Tab}{Tab}*{Enter}20{Enter}");
  expect(screen.message).toBe("Extension DISCOUNT enabled. (2100)");
  expect(await fire()).toMatchObject({
    calls: [{ extension: "DISCOUNT", outcome: "ok" }],
    variables: { DISCOUNT: "25.00" },
  });
  await screen.type("{F5}");
  expect(screen.lineWith("CUSP0001")).toMatch(/\d\d:\d\d ok$/);
});
