import { Refusal } from "../model/message.ts";
import type { CommandName } from "./command-table.ts";
import type { Context } from "./context.ts";

export interface Flag {
  readonly help: string;
  /** What its value is called in the help, such as FILE. A flag without one is on or off. */
  readonly value?: string;
  readonly repeats?: boolean;
}

/** By name in camel case: `dryRun` is `--dry-run`. */
export type Flags = Readonly<Record<string, Flag>>;

export type FlagValues<F extends Flags> = {
  readonly [K in keyof F]: F[K] extends { repeats: true }
    ? string[]
    : F[K] extends { value: string }
      ? string | undefined
      : boolean;
};

/** An exit code. Nothing means 0. */
type Outcome = number | void;

export interface Command<F extends Flags = Flags> {
  readonly flags: F;
  /** More for `--help` than the summary says. */
  readonly details?: string;
  /** `input` has as many words as the usage allows. A thrown Refusal is exit 1. */
  run(input: string[], flags: FlagValues<F>, context: Context): Outcome | Promise<Outcome>;
}

export function defineCommand<const F extends Flags>(command: Command<F>): Command<F> {
  return command;
}

export async function loadCommand(name: CommandName): Promise<Command> {
  return ((await import(`./commands/${name}.ts`)) as { default: Command }).default;
}

/** The command line itself is wrong: exit 2. */
export class UsageError extends Refusal {}

export const commonFlags = {
  home: { value: "DIR", help: "The folder that holds environments (P98X_HOME)" },
  env: { value: "NAME", help: "The environment (P98X_ENV; default: default)" },
  user: { value: "USER", help: "Who signs on (default: the login name; in the demo, ADMIN)" },
  role: { value: "ROLE", help: "The role to sign on in" },
  readOnly: { help: "Refuse every change" },
  help: { help: "Show this help" },
  version: { help: "Show the version" },
} as const satisfies Flags;

export const jsonFlag = { help: "Print JSON" } as const;

export function dashed(name: string): string {
  return name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
}
