// Installs the dependencies when they are missing, so that `npm start` and `npm test` need no
// step before them.
import { spawnSync } from "node:child_process";
import { statSync } from "node:fs";

const changed = (file) => statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0;

if (changed("node_modules/.package-lock.json") < changed("package-lock.json")) {
  console.error("Installing dependencies. Building SQLite can take a few minutes.");
  const { status } = spawnSync("npm", ["ci", "--include=dev"], { stdio: ["ignore", 2, 2] });
  process.exit(status ?? 1);
}
