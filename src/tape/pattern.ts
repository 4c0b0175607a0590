import { RE2JS } from "re2js";

export interface Pattern {
  readonly source: string;
  test(text: string): boolean;
}

/** What JavaScript would take without complaint, and read otherwise than Go does. */
const goOnly = /(?<!\\)(?:\\\\)*\\(?:[QAza]|[pP](?!\{)|x\{)|\[:\^?[a-z]+:\]|\[\^?\].*\]/;

/**
 * A regular expression as VHS has it, which is Go's, or as JavaScript has it, with look-around and
 * back references. `^` and `$` match at each row. One that is neither throws.
 */
export function readPattern(source: string): Pattern {
  const [first, second] = goOnly.test(source) ? [asGo, asJavaScript] : [asJavaScript, asGo];
  try {
    return first(source);
  } catch (thrown) {
    try {
      return second(source);
    } catch {
      throw thrown;
    }
  }
}

function asGo(source: string): Pattern {
  const compiled = RE2JS.compile(source, RE2JS.MULTILINE);
  return { source, test: (text) => compiled.test(text) };
}

/** It too may have Go's flags in front, and name a group with a P. */
function asJavaScript(source: string): Pattern {
  const [, flags = "", body = ""] = /^(?:\(\?([ims]+)\))?(.*)$/s.exec(source) ?? [];
  const unicode = /\\p\{/i.test(body) ? "u" : "";
  return new RegExp(body.replaceAll("(?P<", "(?<"), [...new Set(`${flags}m${unicode}`)].join(""));
}
