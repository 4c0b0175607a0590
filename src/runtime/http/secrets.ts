import { fillAddress, parseAddress, variablePattern } from "../../model/address.ts";
import { parseHeaders } from "../../model/headers.ts";
import { Refusal } from "../../model/message.ts";
import { addressUnusable } from "../../model/messages/calling.ts";
import { secretMissing } from "../../model/messages/runtime.ts";

/** Reads each `${NAME}` of one call from the environment, so that a secret is never kept. */
export class Secrets {
  readonly #read: string[] = [];

  address(written: string): URL {
    const url = parseAddress(fillAddress(written, this.#valueOf));
    if (!url) throw new Refusal(addressUnusable({ address: written }));
    return url;
  }

  headers(written: string): Record<string, string> {
    return Object.fromEntries(
      (parseHeaders(written) ?? []).map(([header, value]) => [
        header.toLowerCase(),
        this.fill(value),
      ]),
    );
  }

  fill(written: string): string {
    return written.replace(variablePattern, (_, name: string) => this.#valueOf(name));
  }

  /** A service may quote the request, and what it says can reach the call log. */
  readonly hide = (text: string): string =>
    this.#read
      .flatMap(quotedForms)
      .sort((a, b) => b.length - a.length)
      .reduce((rest, secret) => rest.replaceAll(secret, "***"), text);

  readonly #valueOf = (name: string): string => {
    const value = process.env[name] ?? "";
    if (!/^[ -~]+$/.test(value)) throw new Refusal(secretMissing({ name }));
    this.#read.push(value);
    return value;
  };
}

/** Of a whole address, a service sees only the parts. */
function quotedForms(secret: string): string[] {
  const url = parseAddress(secret);
  const parts = url ? [url.pathname, url.search, url.password] : [];
  const escaped = [fillAddress("/${VALUE}", () => secret).slice(1), encodeURIComponent(secret)];
  return [secret, ...escaped, ...parts.filter((part) => part.length > 1)];
}
