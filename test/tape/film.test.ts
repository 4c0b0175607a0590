import { readFileSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { GifReader } from "omggif";
import { expect, test } from "vitest";
import { readPattern } from "../../src/tape/pattern.ts";
import { p98x } from "../support/command.ts";
import { demoEnvironment } from "../support/demo.ts";
import { scratchFolder } from "../support/environment.ts";

function studio(tape) {
  const [cwd, { flags }] = [scratchFolder(), demoEnvironment()];
  writeFileSync(join(cwd, "t.tape"), tape);
  const play = (words, env) =>
    p98x(["play", "t.tape", "--scratch", ...words.split(" "), ...flags], { cwd, env });
  return { cwd, play, read: (name) => readFileSync(join(cwd, name)) };
}

test("a change in one pane reaches the other, and both films repeat exactly", async () => {
  const { play, read } = studio(`Set Program P98XWB
    Set Pane right  Set User OPERAR  Set Program P04105
    Caption@1s "Zoë 東京 </text><script>" F13 Wait /Available Credit[ .]+\\d/
    Set Pane left  Type "21" Enter
    Set Pane right  F13  Sleep 12m`);
  const outputs = (name) => `--date 2011/04/25 --output ${name}.gif --output ${name}.svg`;
  const played = await play(outputs("a"));
  expect(played).toMatchObject({ code: 0, stderr: "" });
  expect(played.stdout).toMatch(
    /demo ADMIN +│ .* demo OPERAR\n[^]*CREDIT disabled.*│ +F13 does nothing/,
  );
  await play(outputs("b"), { TZ: "Asia/Tokyo", LC_ALL: "C" });
  for (const format of ["gif", "svg"])
    expect(read(`a.${format}`).equals(read(`b.${format}`))).toBe(true);

  expect(String(read("a.svg"))).toMatch(/>Zoë<.*>東京<.*>&lt;\/text&gt;&lt;script&gt;</);
  const gif = new GifReader(read("a.gif"));
  const delays = Array.from({ length: gif.numFrames() }, (_, frame) => gif.frameInfo(frame).delay);
  expect(delays.reduce((sum, delay) => sum + delay)).toBe(72_126);
  expect(Math.min(...delays)).toBeGreaterThan(1);
});

test("a tape that fails leaves the last film as it was, and no other file is replaced", async () => {
  const { cwd, play, read } = studio("Wait@0 /Never/");
  writeFileSync(join(cwd, "old.gif"), "GIF89a old");
  writeFileSync(join(cwd, "notes.svg"), "My notes");
  const said = await Promise.all(
    ["old.gif", "notes.svg", "a.mp4"].map((name) => play(`--output ${name}`)),
  );
  expect(said.map(({ stderr }) => /\((\d+)\)/.exec(stderr)[1])).toEqual(["6101", "6106", "6108"]);
  expect(readdirSync(cwd).map((name) => String(read(name)))).toEqual([
    "My notes",
    "GIF89a old",
    "Wait@0 /Never/",
  ]);
});

test.each([
  [String.raw`^[[:upper:]]+[[:^alpha:]]`, "x\nAB1", "ab1"],
  [String.raw`\Q(1.5)\E`, "(1.5)", "Q105E"],
  [String.raw`\pL\PL`, "é1", "pLPL"],
  [String.raw`\x{6771}`, "東", "x"],
  [String.raw`\Aa.*\z`, "ab", "x\nab"],
  [String.raw`a(?i)b(?-i:c)`, "aBc", "aBC"],
  [String.raw`\p{Greek}\p{^Han}`, "αβ", "α東"],
  [String.raw`(?U)(?P<one>a+)[]x]`, "a]", "ab"],
  // These are JavaScript's alone.
  [String.raw`(?<!no )(\w)\1`, "oo", "no xx"],
  [String.raw`\u00e9\p{Script=Latin}`, "éa", "é1"],
])("the pattern %s means what it says", (source, matching, other) => {
  const pattern = readPattern(source);
  expect([pattern.test(matching), pattern.test(other)]).toEqual([true, false]);
});
