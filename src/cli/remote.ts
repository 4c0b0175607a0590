import { splitArguments } from "../model/command-line.ts";
import { Refusal } from "../model/message.ts";
import * as say from "../model/messages/ssh.ts";
import type { PlaceOptions } from "../store/place.ts";
import type { CommandName } from "./command-table.ts";
import { dashed, UsageError } from "./command.ts";
import { parseCommandLine, type Invocation } from "./parse.ts";

interface Allowed {
  readonly flags: readonly string[];
  /** Its argument is a file, so it must be `-`. */
  readonly file?: boolean;
}

/** What a client may ask for. A new command or flag is refused until it is listed here. */
const allowedOverSsh: Partial<Record<CommandName, Allowed>> = {
  open: { flags: [] },
  keys: { flags: [] },
  help: { flags: ["json"] },
  list: { flags: ["json", "csv", "bom"] },
  enable: { flags: ["data", "json"] },
  disable: { flags: ["data", "json"] },
  extend: {
    flags: [
      "rule",
      "calls",
      "map",
      "data",
      "condition",
      "submit",
      "enable",
      "trial",
      "description",
      "sequence",
      "json",
    ],
  },
  register: { flags: ["description", "json"] },
  compile: { flags: ["json"] },
  "build-parms": { flags: ["replace", "json"] },
  fire: { flags: ["data", "set", "before", "stream", "concurrent", "json"] },
  explain: { flags: ["data", "as", "asRole", "date", "set", "before", "json"] },
  call: { flags: ["json"] },
  check: { flags: ["json"] },
  export: { flags: ["program", "table", "decisionTable"], file: true },
  import: {
    flags: ["table", "decisionTable", "encoding", "sheet", "dryRun", "delete", "json"],
    file: true,
  },
  backup: { flags: [], file: true },
};

/** Of the common flags, those that cannot widen what the key gives. A role is checked at sign-on. */
const harmless = ["role", "readOnly", "help", "version"];

/** Reads the command that an SSH client sent, and refuses whatever is not allowed. */
export async function parseRemoteCommand(text: string, place?: PlaceOptions): Promise<Invocation> {
  const words = splitArguments(text);
  if (!words) throw new UsageError(say.quoteOpen());
  // `ssh host p98x list F98X01` is what habit types.
  const invocation = await parseCommandLine(words[0] === "p98x" ? words.slice(1) : words, place);
  const { name, given, input } = invocation;
  const allowed = allowedOverSsh[name];
  if (!allowed) throw new Refusal(say.commandRefused({ command: name }));
  const flag = given.find((each) => !harmless.includes(each) && !allowed.flags.includes(each));
  if (flag) throw new Refusal(say.flagRefused({ flag: dashed(flag) }));
  if (allowed.file && input.some((word) => word !== "-")) throw new Refusal(say.fileRefused());
  if (given.includes("rule") && invocation.flags.rule !== ("-" as unknown)) {
    throw new Refusal(say.fileRefused());
  }
  return invocation;
}
