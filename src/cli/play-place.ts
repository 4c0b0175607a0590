import { cpSync, existsSync } from "node:fs";
import { tmpdir } from "node:os";
import { fallbackMenuFile } from "../menus/menu-file.ts";
import { guardFile } from "../store/faults.ts";
import { databaseFile, locate, type Place } from "../store/place.ts";
import { redate } from "../store/redate.ts";
import { copyEnvironment } from "../store/scratch.ts";
import { WorkFolder } from "../store/work-folder.ts";
import type { ContextOptions } from "./context.ts";

interface Playing {
  /** The environment that the tape names. */
  readonly fallback: string | undefined;
  readonly scratch: boolean;
  /** A fixed clock. */
  readonly now: (() => Date) | undefined;
}

/** The place to play a tape on. A demo that is absent is created there, as `p98x demo` would. */
export async function placeToPlay(
  { home, env, readOnly }: ContextOptions,
  { fallback, scratch, now }: Playing,
): Promise<Place> {
  const original = locate({ home, env: env ?? (process.env.P98X_ENV || fallback) });
  const place = scratch ? locate({ home: scratchHome(original), env: original.name }) : original;
  const mayCreate = original.name === "demo" && (scratch || !readOnly);
  if (mayCreate && !existsSync(databaseFile(original))) {
    await (await import("./demo/create.ts")).createDemo(place, now);
  } else if (scratch) {
    await copyEnvironment(original, place.home);
    if (now) redate(place, now());
  }
  if (scratch) copyFallbackMenus(original, place);
  return place;
}

function scratchHome({ name }: Place): string {
  const work = guardFile(tmpdir(), () => WorkFolder.create(tmpdir(), "p98x-scratch"));
  const home = work.path;
  process.on("exit", () => work.remove());
  // A called program that runs p98x itself must find the copy too.
  Object.assign(process.env, { P98X_HOME: home, P98X_ENV: name });
  return home;
}

/** An environment with no menu file has that of `default`, and so must its copy. */
function copyFallbackMenus(original: Place, copy: Place): void {
  const [from, to] = [fallbackMenuFile(original), fallbackMenuFile(copy)];
  if (existsSync(from) && !existsSync(to)) cpSync(from, to, { dereference: true });
}
