import { spawn } from "node:child_process";
import type { Socket } from "node:net";
import { leavingSequence } from "../../terminal/tty.ts";

/** A line on its input says that the session ended in order. Without one, it clears the screen up. */
const script = `
  session=$1 parent=$2 leaving=$3
  connected() { if [ -n "$leaving" ]; then [ -t 1 ]; else kill -0 "$parent"; fi; }
  stop() { kill -HUP "$session"; sleep 0.5; kill -ALRM "$session"; sleep 3.5; kill -KILL "$session"; }
  (while connected; do sleep 1; done; stop) &
  read -r ended || printf %s "$leaving"
  kill 0`;

/**
 * A session that is stuck in a loop cannot see that its terminal or its sshd has gone, so a shell
 * watches for that and ends it. It is far smaller than a thread. SIGALRM ends one that has not
 * taken the hang-up in half a second, and SIGKILL one whose end events are stuck.
 */
export function watchConnection(remote: boolean): void {
  const leaving = leavingSequence();
  if (!leaving && !remote) return;
  const values = ["p98x-watchdog", String(process.pid), String(process.ppid), leaving];
  const watchdog = spawn("/bin/sh", ["-c", script, ...values], {
    cwd: "/",
    detached: true,
    stdio: ["pipe", leaving ? "inherit" : "ignore", "ignore"],
  });
  // Where there is no shell, the session goes unwatched.
  watchdog.on("error", () => {}).unref();
  (watchdog.stdin as Socket | undefined)?.on("error", () => {}).unref();
  process.on("exit", () => watchdog.stdin?.write("\n"));
}
