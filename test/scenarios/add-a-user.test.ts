import { expect, test } from "vitest";
import { userKind } from "../../src/records/kinds/user.ts";
import { signOn } from "../support/driver.ts";
import { emptyEnvironment } from "../support/environment.ts";

test("an administrator adds a role, an address and a user, and gives the role authority", async () => {
  const { environment, store } = emptyEnvironment();
  const screen = await signOn(environment);
  await screen.type("P0092R{Enter}{F8}BUYER{Tab}Achète{Enter}{F3}");
  await screen.type("P01051{Enter}{F8}7{Tab}東京商事{Enter}{F3}");

  await screen.type("P0092{Enter}{F8}CLERK");
  await screen.goTo("address");
  await screen.type("{F1}{Enter}");
  await screen.fill({ company: "70", country: "ZZ", role: "NOBODY" });
  await screen.type("{Enter}");
  expect(screen.marked).toEqual(["ZZ", "NOBODY"]);
  await screen.fill({ country: "AR" });
  await screen.goTo("role");
  await screen.type("{F1}{Enter}{Enter}");
  expect(screen.lineWith("Address Number")).toContain("東京商事");
  expect(screen.lineWith("Country")).toContain("Argentina");
  expect(screen.lineWith("BUYER")).toContain("Achète");
  expect(userKind.read(store, { user: "CLERK" })).toMatchObject({
    address: 7,
    company: "00070",
    lines: [{ role: "BUYER" }],
  });

  const clerk = await signOn(environment, { user: "CLERK" });
  await clerk.type("P0013{Enter}");
  expect(clerk.message).toContain("no run authority for P0013");
  await screen.type("{F3}P00031{Enter}{F8}{F1}BUY{Enter}");
  await screen.fill({ program: "P0013", inquire: "Y", run: "Y" });
  await screen.type("{Enter}{F6}");
  expect(screen.text).toMatch(/BUYER +P0013 +inquire run/);
  await clerk.type("P0013{Enter}{F20}");
  expect(clerk.text).toContain("Canadian dollar");
});

test("the last administrator cannot be disabled", async () => {
  const screen = await signOn(emptyEnvironment().environment, { start: "P0092" });
  await screen.type("{F20}{F11}");
  await screen.fill({ enabled: "N" });
  await screen.type("{Enter}");
  expect(screen.message).toBe("ADMIN is the last administrator. (2208)");
});
