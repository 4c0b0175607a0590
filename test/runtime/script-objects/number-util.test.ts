import { expect, test } from "vitest";
import { currencyKind } from "../../../src/records/kinds/currency.ts";
import { add } from "../../../src/records/records.ts";
import { scriptObjectsOf } from "../../support/script-objects.ts";
import { languages } from "../../../src/runtime/script-objects/shipped/words.ts";
import { codes } from "../../../src/store/tables/codes.ts";
import { emptyEnvironment } from "../../support/environment.ts";

const utilIn = (environment, language = "") =>
  scriptObjectsOf(environment, { user: "ADMIN", language }).get("P98X_NumberUtil");

test("each method gives the right value", async () => {
  const util = await utilIn(emptyEnvironment().environment);
  const cases = [
    ["RoundNumber", "USD", "1.005", "1.01"],
    ["RoundNumber", "usd ", 1.005, "1.01"],
    ["RoundNumber", "USD", "1.00499999999999999999", "1.00"],
    ["RoundNumber", "USD", "2.675-", "-2.68"],
    ["RoundNumber", "USD", "-0.004", "0.00"],
    ["RoundNumber", "USD", 1e21, "1000000000000000000000.00"],
    ["RoundNumber", "EUR", "99999999999999999999.995", "100000000000000000000.00"],
    ["RoundNumber", "CHF", "1.024", "1.00"],
    ["RoundNumber", "CHF", "1.025", "1.05"],
    ["RoundNumber", "CHF", "-1.075", "-1.10"],
    ["RoundNumber", "JPY", "1234.5", "1235"],
    ["RoundNumberBaseCurrency", "12.345", "12.35"],
    ["GetRoundingUnit", "CHF", "0.05"],
    ["GetThreshold", "JPY", "0.5"],
    ["GetRoundingUnitBaseCurrency", "0.01"],
    ["GetThresholdBaseCurrency", "0.005"],
    ["ConvertFormat", "JPY", "#,##0.00", "true", "#,##0"],
    ["ConvertFormat", "KWD", "#,##0.00", false, "#,##0.00#"],
    ["ConvertFormat", "KWD", "#,##0;(#,##0.0)", "Y", "#,##0.000;(#,##0.000)"],
    ["ConvertFormat", "CHF", '"Fr. 0" \\#0.0000 net', "N", '"Fr. 0" \\#0.00 net'],
    ["ConvertFormatBaseCurrency", "$#,##0", "false", "$#,##0.##"],
    ["SplitNumberLeft", "-35.99", "-35"],
    ["SplitNumberLeft", "-0.5", "0"],
    ["SplitNumberRight", "35.1234", "2", "12"],
    ["SplitNumberRight", "35.1", 3, "100"],
    ["SplitNumberRight", "-35.059", 2, "5"],
    ["SplitNumberRight", "35.9", 0, "0"],
    ["ToWords", "104", "one hundred four"],
    ["ToWords", "104.99", "one hundred four"],
    ["ToWords", "-0.5", "zero"],
    ["ToWords", "21-", "minus twenty-one"],
    ["ToWords", "9000000000000000001", "nine quintillion one"],
  ];
  for (const [method, ...values] of cases) {
    const expected = values.pop();
    expect(await util[method](...values), `${method} ${values}`).toBe(expected);
  }
});

test("bad values are refused by name", async () => {
  const util = await utilIn(emptyEnvironment().environment);
  expect(() => util.RoundNumber("XXX", 1)).toThrow("Currency 'XXX' does not exist. (7501)");
  for (const number of ["1,000", NaN, "9".repeat(64)]) {
    expect(() => util.RoundNumber("USD", number)).toThrow("(7450)");
  }
  expect(() => util.ConvertFormat("USD", "0", "maybe")).toThrow("(7452)");
  expect(() => util.ConvertFormat("USD", "Currency", true)).toThrow("(7455)");
  expect(() => util.SplitNumberRight(1, -1)).toThrow("(7454)");
});

test("rounding follows the currency table as it is now", async () => {
  const { environment, admin } = emptyEnvironment();
  const util = await utilIn(environment);
  add(admin, currencyKind, { currency: "XUP", unit: "10", threshold: "0" });
  add(admin, currencyKind, { currency: "XDN", unit: "10", threshold: "10" });
  const rounded = (currency) => ["20", "20.01", "29.99"].map((n) => util.RoundNumber(currency, n));
  expect(rounded("XUP")).toEqual(["20", "30", "30"]);
  expect(rounded("XDN")).toEqual(["20", "20", "20"]);
});

test("ToWords speaks the user's language, and refuses one that it does not know", async () => {
  const { environment, store } = emptyEnvironment();
  const words = async (language) => (await utilIn(environment, language)).ToWords(104);
  const spoken = await Promise.all(["I", "S", "G", "J"].map(words));
  expect(spoken).toEqual(["centoquattro", "ciento cuatro", "einhundertvier", "百四"]);
  await expect(words("ZZ")).rejects.toThrow("(7456)");
  const shipped = codes.where(store, { list: "01/LP" }).map(({ code }) => code);
  expect(Object.keys(languages)).toEqual(shipped);
});

test("up to its limit a language drops no digit, and past it the number is refused", async () => {
  const { environment } = emptyEnvironment();
  for (const [language, [digits]] of Object.entries(languages)) {
    const util = await utilIn(environment, language);
    const numbers = Array.from({ length: digits }, (_, zeros) => 10n ** BigInt(zeros)).flatMap(
      (power) => [power, 2n * power, 2n * power + 1n],
    );
    const words = await Promise.all(numbers.map((number) => util.ToWords(number)));
    expect(new Set(words).size, language).toBe(numbers.length);
    expect(words.filter((text) => /undefined|^$| $/.test(text))).toEqual([]);
    await expect(util.ToWords(10n ** BigInt(digits))).rejects.toThrow(/\(745[07]\)/);
  }
});
