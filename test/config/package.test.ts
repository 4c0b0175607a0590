import { readFileSync } from "node:fs";
import { satisfies } from "semver";
import { expect, test } from "vitest";
import { packageFile } from "../../src/store/package-files.ts";

const read = (name) => JSON.parse(readFileSync(packageFile(name), "utf8"));
const manifest = read("package.json");
const locked = Object.entries(read("package-lock.json").packages);
const pathsOf = (wanted) => locked.filter(([, entry]) => wanted(entry)).map(([path]) => path);

test.each(["20.19.0", "24.0.0"])("every package admits Node %s", (version) => {
  expect(pathsOf(({ engines }) => !satisfies(version, engines?.node ?? "*"))).toEqual([]);
});

test("the lock names no registry", () => {
  expect(pathsOf(({ resolved }) => resolved !== undefined)).toEqual([]);
});

test("allowScripts decides on every install script", () => {
  const names = pathsOf(({ hasInstallScript }) => hasInstallScript).map((path) =>
    path.replace(/.*node_modules\//, ""),
  );
  expect(Object.keys(manifest.allowScripts)).toEqual(expect.arrayContaining(names));
});
