// An HTTP program's address, in which ${NAME} stands for a variable of the host's environment.

export const variablePattern = /\$\{(\w+)\}/g;

/** Undefined unless it is an http or https address. */
export function parseAddress(text: string): URL | undefined {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  return url && /^https?:$/.test(url.protocol) ? url : undefined;
}

/** Each value is escaped for the part that it stands in, so that it cannot end that part. */
export function fillAddress(written: string, valueOf: (name: string) => string): string {
  return written.replace(variablePattern, (_, name: string, at: number) => {
    const value = valueOf(name);
    if (/[/?]/.test(written.slice(0, at).replace("://", ""))) {
      return value.replace(/%(?![0-9a-f]{2})|[?#&+\\ ]/gi, encodeURIComponent);
    }
    return at > 0 && /^[^/?]*@/.test(written.slice(at)) ? encodeURIComponent(value) : value;
  });
}

/** Whether it can be an address once it is filled in, and holds no password of its own. */
export function isAddress(written: string): boolean {
  const sample = written
    .replace(/^\$\{\w+\}(?=:\/\/)/, "http")
    .replace(/^\$\{\w+\}/, "http://host")
    .replace(/^(\w+:\/\/)(?:[^/?@:]*:)?\$\{\w+\}:?@/, "$1")
    .replace(variablePattern, "1");
  const url = parseAddress(sample);
  return url !== undefined && !url.username && !url.password;
}

/** The host as it is written, which a message can name without giving a variable's value away. */
export function writtenHost(written: string): string {
  return /^(?:[^/]*\/\/)?(?:[^/?#]*@)?([^/?#]*)/.exec(written)?.[1] ?? written;
}
