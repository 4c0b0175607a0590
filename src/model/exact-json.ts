import { withoutExponent } from "./native.ts";

/** Parses sound JSON with each number as its plain digits, which floating point would round. */
export function parseExactly(json: string): unknown {
  const quoted = json.replace(/"[^"\\]*(?:\\.[^"\\]*)*"|(-?\d[\d.eE+-]*)/g, (token, number) =>
    number ? `"${withoutExponent(token)}"` : token,
  );
  return JSON.parse(quoted);
}
