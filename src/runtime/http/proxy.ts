// The variables that name a proxy, read as curl reads them.
import { BlockList, isIP } from "node:net";
import { parseAddress } from "../../model/address.ts";
import { Refusal } from "../../model/message.ts";
import { proxyUnusable } from "../../model/messages/calling.ts";

const setOne = (name: string) => [name, name.toUpperCase()].find((each) => process.env[each]);

/** The proxy through which an address is reached, if any. */
export function proxyFor(url: URL): URL | undefined {
  const name = setOne(`${url.protocol.slice(0, -1)}_proxy`) ?? setOne("all_proxy");
  if (!name) return undefined;
  const exceptions = process.env[setOne("no_proxy") ?? "no_proxy"]?.match(/[^\s,]+/g) ?? [];
  if (exceptions.some((exception) => covers(exception.toLowerCase(), url))) return undefined;
  const value = process.env[name]?.trim() ?? "";
  const proxy = parseAddress(value.includes("://") ? value : `http://${value}`);
  if (!proxy) throw new Refusal(proxyUnusable({ name }));
  return proxy;
}

/** An exception is `*`, a domain with all that is under it, an address or a subnet. */
function covers(exception: string, url: URL): boolean {
  if (exception === "*") return true;
  const [, name = exception, port] = /^(\[.*\]|[^:]*):(\d+)$/.exec(exception) ?? [];
  if (port && Number(port) !== portOf(url)) return false;
  const host = unbracketed(url.hostname);
  if (!isIP(host)) return `.${host}`.endsWith(`.${name.replace(/^\*?\./, "")}`);

  const [network = "", prefix] = unbracketed(name).split("/");
  const [family, longest] = isIP(host) === 4 ? (["ipv4", 32] as const) : (["ipv6", 128] as const);
  const bits = Number(prefix ?? longest);
  if (isIP(network) !== isIP(host) || !/^\d+$/.test(`${bits}`) || bits > longest) return false;
  const subnet = new BlockList();
  subnet.addSubnet(network, bits, family);
  return subnet.check(host, family);
}

export const unbracketed = (host: string) => host.replace(/^\[|\]$/g, "");

export const portOf = (url: URL) => Number(url.port || (url.protocol === "https:" ? 443 : 80));
