import { mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { describeFault } from "../../src/tape/fault.ts";
import { scratchFolder } from "../support/environment.ts";
import { keystrokes } from "../support/screen.ts";
import { parse, sentBy } from "../support/tapes.ts";

const faultsOf = (text, file = "t.tape") =>
  parse(text, file).faults.map(({ at, fault }) => `${at.line}:${at.offset + 1} ${fault.number}`);

test.each([
  [`Type "it's" Type '"a"' Type \`'"\\n#\` # "no`, `it's"a"'"\\n#`],
  [`Type "a" "b"\rType two words Enter\r\nSpace 2`, "a btwo words{Enter}  "],
  [
    "Tab@10ms 2 Shift+Tab Backspace Delete Insert",
    "{Tab}{Tab}{Shift+Tab}{Backspace}{Delete}{Insert}",
  ],
  ["Up Down Left Right Home End", "{Up}{Down}{Left}{Right}{Home}{End}"],
  ["PageUp PageDown 0 F1 F24@1 2 Shift+F1", "{PageUp}{F1}{F24}{F24}{F13}"],
  ["Ctrl+K Ctrl+u 2 Shift+a Escape Ctrl+[ Alt+3", "{Ctrl+K}{Ctrl+U}{Ctrl+U}A\x1b\x1b\x1b3"],
  ['Copy "22" Paste', "\x1b[200~22\x1b[201~"],
])("%j sends its keys", (text, script) => {
  expect(faultsOf(text)).toEqual([]);
  expect(sentBy(text)).toBe(keystrokes(script));
});

test("times, speeds and their settings", () => {
  const { steps } = parse(`
    Sleep 2  Sleep .5s  Sleep 250 ms  Sleep 1m  Enter
    Set TypingSpeed 0.1  Type "a"  Type@5ms "a"  Caption@3 "a"
    Set PlaybackSpeed 2  Sleep 1  Enter`);
  expect(steps.map(({ delay }) => delay)).toEqual([
    2000, 500, 250, 60000, 50, 100, 5, 3000, 500, 50,
  ]);
});

test("the forms of Wait", () => {
  const { steps } = parse(String.raw`
    Wait  Wait /a\/b#/  Wait+Line@10ms /(?i)(?P<x>c)/
    Set WaitTimeout 1m  Set WaitPattern /\p{Lu}/  Wait+Screen`);
  expect(steps).toMatchObject([
    { pattern: undefined },
    { pattern: /a\/b#/m, scope: "Screen", timeout: 5000 },
    { pattern: /(?<x>c)/im, scope: "Line", timeout: 10 },
    { pattern: /\p{Lu}/mu, scope: "Screen", timeout: 60_000 },
  ]);
});

test("what is only for VHS draws a warning", () => {
  const lines = [
    ...["Output out/demo.gif", "Require git", 'Env NAME "value"', "Screenshot a.png"],
    ...['Set Shell "bash"', "Set FontSize 32px", "Set LoopOffset 20%", "Set LetterSpacing -1"],
    ...["ScrollUp@1s 3", "Alt+F", "Ctrl+Alt+Left", 'Set Theme { "red": "#f00",'],
  ];
  const text = `${lines.join("\n")}\n  "blue": "#00f" }\nSet Width 600 Enter`;
  expect(faultsOf(text)).toEqual([...lines.map((_, at) => `${at + 1}:1 6050`), "14:1 6050"]);
  expect(sentBy(text)).toBe("\r");
});

test.each([
  ["enter", "1:1 6001"],
  ['Type "22" Entr', "1:11 6001"],
  ["constructor", "1:1 6001"],
  ["Type 22", "1:6 6002"],
  ['Type\n"22"', "1:1 6002", "2:1 6001"],
  ['Type "22', "1:6 6003"],
  ["Type “22”", "1:6 6009"],
  ["Sleep", "1:1 6002"],
  ["Sleep 5h", "1:8 6002"],
  ["Sleep 1.2.3", "1:7 6002"],
  ["Sleep 99999999", "1:7 6002"],
  ["Enter 1.5", "1:7 6002"],
  ["Enter 9999999", "1:7 6002"],
  ["F25", "1:1 6006"],
  ["Ctrl+Foo", "1:1 6006"],
  ["Wait /(/", "1:6 6004"],
  ["Wait /a", "1:6 6003"],
  ['Wait "a"', "1:6 6002"],
  ["Wait+Row /a/", "1:6 6002"],
  ["Screenshot a.gif", "1:12 6002"],
  ["Set Speed 1", "1:5 6005"],
  ["Set Rows 10", "1:10 6002"],
  ["Set Theme {", "1:11 6003"],
])("%j is an error", (text, ...faults) => {
  expect(faultsOf(text)).toEqual(faults);
});

test("a fault is underlined, under wide characters and controls too", () => {
  const [fault] = parse('\n\tType "日本\x1b" Entr').faults;
  expect(describeFault(fault)).toEqual([
    "t.tape:2:13: Entr is not a command. Did you mean Enter? (6001)",
    '   Type "日本\ufffd" Entr',
    "                ^^^^",
  ]);
});

test("any text gives steps and faults, and never a crash", () => {
  const words = "Type Set Wait Ctrl Alt Sleep Rows F1 User + @ / \" ' { } # 1 ms \\ \n 😀".split(
    " ",
  );
  const text = fc.string({ unit: fc.constantFrom(...words, " ", " "), maxLength: 12 });
  fc.assert(
    fc.property(text, (tape) => {
      for (const fault of parse(tape).faults) expect(describeFault(fault)[2]).toContain("^");
    }),
    { numRuns: 2000 },
  );
});

test("a file that is no tape is given up after 1,000 errors", () => {
  const faults = faultsOf("?\n".repeat(5000));
  expect([faults.length, faults.at(-1)]).toEqual([1000, "1000:1 6011"]);
});

describe("Source", () => {
  function tapes(files) {
    const folder = scratchFolder();
    mkdirSync(join(folder, "parts"));
    for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
    return join(folder, "main.tape");
  }

  test("reads tapes beside the one that names them, and keeps their settings", () => {
    const main = tapes({
      "parts/a.tape": 'Source "b c.tape" Tab',
      "parts/b c.tape": "Set TypingSpeed 1",
    });
    const { steps, faults } = parse("Source parts/a.tape Source parts/a.tape Enter", main);
    expect(faults).toEqual([]);
    expect(steps.map(({ strokes, delay }) => strokes + delay)).toEqual([
      "\t1000",
      "\t1000",
      "\r1000",
    ]);
  });

  test("tells a sourced tape's faults once, with its own name", () => {
    const main = tapes({ "a.tape": "\nOops" });
    const text = "Source a.tape\nSource a.tape\nSource none.tape";
    expect(faultsOf(text, main)).toEqual(["2:1 6001", "3:8 7601"]);
    expect(parse(text, main).faults[0].at.file).toMatch(/a\.tape$/);
  });

  test("refuses a circle, through a link too", () => {
    const main = tapes({ "main.tape": "Source a.tape", "a.tape": "\nSource link.tape" });
    symlinkSync(main, join(main, "../link.tape"));
    expect(faultsOf("Source a.tape", main)).toEqual(["2:8 6007"]);
  });

  test("stops at 10 MB in all, and at tapes that multiply", () => {
    const doubling = Array.from({ length: 30 }, (_, at) => [
      `${at}.tape`,
      `Source ${at + 1}.tape\n`.repeat(2),
    ]);
    const big = `#${" ".repeat(6 * 2 ** 20)}`;
    const main = tapes({ ...Object.fromEntries(doubling), "30.tape": "Enter", "big.tape": big });
    expect(faultsOf("Source big.tape\nSource big.tape", main)).toEqual(["2:8 6008"]);
    expect(parse("Source 0.tape", main).faults[0].fault.text).toContain("1000 files");
  });
});
