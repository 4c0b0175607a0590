// A member in the administrator's own editor, compiled on return.
import { existsSync } from "node:fs";
import { basename } from "node:path";
import { compileProgram } from "../compile/compile.ts";
import { memberFile } from "../compile/member-source.ts";
import { splitArguments } from "../model/command-line.ts";
import { Refusal, type Message } from "../model/message.ts";
import * as say from "../model/messages/extending.ts";
import { isInPackage } from "../model/stack.ts";
import { denial } from "../records/authority.ts";
import type { Operator } from "../records/operator.ts";
import { compiles, listingOf } from "../store/tables/compiles.ts";
import type { Program } from "../store/tables/programs.ts";
import type { Action } from "../ui/action.ts";
import type { Panel } from "../ui/panel.ts";
import type { Launch } from "../launcher/launcher.ts";
import { runProcess } from "../launcher/plain.ts";
import { offerFor } from "../launcher/steps/offers.ts";
import { browseListing } from "./member-views.ts";

/** An editor can start a shell, so it is for an administrator who has one already. */
export function editingDenial(operator: Operator): Message | undefined {
  if (operator.remote) return say.editorOverSsh();
  return denial(operator, "change", { program: "*ALL", administrator: true });
}

/** How an editor is told a line. `+LINE` is what all but a few understand. */
export function editorArguments(editor: string, file: string, line?: number): string[] {
  const name = basename(editor);
  if (line === undefined) return [file];
  if (/^(code|codium|cursor)\b/.test(name)) return ["--goto", `${file}:${line}`];
  return /^(subl|zed|hx)$/.test(name) ? [`${file}:${line}`] : [`+${line}`, file];
}

/** Compiles a program. Its listing is shown if it has one, with a key that edits and compiles again. */
export async function compileAndShow(launch: Launch, program: Program): Promise<Message> {
  const { message, listing } = await compileProgram(launch.operator, program.program);
  return (listing.length > 0 && (await showListing(launch, program))) || message;
}

/** Gives the outcome of the next compile, if the operator goes on to mend the fault. */
export async function showListing(launch: Launch, program: Program): Promise<Message | undefined> {
  let mended = false;
  const leave = (listing: Panel) => {
    mended = true;
    listing.close();
  };
  const [fault] = errorsOf(launch.operator, program);
  const edit = (listing: Panel): Action => ({
    ...{ key: "F6", label: "Edit the source at the first error", short: "Edit", changes: true },
    unavailable: editingDenial(launch.operator),
    async run() {
      await runEditor(launch, program);
      leave(listing);
    },
  });
  await browseListing(launch, program, (listing) =>
    [edit(listing), offerFor(launch, listing, fault, () => leave(listing)) ?? []].flat(),
  );
  return mended ? compileAndShow(launch, program) : undefined;
}

export async function editMember(launch: Launch, program: Program): Promise<Message> {
  await runEditor(launch, program);
  return compileAndShow(launch, program);
}

function errorsOf({ store }: Operator, program: Program) {
  const compile = compiles.find(store, program);
  return (compile ? listingOf(compile) : []).filter(({ severity }) => severity === "error");
}

async function runEditor({ operator, launcher, stack }: Launch, program: Program): Promise<void> {
  const denied = editingDenial(operator);
  if (denied) throw new Refusal(denied);
  const member = memberFile(operator.environment, program);
  // A tape has nobody at its terminal to leave vi.
  const fallback = stack.terminal.pause ? "vi" : "";
  const [file, ...words] =
    splitArguments(process.env.EDITOR || process.env.VISUAL || fallback) ?? [];
  if (!file) throw new Refusal(say.noEditor());
  const fault = errorsOf(operator, program).find(
    ({ file, line }) => line && existsSync(file) && (file === member || !isInPackage(file)),
  );
  const place = editorArguments(file, fault?.file ?? member, fault?.line);
  // What an editor leaves on the terminal is not worth a pause.
  await runProcess(launcher, { file, arguments: [...words, ...place] }, (work) =>
    stack.terminal.lend(work),
  );
}
