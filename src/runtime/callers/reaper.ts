// A signal can end a host before any code of ours runs, and a library may not take its host's
// signals. So a shell is told which process groups are ours, and ends them when its input closes.
import { spawn, type ChildProcess } from "node:child_process";
import type { Socket } from "node:net";

const script = `
  groups=' '
  while read -r change group; do
    if [ "$change" = add ]; then groups="$groups$group "
    else groups="\${groups%% "$group" *} \${groups#* "$group" }"; fi
  done
  for group in $groups; do kill -KILL "-$group"; done`;

/** It is kept this long after the last group, for a host that calls one command after another. */
const idleMilliseconds = 1000;

const groups = new Set<number>();
let reaper: ChildProcess | undefined;
let idle: NodeJS.Timeout | undefined;

/** Has the group that `pid` leads killed if this process ends before `spare` is called. */
export function reapAtEnd(pid: number): void {
  clearTimeout(idle);
  groups.add(pid);
  const untold = reaper ? [pid] : groups;
  reaper ??= start();
  for (const group of untold) reaper?.stdin?.write(`add ${group}\n`);
}

export function spare(pid: number): void {
  if (!groups.delete(pid)) return;
  reaper?.stdin?.write(`remove ${pid}\n`);
  if (groups.size === 0) idle = setTimeout(dismiss, idleMilliseconds).unref();
}

function dismiss(): void {
  reaper?.stdin?.end();
  reaper = undefined;
}

/** Where no shell can be started, the groups are still ended when the host exits in order. */
function start(): ChildProcess | undefined {
  try {
    const child = spawn("/bin/sh", ["-c", script, "p98x-reaper"], {
      cwd: "/",
      detached: true,
      stdio: ["pipe", "ignore", "ignore"],
    });
    const gone = () => reaper === child && (reaper = undefined);
    child.on("error", gone).on("exit", gone).unref();
    (child.stdin as Socket | undefined)?.on("error", gone).unref();
    return child;
  } catch {
    return undefined;
  }
}
