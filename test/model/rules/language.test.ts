import { describe, expect, test } from "vitest";
import { Lookups } from "../../../src/model/decision-tables/lookups.ts";
import { indentation, readRuleText, writeRuleText } from "../../../src/model/rules/lines.ts";
import { strandedBy } from "../../../src/model/rules/saved.ts";
import { describeTried, tryRule } from "../../../src/model/rules/try.ts";
import { attempt, check, holds, scope, tableOf, taxRates, valueOf } from "../../support/rules.ts";

const cap = `if ulctr eq ar   // Argentina only
  if vdag > 10000
    reject vdag 'A voucher of {VDAG} needs approval.'
  end
  set vdstam = round(vdag * taxrates.rate(ulctr, vdag)
    / 100, 2)`;

describe("a rule", () => {
  test("is stored resolved, with its comments, and is the same when read again", () => {
    const { lines, uses, said } = check(cap);
    expect(said).toEqual([]);
    expect(writeRuleText(lines)).toBe(`If ULCTR EQ 'AR'   // Argentina only
  If VDAG > 10000
    Reject VDAG 'A voucher of {VDAG} needs approval.'
  End
  Set VDSTAM = ROUND(VDAG * TAXRATES.RATE(ULCTR, VDAG)
    / 100, 2)
`);
    expect(indentation(lines)).toEqual([0, 1, 2, 1, 1, 1]);
    expect(check(writeRuleText(lines)).lines).toEqual(lines);
    expect(uses.variables.map(({ name, changed }) => [name, changed])).toEqual([
      ["VDAG", false],
      ["VDSTAM", true],
    ]);
    expect(uses.tables.map(({ name }) => name)).toEqual(["TAXRATES"]);
  });

  test("traces each line that it takes, and the row that matched", () => {
    expect(attempt(cap, { VDAG: "1250" })).toMatchObject({
      changes: { VDSTAM: "262.50" },
      trace: [
        { line: 0, result: "true" },
        { line: 1, result: "false" },
        { line: 4, result: "262.50", rows: [{ table: "TAXRATES", row: 1 }] },
      ],
    });
    expect(describeTried(attempt(cap, { VDAG: "12500" }))).toBe(
      "Rejects VDAG: A voucher of 12500.00 needs approval.",
    );
  });

  test("chooses one branch, and And binds tighter than Or", () => {
    const rule = `If VDAG GT 100\nAnd CODE EQ 'A'\nOr CODE EQ 'Z'\n Inform 'one'\nElseIf VDAG GT 10\n Inform 'two'\nElse\n Inform 'three'\nEnd\nSet NAME = 'done'`;
    const told = (VDAG, CODE) =>
      describeTried(attempt(rule, { VDAG, CODE })).replace("Sets NAME to done. Informs: ", "");
    expect([told("101", "A"), told("0", "Z"), told("101", "B"), told("0", "A")]).toEqual([
      "one",
      "one",
      "two",
      "three",
    ]);
  });

  test("that rejects or fails changes nothing", () => {
    expect(attempt("Set CODE = 'A'\nReject 'No.'").changes).toEqual({});
    expect(attempt("Set CODE = 'A'\nSet VDAG = 1 / VDAG")).toMatchObject({
      changes: {},
      message: "Line 2: It divides by zero.",
    });
  });

  test.each([
    [
      "Set VDSTAM = -1.239\nSet VDAG = VDSTAM * 1000",
      "Sets VDSTAM to -1.23. Sets VDAG to -1230.00.",
    ],
    ["Set VDSTAM = -0.001", "Sets VDSTAM to 0.00."],
    ["Set VDSTAM = 99999.999", "Sets VDSTAM to 99999.99."],
    ["Set VDSTAM = 100000", "Fails. Line 1: 100000 does not fit VDSTAM (P 7,2)."],
    ["Set CODE = 'ABCD'", "Fails. Line 1: ABCD does not fit CODE (A 3)."],
    ["Set CODE = 'ABC  '", "Sets CODE to ABC."],
    ["Set CODE = *ZEROS\nSet VDAG = *BLANKS", "Sets CODE to 000. Sets VDAG to 0.00."],
    ["Set HELD = 'X'", "Fails. Line 1: X does not fit HELD (Y or N)."],
    [
      "Set DUE = ADDDAYS(DATE, 30)\nSet PAID = DUE",
      "Sets DUE to 2011/05/25. Sets PAID to 2011/05/25.",
    ],
    [
      "Set NET-DUE = 5\nInform '{NET-DUE} {[NET-DUE] * 2}'",
      "Sets NET-DUE to 5.00. Informs: 5.00 10.00",
    ],
    ["Inform 'It''s {{x}} '\n'at {TIME}.'", "Informs: It's {x} at 09:41."],
    ["Inform 'http://a' // why", "Informs: http://a"],
    [
      "Warn VDAG 'Sure?'\nProtect CODE\nCall p55audit v1",
      "Calls P55AUDIT V1. Protects CODE. Warns VDAG: Sure?",
    ],
    ["Reject '{NAME}'", "Rejects: A rule objects to these values."],
    ["Require VDAG", "Rejects VDAG: Gross Amount (VDAG) is required."],
    ["Set CODE = 'A'\nRequire CODE", "Sets CODE to A. Requires CODE."],
    ["If VDAG GT 0\nLet A = 1\nElse\nLet A = 2\nEnd\nLet A = A + 1\nInform '{A}'", "Informs: 3"],
    ["If VDAG GT 0\nReject 'No'\nElse\nLet A = 2\nEnd\nInform '{A}'", "Informs: 2"],
    ["Inform '{BEFORE(VDAG)}'", "Fails. Line 1: The host gave no value for BEFORE(VDAG)."],
    ["Inform '${{process.exit()}}`'", "Informs: ${process.exit()}`"],
  ])("%j", (rule, outcome) => expect(describeTried(attempt(rule))).toBe(outcome));
});

test.each([
  ["1 + 2 * 3 - 4 / 8", "6.5"],
  ["10 - 2 - 3", "5"],
  ["-(1 + 2) * -2", "6"],
  ["0.1 + 0.2", "0.3"],
  ["2 / 3", `0.${"6".repeat(63)}`],
  ["ROUND(-2.5, 0)", "-3"],
  ["ROUND(1.005, 2)", "1.01"],
  ["ROUND(1250, -2)", "1300"],
  ["ROUND(1.5, 0.5)", "Line 1: ROUND's places must be a whole number, not 0.5."],
  ["TRUNC(-1.999, 1)", "-1.9"],
  ["MOD(-7, 3)", "-1"],
  ["MOD(7, 0)", "Line 1: It divides by zero."],
  ["ABS(-4.0)", "4.0"],
  ["MIN(3, 1, 2) + MAX(3, 10)", "11"],
  ["MIN(5,100) + MAX(0,250)", "255"],
  ["MAX(DATE, 2012-1-2)", "2012/01/02"],
  ["CONCAT(UPPER('é'), LOWER('Q'), TRIM('  a b '), 1.50)", "Éqa b1.50"],
  ["LENGTH('a😀b')", "3"],
  ["SUBSTR('a😀bc',2,100)", "😀bc"],
  ["SUBSTR('abc', 0, 1)", "Line 1: SUBSTR's start must be a whole number from 1, not 0."],
  ["POSITION('b', '😀b') * 10 + POSITION('z', 'ab')", "20"],
  ["NUMBER(' 12.5-')", "-12.5"],
  ["NUMBER('1e3')", "Line 1: NUMBER's text is '1e3', which is not a number."],
  ["TEXT(9:05)", "09:05"],
  ["DAYS(2012/02/28, 2012-03-01)", "2"],
  ["ADDDAYS(2011/01/01, -1)", "2010/12/31"],
  ["ADDDAYS(DATE, 99999999999)", "Line 1: The date would be outside the years 1 to 9999."],
  ["WEEKDAY(DATE) * 10 + WEEKDAY(2011/04/24)", "17"],
  ["DAYS(DUE, DATE)", "Line 1: A blank date cannot be counted from."],
  ["2011 / 04 / 25", "20.11"],
])("%s gives %s", (expression, value) => expect(valueOf(expression)).toBe(value));

test.each([
  ["ULCO EQ 1", {}, true],
  ["ULCO VALUES 2, 01", {}, true],
  ["ABMCU EQ 30", {}, true],
  ["'30' = ABMCU", {}, true],
  ["ULCO EQ CODE", { CODE: "1" }, true],
  ["ULAN8 EQ '1001'", {}, true],
  ["ULUSER NE J-SMITH", {}, true],
  ["ULCTR EQ UPPER (CODE)", { CODE: "ar" }, true],
  ["ULCTR VALUES NL OR\n EN AR", {}, true],
  ["ULLNGP EQ *BLANKS", {}, true],
  ["ACTION VALUES a c", {}, true],
  ["UNIT EQ '30'", { UNIT: "30" }, true],
  ["NAME EQ 'a  '", { NAME: "a" }, true],
  ["NAME EQ 'A'", { NAME: "a" }, false],
  ["VDAG RANGE -5 (VDSTAM + 1)", { VDAG: "1" }, true],
  ["VDAG NRANGE -5 -1", { VDAG: "-1" }, false],
  ["VDAG*2>=VDSTAM+1", { VDAG: "0.5" }, true],
  ["VDAG <> 1.000", { VDAG: "1" }, false],
  ["VDAG EQ *ZEROS", {}, true],
  ["TIME RANGE 9:00 17:00", {}, true],
  ["DATE GE '2011-4-25'", {}, true],
  ["DUE EQ ''", {}, true],
  ["PAID LT DATE", { PAID: "2011-4-3" }, true],
  ["PAID LT DATE", { PAID: "soon" }, "Line 1: PAID is 'soon', which is not a date."],
])("%j with %j", (comparison, values, result) => expect(holds(comparison, values)).toBe(result));

test.each([
  ["", "1:1 3201"],
  ["If VDAGG GT 1", "1:4 3250 VDAGG is not a known name. Did you mean VDAG?"],
  ["  If VDAG GT 10,000", "1:14 3212 Write 10,000 without commas."],
  ["If VDAG RANGE 1,000", "1:15 3212"],
  ["Set VDAG = MAX(VDAG,1,000)", "1:21 3212"],
  ["Set VDAG = ROUND(1,500.25, 1)", "1:18 3212"],
  ["If VDAG GT '5'", "1:12 3263 This compares a number with text."],
  ["If CODE EQ 5", "1:12 3263"],
  ["If NAME GT DATE", "1:4 3263"],
  ["If CODE EQ AR", "1:12 3250"],
  ["If ULCTR EQ VDAG", "1:13 3263"],
  ["If ULCTR EQ CODES", "1:13 3258 CODES is taken as text. Did you mean CODE?"],
  ["If ULCTR EQ 'ar'", "1:13 2390"],
  ["If ULCTR VALUES AR;BR", "1:17 3259"],
  ['If ULCTR EQ "AR"', "1:13 3207"],
  ["If ULCTR EQ 'AR", "1:13 3111"],
  ["If VDAG GTE 1", "1:9 3215 GTE is not a relationship. Did you mean GE?"],
  ["If VDAG => 1", "1:9 3215 => is not a relationship. Did you mean >=?"],
  ["If VDAG between 1 2", "1:9 3215 between is not a relationship. Did you mean RANGE?"],
  ["If NOT VDAG EQ 1", "1:8 3215 VDAG is not a relationship. For the opposite"],
  ["If gross amount > 1", "1:10 3215 amount is not a relationship. A name is one word"],
  ["If amount > 1", "1:4 3250 AMOUNT is not a known name. Did you mean VDAG (Gross Amount)?"],
  ["If VDAG > 1 Then", "1:13 3223 Leave out Then. What is to be done goes on the next line."],
  [
    "If VDAG > 1\nThen Reject 'No'",
    "2:1 3223 Leave out Then. What is to be done goes on the next line.",
  ],
  ["If VDAG > 1\nReject 'No'\nEnd If", "3:5 3224 Write End alone, without If."],
  ["If VDAG > 1.000,50", "1:11 3222 Write 1.000,50 with a decimal point, as 1000.50."],
  ["Set VDAG = VDAG * 1,5", "1:19 3222 Write 1,5 with a decimal point, as 1.5."],
  ["Set VDAG = MAX(VDAG,1,500)", "1:21 3212 Write 1,500 without commas. For a list"],
  ["If VDAG VALUES 100,200", "1:16 3212 Write 100,200 without commas. For a list"],
  ["If VDAG != 1", "1:9 3215 != is not a relationship. Did you mean <>?"],
  ["If VDAG GT", "1:12 3112"],
  ["If VDAG GT 1 2", "1:14 3206"],
  ["If VDAG GT 1 and CODE EQ 'A'", "1:14 3119"],
  ["If ULCTR VALUES AR and VDAG GT 1", "1:20 3119"],
  ["If ULCTR VALUES AR\nULUSER EQ MARIA", "2:1 3106"],
  ["If VDAG RANGE 5 1", "1:15 3115"],
  ["If VDAG VALUES 1 2+3", "1:19 3216"],
  ["If DATE GT 2011/02/30", "1:12 3213"],
  ["If DATE GT 25/04/2011", "1:12 3213"],
  ["If TIME GT 25:00", "1:12 3214"],
  ["Let A = DATE + 1", "1:9 3262 Arithmetic takes a number, not a date. Use ADDDAYS or DAYS."],
  ["Let A = 1E5", "1:9 3211"],
  ["Let A = (1 + 2", "1:16 3205"],
  ["Let A = NET-DUE", "1:9 3252"],
  ["Let A = ROND(1, 2)", "1:9 3260 ROND is not a function. Did you mean ROUND?"],
  ["Let A = ROUND(1)", "1:9 3261 Write it as ROUND(x, places)."],
  [
    "Let A = TAXRATE.RATE(ULCTR, 1)",
    "1:9 3264 There is no decision table TAXRATE. Did you mean TAXRATES?",
  ],
  ["Let A = TAXRATES.RAT(ULCTR, 1)", "1:18 3265"],
  ["Let A = TAXRATES.RATE(ULCTR, CODE)", "1:30 3262 Column AMOUNT of TAXRATES takes a number"],
  ["Let VDAG = 1", "1:5 3255"],
  ["Let A = NOPE\nLet B = A", "1:9 3250"],
  ["If VDAG GT 0\nLet A = 1\nEnd\nSet VDAG = A", "4:12 3257"],
  ["Set VDDOC = 1", "1:5 3254"],
  ["Set ULCTR = 'AR'", "1:5 3253"],
  ["Set CODE = 5", "1:12 3262"],
  ["Reject 'It''s {VDAGG}'", "1:16 3250"],
  ["Reject 'Over {VDAG'", "1:14 3209"],
  ["Reject VDAG", "1:13 3205"],
  ["Reject ''", "1:8 3210"],
  ["Call P55AUDT V1", "1:6 3266 There is no mapping to P55AUDT. Did you mean P55AUDIT?"],
  ["Iff VDAG GT 1", "1:1 3204 Iff is not an operation. Did you mean If?"],
  [
    "If ULCTR VALUES AR BR\n  rejct 'No'",
    "2:3 3204 rejct is not an operation. Did you mean Reject?",
  ],
  ["If VDAG GT 1\n  Sett VDAG = 1", "2:3 3204"],
  ["If VDAG GT 1\nInform 'a'\nEndIf", "3:1 3204 EndIf is not an operation. Did you mean End?"],
  ["If VDAG GT 1\nElse If VDAG GT 0", "2:6 3217"],
  ["Inform 'a'\n End", "2:2 3218"],
  ["If VDAG GT 1\nElse\nElse", "3:1 3219"],
  ["If VDAG GT 1\nInform 'a'\nAnd VDAG LT 5", "3:1 3220"],
  ["If VDAG GT 1\n Reject 'a'\nSet VDAG = 1", "3:1 3221"],
])("%j draws %s", (rule, said) => {
  expect(check(rule).said.map((each) => each.slice(0, said.length))).toEqual([said]);
});

describe("limits", () => {
  const numbers = (rule) => check(rule).problems.map(({ number }) => number);
  test.each([
    [(count) => "Inform 'a'\n".repeat(count), 2000, 3202],
    [(count) => "If VDAG GT 1\n".repeat(count), 32, 3203],
    [(count) => `Let A = ${"(".repeat(count)}1${")".repeat(count)}`, 32, 3203],
    [(count) => `Let A = ${"ABS(".repeat(count)}1${")".repeat(count)}`, 32, 3203],
    [(count) => `Let A = ${"9".repeat(count)}`, 1000, 3302],
    [(count) => `Let A = '${"x".repeat(count)}'`, 65_536, 3303],
  ])("hold at the limit and refuse one more (%#)", (rule, limit, number) => {
    expect([numbers(rule(limit)), numbers(rule(limit + 1))]).toEqual([[], [number]]);
  });

  test("a value that keeps growing fails the call", () => {
    expect(attempt(`Let A = 99\n${"Let A = A * A\n".repeat(40)}`).message).toMatch(
      /^Line 10: .* 1000 digits/,
    );
    expect(attempt(`Let A = 0.1\n${"Let A = A * A\n".repeat(40)}`).message).toMatch(/1000 digits/);
    expect(attempt(`Let A = 1.00\n${"Let A = A * A\n".repeat(40)}`).outcome).toBe("ok");
    expect(attempt(`Let A = 'x'\n${"Let A = CONCAT(A, A)\n".repeat(40)}`).message).toMatch(
      /^Line 18: .* 65536/,
    );
  });

  test("a long sum costs no stack", () => expect(valueOf(`0${"+1".repeat(20_000)}`)).toBe("20000"));
});

describe("a saved rule", () => {
  const saved = check("Let RATE = TAXRATES.RATE(ULCTR, VDAG)\nInform '{RATE} {ACTION}'");
  const variable = (name) => ({ name, io: "B", type: "A", length: 10 });
  const stranded = (change) => strandedBy(saved, { ...scope, ...change }).map(({ text }) => text);

  test("keeps its meaning when a later export takes one of its names", () => {
    const later = {
      ...scope,
      variables: [...scope.variables, ...["RATE", "ULCTR", "ACTION"].map(variable)],
    };
    const given = {
      values: { ACTION: "X" },
      keywords: { ULCTR: "AR" },
      data: "C",
      date: "",
      time: "",
    };
    const table = () => new Lookups(taxRates);
    expect(tryRule(saved, later, { ...given, table }).message).toBe("21 C");
    expect(check("Inform '{ACTION}'", later).said[0]).toMatch(/3251 ACTION could mean two things/);
    expect(
      attempt("Inform '{*ACTION} {[ACTION]}'", { ACTION: "X" }, { within: later }).message,
    ).toBe("A X");
  });

  test("never takes a variable for text, in an environment that lacks it", () => {
    const stored = writeRuleText(check("If ULCTR VALUES code AR").lines);
    expect(stored).toBe("If ULCTR VALUES [CODE] 'AR'\n");
    expect(check(stored, { ...scope, variables: [] }).said[0]).toMatch(/CODE is not a known name/);
  });

  test("is stranded by whatever would change its meaning", () => {
    const tables = (...lines) => ({ tables: [tableOf("TAXRATES", ...lines)] });
    expect(stranded(tables("LAND|AMOUNT|>RATE|>NOTE", "AR|1|2|x"))).toEqual([]);
    expect(stranded({ variables: [] })).toEqual([
      "The rule uses VDAG, which is no longer exported.",
    ]);
    expect(stranded({ variables: [variable("VDAG")] })[0]).toMatch(/^VDAG was a number/);
    expect(stranded({ tables: [] })).toEqual(["There is no decision table TAXRATES."]);
    expect(stranded(tables("AMOUNT|COUNTRY|>RATE", "1|2|3"))[0]).toMatch(
      /no longer COUNTRY, AMOUNT/,
    );
    expect(stranded(tables("COUNTRY|AMOUNT|>RATE", "AR|1|x"))[0]).toMatch(
      /^TAXRATES.RATE was a number/,
    );
  });
});

test("a file may have a byte order mark, tabs and any line ends", () => {
  const { lines } = readRuleText("\ufeffIF\tVDAG\tGT 1\r\n\r\n\tINFORM 'a'\rend\n\n");
  expect(writeRuleText(lines)).toBe("If VDAG GT 1\n\n  Inform 'a'\nEnd\n");
});
