import { spawn, type ChildProcessWithoutNullStreams } from "node:child_process";
import { resolve } from "node:path";
import { splitArguments } from "../../model/command-line.ts";
import { Refusal } from "../../model/message.ts";
import * as say from "../../model/messages/runtime.ts";
import { noDescriptors } from "../../model/messages/survival.ts";
import { asFrames } from "../../model/stack.ts";
import { codeOf } from "../../store/faults.ts";
import type { Place } from "../../store/place.ts";
import type { Program } from "../../store/tables/programs.ts";
import { shorten } from "../slot.ts";
import { causedBy } from "../stacks.ts";
import { killGroup, killTree } from "./process-tree.ts";
import { reapAtEnd, spare } from "./reaper.ts";
import { obstacleTo, type Command } from "./startable.ts";

/** A program's target as an argument list. Its variables let it run p98x in this environment. */
export function commandOf({ target, directory }: Program, place: Place, chain: readonly string[]) {
  const [command = "", ...words] = splitArguments(target) ?? [];
  const own = place.absent ? {} : { P98X_HOME: place.home, P98X_ENV: place.name };
  const env = { ...process.env, ...own, P98X_CHAIN: chain.join(" ") };
  return { command, words, cwd: resolve(place.absent ? place.home : place.folder, directory), env };
}

export function startFailure(started: Command, thrown: unknown): Refusal {
  const code = codeOf(thrown);
  if (/^E[MN]FILE$/.test(code)) return new Refusal(noDescriptors(started));
  const aboutFiles = /^E(NOENT|ACCES|NOTDIR|NOEXEC|LOOP)$/.test(code);
  const reason = (aboutFiles && obstacleTo(started)?.text) || `${code}.`;
  return new Refusal(say.cannotStart({ command: started.command, reason }));
}

/** Node throws some faults of a start at once, and reports the rest as an event. */
export function starting<T>(started: Command, start: () => T): T {
  try {
    return start();
  } catch (thrown) {
    throw startFailure(started, thrown);
  }
}

/** A fault of its files explains an end better than what a confused shell printed. */
export function endFailure(
  started: Command,
  code: number | null,
  signal: string | null,
  said = "",
): Refusal {
  const how = signal ? `signal ${signal}` : `exit code ${code}`;
  const detail = [code && obstacleTo(started)?.text, said].filter(Boolean).join(" ");
  const { command } = started;
  return new Refusal(say.processEnded({ command, how, detail: detail && ` ${detail}` }));
}

const running = new Set<Piped>();
process.on("exit", () => running.forEach((piped) => piped.kill()));

/** How long the pipes may stay open after their process has ended, in milliseconds. */
const pipeGrace = 500;

/** A process with pipes. It leads a process group, so that all that it starts can be ended with it. */
export class Piped {
  readonly child: ChildProcessWithoutNullStreams;
  readonly #started: Command;
  /** Settles when the process has ended and its output has been read: with the fault, if any. */
  readonly ended: Promise<Refusal | undefined>;
  #errors = "";

  constructor(program: Program, place: Place, chain: readonly string[]) {
    const { command, words, cwd, env } = commandOf(program, place, chain);
    const child = starting({ command, words, cwd }, () =>
      spawn(command, words, { cwd, env, detached: true }),
    );
    [this.child, this.#started] = [child, { command, words, cwd }];
    // Out of descriptors, Node gives a child that has no pipes, and says why only later.
    if (!child.stdin) {
      child.on("error", () => {});
      throw new Refusal(noDescriptors({ command }));
    }
    running.add(this);
    if (child.pid) reapAtEnd(child.pid);
    // A process that ends without reading is judged by its exit code and its reply.
    child.stdin.on("error", () => {});
    child.stderr.setEncoding("utf8").on("data", (text: string) => {
      this.#errors = (this.#errors + text).slice(-2000);
    });
    let timer: NodeJS.Timeout | undefined;
    this.ended = new Promise<Refusal | undefined>((settle) => {
      const fault = () => (child.exitCode === 0 ? undefined : this.failure());
      child.on("error", (thrown) => settle(startFailure(this.#started, thrown)));
      child.on("close", () => settle(fault()));
      child.on("exit", () => {
        const held = () => settle(fault() ?? new Refusal(say.pipeHeld({ command })));
        // A busy host's timer can be due before it has read what is already in the pipe.
        timer = setTimeout(() => (timer = setTimeout(held, 50)), pipeGrace);
      });
    }).finally(() => {
      clearTimeout(timer);
      this.kill();
    });
  }

  /** How the process ended, with the last line that it wrote to stderr. */
  failure(): Refusal {
    const lines = this.#errors.split("\n").filter((line) => line.trim());
    // Node ends its report of a crash with a stack and its own version.
    const last = lines.findLast((line) => /^\w*Error\b/.test(line)) ?? lines.at(-1) ?? "";
    const { exitCode, signalCode } = this.child;
    const failure = endFailure(this.#started, exitCode, signalCode, shorten(last.trim(), 300));
    return causedBy(Object.assign(new Error(), { stack: asFrames(this.#errors) }), failure);
  }

  kill(): void {
    const { pid, stdin, stdout, stderr } = this.child;
    if (!running.delete(this)) return;
    for (const pipe of [stdin, stdout, stderr]) pipe.destroy();
    if (pid === undefined) return;
    if (this.alive) killTree(pid);
    else killGroup(pid);
    spare(pid);
  }

  get alive(): boolean {
    return this.child.exitCode === null && this.child.signalCode === null;
  }
}
