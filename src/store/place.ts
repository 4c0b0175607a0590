import { mkdirSync } from "node:fs";
import { homedir } from "node:os";
import { isAbsolute, join, resolve } from "node:path";
import { Refusal } from "../model/message.ts";
import * as say from "../model/messages/environment.ts";
import { noFolder } from "../model/messages/fleet.ts";

/** Where an environment is, or will be. */
export interface Place {
  readonly home: string;
  readonly name: string;
  readonly folder: string;
  /** For a host that follows a snapshot. The folder does not exist, and `home` is its working folder. */
  readonly absent?: boolean;
}

/** The folder as programs are given it. With none they fail, rather than take it for an empty one. */
export function folderOf({ folder, absent }: Place): string {
  if (absent) throw new Refusal(noFolder());
  return folder;
}

export interface PlaceOptions {
  /** The folder that holds environments. Default: P98X_HOME, or p98x in the XDG data folder. */
  readonly home?: string;
  /** The environment's name. Default: P98X_ENV, or `default`. */
  readonly env?: string;
}

export function locate(options: PlaceOptions = {}): Place {
  const { P98X_HOME, P98X_ENV } = process.env;
  const name = options.env ?? (P98X_ENV || "default");
  if (!/^\w[\w.-]{0,63}$/.test(name)) throw new Refusal(say.badName({ name }));
  const home = resolve(options.home || P98X_HOME || defaultHome());
  return { home, name, folder: join(home, name) };
}

/** The XDG rules ignore a path that is not absolute. */
function defaultHome(): string {
  const { XDG_DATA_HOME: data = "" } = process.env;
  return resolve(isAbsolute(data) ? data : join(homedir(), ".local", "share"), "p98x");
}

/** Makes the home if it is absent. By the XDG rules, the default one is its owner's alone. */
export function makeHome({ home }: Place): void {
  mkdirSync(home, { recursive: true, mode: home === defaultHome() ? 0o700 : 0o777 });
}

export function databaseFile(place: Place): string {
  return join(place.folder, "p98x.db");
}
