/** The two halves of `LIBRARY.entry` or `Object.Method`. */
export function splitTarget(target: string): [owner: string, entry: string] {
  const dot = target.lastIndexOf(".");
  return dot < 0 ? [target, ""] : [target.slice(0, dot), target.slice(dot + 1)];
}
