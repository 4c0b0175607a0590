import { execFile } from "node:child_process";
import { cpSync, existsSync, mkdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { packageFile } from "../../src/store/package-files.ts";

/** Runs a program and gives its stdout. A failure is thrown with all that it printed. */
export function run(cwd, file, args, env = {}) {
  return new Promise((resolve, reject) => {
    const options = { cwd, env: { ...process.env, ...env }, maxBuffer: 2 ** 26 };
    execFile(file, args, options, (error, stdout) =>
      error ? reject(new Error(`${error.message}\n${stdout}`)) : resolve(stdout),
    );
  });
}

/** A repository of the work tree as it is now, so that what is not yet committed is tested too. */
export async function commitWorkTree(folder) {
  const listed = await run(packageFile(), "git", ["ls-files", "-z", "-co", "--exclude-standard"]);
  for (const name of listed.split("\0")) {
    if (name && existsSync(packageFile(name))) cpSync(packageFile(name), join(folder, name));
  }
  const author = ["-c", "user.name=p98x", "-c", "user.email=p98x@example.com"];
  await run(folder, "git", ["init"]);
  await run(folder, "git", ["add", "."]);
  await run(folder, "git", [
    ...author,
    "commit",
    "--no-gpg-sign",
    "--no-verify",
    "-m",
    "Work tree",
  ]);
}

/**
 * Variables with which better-sqlite3's install script takes the addon that this clone has built.
 * If an install picks another version, the script downloads or compiles as usual.
 */
export async function reusingSqlite(folder) {
  const built = packageFile("node_modules", "better-sqlite3");
  const { version } = JSON.parse(readFileSync(join(built, "package.json"), "utf8"));
  const target = `node-v${process.versions.modules}-${process.platform}-${process.arch}`;
  const archive = join(folder, `better-sqlite3-v${version}-${target}.tar.gz`);
  mkdirSync(folder);
  await run(built, "tar", ["-czf", archive, "build/Release/better_sqlite3.node"]);
  return { npm_config_better_sqlite3_local_prebuilds: folder };
}
