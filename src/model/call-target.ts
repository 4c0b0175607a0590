/** The two halves of `LIBRARY.entry` or `Object.Method`. */
export function splitTarget(target: string): [owner: string, entry: string] {
  const dot = target.lastIndexOf(".");
  return [target.slice(0, Math.max(dot, 0)), target.slice(dot + 1)];
}
