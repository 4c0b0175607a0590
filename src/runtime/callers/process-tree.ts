import { readFileSync, readdirSync } from "node:fs";

/** Kills the process group that `pid` leads. */
export function killGroup(pid: number): void {
  kill(-pid);
}

/**
 * Kills a running process's group, and its descendants that have left the group, as the commands
 * of a nested p98x have. Those can be found only where there is a /proc.
 */
export function killTree(pid: number): void {
  const children = childrenByParent();
  const tree = new Set([pid]);
  for (const parent of tree) for (const child of children.get(parent) ?? []) tree.add(child);
  for (const each of tree) {
    killGroup(each);
    kill(each);
  }
}

function childrenByParent(): Map<number, number[]> {
  const children = new Map<number, number[]>();
  for (const name of unlessGone(() => readdirSync("/proc")) ?? []) {
    const status =
      /^\d+$/.test(name) && unlessGone(() => readFileSync(`/proc/${name}/stat`, "latin1"));
    // The state and the parent follow the command's name, which may itself hold a bracket.
    const parent = status && Number(status.slice(status.lastIndexOf(")")).split(" ")[2]);
    if (parent) children.set(parent, [...(children.get(parent) ?? []), Number(name)]);
  }
  return children;
}

function kill(pid: number): void {
  unlessGone(() => process.kill(pid, "SIGKILL"));
}

function unlessGone<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}
