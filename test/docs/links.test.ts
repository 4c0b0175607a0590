import { existsSync, readFileSync, readdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";

const inFolder = (folder) => readdirSync(folder).map((name) => join(folder, name));
const pages = inFolder("docs").filter((file) => file.endsWith(".md"));

function linksOf(page) {
  const text = readFileSync(page, "utf8").replace(/```[^]*?```/g, "");
  const targets = [...text.matchAll(/\]\(([^)#:]+)(?:#[^)]*)?\)/g)];
  return targets.map(([, target]) => join(dirname(page), target));
}

test("every link of the manual leads to a file", () => {
  expect(["README.md", ...pages].flatMap(linksOf).filter((file) => !existsSync(file))).toEqual([]);
});

test("the README lists every page", () => {
  expect(linksOf("README.md")).toEqual(expect.arrayContaining(pages));
});

test("every picture is on some page", () => {
  const linked = ["README.md", ...pages].flatMap(linksOf);
  expect(inFolder("docs/pictures").filter((picture) => !linked.includes(picture))).toEqual([]);
});

test("every link to a section finds its heading", () => {
  const anchorsOf = (page) =>
    [...readFileSync(page, "utf8").matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
      heading
        .toLowerCase()
        .replace(/[^\w -]/g, "")
        .replaceAll(" ", "-"),
    );
  const lost = ["README.md", ...pages].flatMap((page) =>
    [...readFileSync(page, "utf8").matchAll(/\]\(([^)#:]*)#([^)]+)\)/g)]
      .filter(([, to, anchor]) => !anchorsOf(to ? join(dirname(page), to) : page).includes(anchor))
      .map(([link]) => `${page} ${link}`),
  );
  expect(lost).toEqual([]);
});
