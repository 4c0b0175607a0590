// Programs that have no screen of ours: they are called, or are lent the terminal.
import { spawn } from "node:child_process";
import { resolve } from "node:path";
import type { Values } from "../model/declaration.ts";
import { Refusal, type Message } from "../model/message.ts";
import * as say from "../model/messages/launcher.ts";
import { tooManyValues } from "../model/messages/runtime.ts";
import { endFailure, startFailure, starting } from "../runtime/callers/process.ts";
import type { Session } from "../runtime/session.ts";
import { findSlot } from "../runtime/slot.ts";
import type { Program } from "../store/tables/programs.ts";
import type { Handle } from "./handle.ts";
import type { Launcher, LaunchOptions } from "./launcher.ts";

export interface Process {
  readonly file: string;
  readonly arguments: readonly string[];
  /** From the environment's folder, which is the default. */
  readonly directory?: string;
}

/** The values in order, and then whatever in the key or the attributes is named for a parameter. */
export function parametersOf(
  session: Session,
  program: string,
  { values = [], key, attributes }: LaunchOptions,
): Values {
  const { parameters, fault } = session.runtime.setup.callee(program);
  if (fault) throw new Refusal(fault);
  const names = [...parameters.keys()];
  if (values.length > names.length) {
    throw new Refusal(tooManyValues({ program, count: names.length, given: values.length }));
  }
  const named = Object.entries({ ...key, ...attributes });
  return Object.fromEntries([
    ...values.map((value, index) => [names[index] ?? "", value] as const),
    ...named.filter(([name]) => findSlot(parameters, name)),
  ]);
}

/** Calls a program, and gives what there is to report. */
export async function callProgram(
  { operator, host }: Launcher,
  { program, kind, onlyReads }: Program,
  parameters: Values,
  handle: Handle,
): Promise<Message> {
  if (operator.readOnly && onlyReads === "N") throw new Refusal(say.mayChange({ program }));
  const called = await (await host.session()).call(program, parameters);
  handle.read = () => called.parameters;
  const results = kind === "EXTERNAL" ? [] : Object.entries(called.parameters);
  const outcome =
    called.message ||
    results
      .map(([name, value]) => `${name}=${called.unknown?.includes(name) ? "?" : value}`)
      .join(" ");
  const message = say.ended({ program, outcome });
  return { ...message, text: message.text.trimEnd() };
}

export async function runProcess(
  launcher: Launcher,
  wanted: Process,
  lend = (work: () => Promise<void>) => launcher.lend(work),
): Promise<void> {
  const { operator } = launcher;
  const { file, directory = "" } = wanted;
  if (operator.remote) throw new Refusal(say.processOverSsh({ file }));
  if (operator.readOnly) throw new Refusal(say.mayChange({ program: file }));
  const { home, name, folder } = operator.environment;
  const cwd = resolve(folder, directory);
  const env = { ...process.env, P98X_HOME: home, P98X_ENV: name };
  const started = { command: file, words: wanted.arguments, cwd };
  await lend(
    () =>
      new Promise<void>((done, fail) => {
        starting(started, () => spawn(file, wanted.arguments, { cwd, env, stdio: "inherit" }))
          .on("error", (thrown) => fail(startFailure(started, thrown)))
          .on("exit", (code, signal) =>
            code === 0 ? done() : fail(endFailure(started, code, signal)),
          );
      }),
  );
}
