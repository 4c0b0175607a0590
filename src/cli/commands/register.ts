import { registerMembers } from "../../compile/register.ts";
import { garbled } from "../../model/garbled.ts";
import { Refusal, show } from "../../model/message.ts";
import * as say from "../../model/messages/rpg.ts";
import { programKinds } from "../../model/program-kinds.ts";
import { alignColumns } from "../columns.ts";
import { defineCommand, jsonFlag, UsageError } from "../command.ts";
import { print, printJson, tell } from "../output.ts";
import { showProgress } from "../progress.ts";

export default defineCommand({
  flags: {
    path: { value: "DIR", help: "Create the library, or point it, at this folder" },
    description: { value: "TEXT", help: "Of the members named, or else of the library" },
    kind: { value: "KIND", help: `Of the members named: ${Object.keys(programKinds).join(", ")}` },
    target: { value: "TARGET", help: "The command, address or entry point that is called" },
    json: jsonFlag,
  },
  details:
    "With no member named, it enters every TypeScript and RPG program under the library's folder, and says what it skipped. RPG is read, never run: --kind and --target give an RPG program's place to a command or an endpoint. A second run changes nothing.",
  async run([library = "", ...members], { json, ...given }, context) {
    const flag = (["kind", "target"] as const).find((name) => given[name] !== undefined);
    if (flag && members.length === 0) throw new UsageError(say.needsMember({ flag }));
    const lost =
      garbled("--description", given.description ?? "") ?? garbled("--target", given.target ?? "");
    if (lost) throw new Refusal(lost);
    const progress = showProgress("Reading");
    const registered = await registerMembers(
      context.operator,
      { ...given, library, members },
      { onProgress: progress.update },
    ).finally(progress.clear);
    if (json) return printJson(registered);
    const rows = registered.members.map(({ member, result, kind, file, message }) => [
      member.slice(0, 20),
      result,
      kind,
      result === "skipped" ? show(message) : file,
    ]);
    print(...alignColumns(rows));
    tell(registered.message);
  },
});
