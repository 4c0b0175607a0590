// The environments that are measured. Each is made once, when a row first asks for it.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import Database from "better-sqlite3";
import { benchFile, p98x, p98xNow, scratch } from "./processes.mjs";

const made = new Map();

/** `prepare` is given the place of an environment that does not exist yet. */
export function site(env, prepare) {
  const folder = join(scratch, env);
  const flags = ["--home", scratch, "--env", env, "--user", "ADMIN"];
  const run = (...args) => p98x(...args, ...flags);
  const runNow = (...args) => p98xNow(...args, ...flags);
  const database = join(folder, "p98x.db");
  const place = { home: scratch, env, folder, database, flags, run, runNow };
  if (!made.has(env)) made.set(env, prepare(place));
  return made.get(env).then(() => place);
}

export const demoSite = () => site("demo", ({ run }) => run("demo", "--setup-only"));

/** Creates an environment with `count` event extensions. SQL does it, to keep the benchmark short. */
export async function generate({ run, database }, count) {
  await run("init");
  const connection = new Database(database);
  connection.pragma("cache_size = -500000");
  connection.exec(readFileSync(benchFile("support/generate.sql"), "utf8").replace(":count", count));
  connection.close();
}

export const generatedSite = (count) => site(`rows${count}`, (place) => generate(place, count));
