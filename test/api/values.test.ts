import { inspect } from "node:util";
import fc from "fast-check";
import { expect, test } from "vitest";
import { withoutExponent } from "../../src/model/native.ts";
import { conditionKind } from "../../src/records/kinds/condition.ts";
import { userKind } from "../../src/records/kinds/user.ts";
import { add } from "../../src/records/records.ts";
import { alpha, date, flag, packed } from "../../src/runtime/program-api.ts";
import { addModule, alter, extend, orders, startHost } from "../support/hosting.ts";
import { ordersSite } from "../support/sites.ts";

const variables = {
  NOTE: alpha(20),
  TOTAL: packed(9, 2),
  WIDE: packed(30),
  RUSH: flag(),
  DUE: date(),
};

test("a variable takes native values, and the typed view gives them back", async () => {
  const { session } = startHost(await ordersSite());
  const attach = (values) => session.attach("ORDERS", { variables }, values);
  const taken = [
    ["TOTAL", 1.1 * 3, "3.30"],
    ["TOTAL", -0, "0.00"],
    ["TOTAL", -0.5, "-0.50"],
    ["TOTAL", null, "0.00"],
    ["NOTE", 1e-7, "0.0000001"],
    ["NOTE", null, ""],
    ["WIDE", 10n ** 29n + 1n, `1${"0".repeat(28)}1`],
    ["WIDE", 1.5e21, `15${"0".repeat(20)}`],
    ["WIDE", Number.MAX_SAFE_INTEGER, "9007199254740991"],
    ["RUSH", false, "N"],
    ["RUSH", "y", "Y"],
    ["DUE", new Date(2011, 3, 25, 23, 59), "2011/04/25"],
    ["DUE", new Date("2011-04-25"), "2011/04/25"],
    ["DUE", "2011-04-25T00:00:00.000Z", "2011/04/25"],
    ["DUE", "", ""],
  ];
  expect(taken.map(([name, value]) => attach({ [name]: value }).variables[name])).toEqual(
    taken.map(([, , text]) => text),
  );
  const refused = [
    ["TOTAL", 1.005, "'1.005' does not fit P 9,2"],
    ["TOTAL", NaN, "was given NaN"],
    ["NOTE", true, "was given a boolean"],
    ["NOTE", new Date(), "was given a Date"],
    ["RUSH", 1, "takes true, false, Y or N"],
    ["DUE", new Date(NaN), "an invalid Date"],
    ["DUE", "2011-02-30", "was given '2011-02-30'"],
  ];
  for (const [name, value, why] of refused) expect(() => attach({ [name]: value })).toThrow(why);

  const order = attach({ TOTAL: "12.5", DUE: "2011-04-25" });
  Object.assign(order.typed, { RUSH: true, WIDE: 7 });
  expect({ ...order.typed }).toEqual({
    NOTE: "",
    TOTAL: 12.5,
    WIDE: 7,
    RUSH: true,
    DUE: new Date("2011-04-25"),
  });
  expect(inspect(order.typed)).toContain("TOTAL: 12.5,");
  expect(order.variables).toMatchObject({ RUSH: "Y", WIDE: "7" });
  expect(() => attach({ WIDE: 10n ** 20n + 1n }).typed.WIDE).toThrow("(8004)");
  await expect(order.fire("JDES0004", "C", { before: { TOTL: 1 } })).rejects.toThrow("(5041)");
});

test("an exponent is written out without changing the number", () => {
  const same = (value) => {
    const text = withoutExponent(value.toExponential());
    expect([/e/.test(text), Number(text) + 0]).toEqual([false, value + 0]);
  };
  fc.assert(fc.property(fc.double({ noNaN: true, noDefaultInfinity: true }), same), { seed: 1 });
});

test("a host signs on its own people, with its own keywords", async () => {
  const site = await ordersSite();
  const condition = (condition, expression) =>
    add(site.admin, conditionKind, { condition, lines: [{ operation: "If", expression }] });
  condition("AR", "ULCTR EQ 'AR'");
  condition("ANN", "ULUSER EQ 'ann@example.com'");
  await addModule(site, "WHO", "(_, { userId }) => ({ TEXT: userId })");
  extend(site, "WHO", "WHO", { condition: "AR" });
  const { runtime, fire } = startHost(site);

  const ann = runtime.signOn({ user: "Ann@Example.com", values: { ULCTR: "ar" } });
  expect([ann.user, ann.meets("ANN")]).toEqual(["ANN@EXAMPLE.COM", true]);
  const order = ann.attach("ORDERS", orders);
  order.variables.TOTAL = 2.5;
  await expect(order.fire("JDES0004", null)).rejects.toThrow("data must be text, and is null");
  await order.fire("JDES0004");
  expect(order.variables).toEqual({ NOTE: "Ann@Example.com", TOTAL: "2.50" });
  expect((await fire({}, runtime.signOn({ user: "Ann@Example.com" }))).calls).toEqual([]);

  const inArgentina = (values) => runtime.signOn({ user: "admin", values }).meets("AR");
  expect(inArgentina()).toBe(false);
  alter(site, userKind, { user: "ADMIN" }, { country: "AR" });
  expect([{ ULCTR: undefined }, { ULCTR: null }].map(inArgentina)).toEqual([true, false]);
  for (const values of [{ ULCTRY: "AR" }, { ULAN8: "x" }, { ULCTR: {} }, { DATE: "soon" }]) {
    expect(() => inArgentina(values)).toThrow(/\(\d{4}\)$/);
  }
  expect(() => runtime.signOn({ user: undefined })).toThrow("user must be text");
  expect(() => runtime.signOn({ user: 42 })).toThrow("and is the number 42");
});
