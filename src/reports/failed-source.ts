// A failure's stack as the call log shows it, and the source at the line that failed.
import { existsSync, realpathSync, statSync } from "node:fs";
import { join, relative, sep } from "node:path";
import { Refusal } from "../model/message.ts";
import * as say from "../model/messages/calling.ts";
import { isInPackage, placesIn } from "../model/stack.ts";
import { requireAuthority } from "../records/authority.ts";
import { programKind } from "../records/kinds/program.ts";
import type { Environment } from "../store/environment.ts";
import type { LogEntry } from "../store/tables/call-log.ts";
import { libraries, libraryFolder } from "../store/tables/libraries.ts";
import { readUserText } from "../store/user-file.ts";
import type { Launch } from "../launcher/launcher.ts";
import { browseText } from "./member-views.ts";
import { hanging, type ReportLine } from "./report-lines.ts";

export function stackLines({ folder }: Environment, stack: string, width: number): ReportLine[] {
  if (stack === "") return [];
  const lines = stack.replaceAll(realpathSync(folder) + sep, "").split("\n");
  return [{ heading: "Stack" }, ...lines.flatMap((line) => hanging("  ", line, width)), ""];
}

/** Hosts write the log, so a frame is followed only into a library or a plug-in. */
export async function browseFailure(
  launch: Launch,
  { stack, at, outcome }: LogEntry,
): Promise<void> {
  const { operator } = launch;
  requireAuthority(operator, "inquire", programKind);
  const { environment, store } = operator;
  const roots = [
    ...libraries.select(store).map((library) => libraryFolder(environment, library)),
    join(environment.folder, "plugins"),
  ].flatMap((root) => (existsSync(root) ? realpathSync(root) : []));
  for (const { file, line } of placesIn(stack)) {
    const real = existsSync(file) ? realpathSync(file) : "";
    const root = roots.find((each) => real.startsWith(each + sep));
    if (!root || isInPackage(relative(root, real))) continue;
    const changed = statSync(real).mtimeMs > Date.parse(at) ? ", changed since the call" : "";
    const heading = `${relative(join(root, ".."), real)}  line ${line}${changed}`;
    return browseText(launch, heading, readUserText(real).text, line);
  }
  throw new Refusal(outcome === "failed" ? say.noFailedSource() : say.didNotFail());
}
