import { expect, test } from "vitest";
import { exportsKind } from "../../src/records/kinds/exports.ts";
import { add } from "../../src/records/records.ts";
import { signOn } from "../support/driver.ts";
import { emptyEnvironment } from "../support/environment.ts";
import { writeSource } from "../support/hosting.ts";

const member = (length) => `import { alpha, defineProgram } from "p98x/program";
export default defineProgram({ parameters: { TEXT: alpha(${length}) }, run() {} });`;

async function open(source) {
  const site = emptyEnvironment();
  writeSource(site, "HELLO.ts", source);
  const screen = await signOn(site.environment, { start: "P9801" });
  await screen.type("{F8}HELLO{Tab}Says hello{Tab}{Tab}CUSTOM{Enter}{F3}");
  return { site, screen };
}

test("a failed compile shows its listing, with file, line and cause", async () => {
  const { screen } = await open("// One\nconst two = ;\n");
  await screen.type("14{Enter}");
  expect(screen.text).toMatch(/Compile Listing[^]*HELLO\.ts:2:\d+: error\n.*Unexpected ";"/);
  expect((await screen.type("{F12}")).cursorLine).toContain("Compile failed");
  expect((await screen.type("1{Enter}")).text).toMatch(/1 \/\/ One\n +2 const two = ;/);
});

test("the arrows show the rest of a long source line, and go no further", async () => {
  const { screen } = await open(`// ${"-".repeat(90)} the end\n`);
  expect((await screen.type("1{Enter}")).text).toContain("Right shows the rest");
  await screen.type("{Right}".repeat(9));
  expect(screen.text).toMatch(/1 -+ the end[^]*From column 41/);
});

test("the list tells when the source or the exports have changed since the compile", async () => {
  const { site, screen } = await open(member(10));
  expect((await screen.type("14{Enter}")).cursorLine).toContain("Current");
  writeSource(site, "HELLO.ts", member(20));
  expect((await screen.type("{F5}")).cursorLine).toContain("Source changed");
  await screen.type("14{Enter}");
  add(site.admin, exportsKind, { program: "HELLO", lines: [{ exportType: "F", name: "NOFILE" }] });
  expect((await screen.type("{F5}")).cursorLine).toContain("Exports changed");
});

test("P98016B keeps a correction until it is told to replace it", async () => {
  const { site, screen } = await open(member(10));
  await screen.type("9{Enter}4{Enter}C");
  await (await screen.fill({ length: "15" })).type("{Enter}{F3}");
  writeSource(site, "HELLO.ts", member(20));
  expect((await screen.type("{Enter}")).cursorLine).toMatch(/HELLO +kept/);
  expect((await screen.type("4{Enter}")).lineWith("TEXT")).toMatch(/A +15/);
  await screen.type("{F3}9{Enter}{Enter}4{Enter}");
  expect(screen.lineWith("TEXT")).toMatch(/A +20/);
});
