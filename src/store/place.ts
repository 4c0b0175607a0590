import { homedir } from "node:os";
import { join, resolve } from "node:path";
import { Refusal } from "../model/message.ts";
import * as say from "../model/messages/environment.ts";

/** Where an environment is, or will be. */
export interface Place {
  readonly home: string;
  readonly name: string;
  readonly folder: string;
}

export interface PlaceOptions {
  /** The folder that holds environments. Default: P98X_HOME, or p98x in the XDG data folder. */
  readonly home?: string;
  /** The environment's name. Default: P98X_ENV, or `default`. */
  readonly env?: string;
}

export function locate(options: PlaceOptions = {}): Place {
  const { P98X_HOME, P98X_ENV, XDG_DATA_HOME } = process.env;
  const name = options.env ?? (P98X_ENV || "default");
  if (!/^\w[\w.-]{0,63}$/.test(name)) throw new Refusal(say.badName({ name }));
  const home = resolve(
    options.home || P98X_HOME || join(XDG_DATA_HOME || join(homedir(), ".local", "share"), "p98x"),
  );
  return { home, name, folder: join(home, name) };
}

export function databaseFile(place: Place): string {
  return join(place.folder, "p98x.db");
}
