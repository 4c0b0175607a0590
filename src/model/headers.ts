/** Reads `Name: value; Other: value`. Undefined when a part is no header. */
export function parseHeaders(text: string): [name: string, value: string][] | undefined {
  const headers: [string, string][] = [];
  // A semicolon that no header name follows belongs to the value, as in `text/plain; charset=utf-8`.
  for (const part of text.split(/;\s*(?=[\w-]+:|$)/).filter(Boolean)) {
    const [, name, value] = /^([\w-]+):\s*(\S.*)$/.exec(part.trim()) ?? [];
    if (name === undefined || value === undefined) return undefined;
    headers.push([name, value]);
  }
  return headers;
}
