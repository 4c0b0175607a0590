import type { MessageEntry } from "../message.ts";
import * as applications from "./applications.ts";
import * as backup from "./backup.ts";
import * as calling from "./calling.ts";
import * as check from "./check.ts";
import * as commands from "./commands.ts";
import * as compile from "./compile.ts";
import * as conditions from "./conditions.ts";
import * as conversion from "./conversion.ts";
import * as environment from "./environment.ts";
import * as extending from "./extending.ts";
import * as files from "./files.ts";
import * as fleet from "./fleet.ts";
import * as folders from "./folders.ts";
import * as guards from "./guards.ts";
import * as hosts from "./hosts.ts";
import * as launcher from "./launcher.ts";
import * as links from "./links.ts";
import * as logic from "./logic.ts";
import * as maintenance from "./maintenance.ts";
import * as menus from "./menus.ts";
import * as operations from "./operations.ts";
import * as people from "./people.ts";
import * as plugins from "./plugins.ts";
import * as reading from "./reading.ts";
import * as records from "./records.ts";
import * as recovery from "./recovery.ts";
import * as rpg from "./rpg.ts";
import * as rules from "./rules.ts";
import * as runtime from "./runtime.ts";
import * as screens from "./screens.ts";
import * as setup from "./setup.ts";
import * as ssh from "./ssh.ts";
import * as submitted from "./submitted.ts";
import * as survival from "./survival.ts";
import * as tapes from "./tapes.ts";
import * as transfer from "./transfer.ts";
import * as workbench from "./workbench.ts";

const areas: Record<string, MessageEntry>[] = [
  commands,
  environment,
  ssh,
  backup,
  records,
  workbench,
  people,
  setup,
  screens,
  maintenance,
  operations,
  launcher,
  conversion,
  conditions,
  compile,
  rpg,
  runtime,
  check,
  tapes,
  transfer,
  menus,
  links,
  plugins,
  files,
  recovery,
  guards,
  applications,
  rules,
  logic,
  survival,
  calling,
  reading,
  hosts,
  fleet,
  submitted,
  folders,
  extending,
];

/** Every message, in number order. */
export const catalogue: readonly MessageEntry[] = areas
  .flatMap((area) => Object.values(area))
  .sort((a, b) => a.number - b.number);

export function findMessage(number: number): MessageEntry | undefined {
  return catalogue.find((entry) => entry.number === number);
}
