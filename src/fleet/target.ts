import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { Refusal } from "../model/message.ts";
import * as say from "../model/messages/fleet.ts";

export interface FileTarget {
  readonly kind: "file";
  readonly shown: string;
}

export interface DatabaseTarget {
  readonly kind: "postgres";
  /** The address without its password and settings. Only this may be shown or stored. */
  readonly shown: string;
  /** One for each server that the address names, to be tried in turn. */
  readonly urls: readonly string[];
  /** Takes the password out of what a server or the client has said. */
  readonly hide: (text: string) => string;
}

/** Where snapshots are published. */
export type Target = FileTarget | DatabaseTarget;

const address = /^postgres(?:ql)?:\/\/(?:([^/?#]*)@)?([^/?#@]*)(\/[^?#@]*)?(?:\?([^#]*))?$/i;
const server = /^(\[[\da-f:.]+\]|[\w.%-]*)(:\d{1,5})?$/i;

/** No refusal quotes the text, which may hold a password. */
export function readTarget(given: string | URL): Target {
  const text = given instanceof URL ? given.href : given;
  if (typeof text !== "string" || text.trim() === "") throw new Refusal(say.targetMissing());
  if (text.startsWith("file:///")) return { kind: "file", shown: fileURLToPath(text) };
  if (!/:\/\/|^postgres(ql)?:|\b(password|dbname)\s*=/i.test(text)) {
    return { kind: "file", shown: resolve(text) };
  }
  const match = address.exec(text.trim());
  const [, account = "", servers = "", database = "/", query] = match ?? [];
  const settings = new URLSearchParams(query);
  const wellFormed =
    servers.split(",").every((each) => server.test(each)) &&
    [...settings.keys()].every((name) => /^\w+$/.test(name));
  if (!match || !wellFormed) throw new Refusal(say.targetWrong());
  const [user = "", ...password] = account.split(":");
  const secrets = [password.join(":"), settings.get("password") ?? ""].filter(Boolean);
  const decoded = secrets.map((each) => new URLSearchParams(`=${each}`).get("") ?? each);
  const urls = servers
    .split(",")
    .flatMap((each) =>
      variantsOf(settings).map(
        (variant) => `postgres://${account && `${account}@`}${each}${database}?${variant}`,
      ),
    );
  return {
    kind: "postgres",
    shown: `postgres://${user && `${user}@`}${servers}${database}`,
    urls,
    hide: (said) =>
      [...secrets, ...decoded].reduce((rest, each) => rest.replaceAll(each, "***"), said),
  };
}

/** sslmode means what it does to psql, for which `prefer` is one try with TLS and one without. */
function variantsOf(given: URLSearchParams): string[] {
  const mode = given.get("sslmode") ?? "";
  if (!/^(allow|prefer|require|verify-ca)$/.test(mode)) return [given.toString()];
  return (/^(allow|prefer)$/.test(mode) ? ["prefer", "disable"] : [mode]).map((sslmode) => {
    const settings = new URLSearchParams(given);
    settings.set("sslmode", sslmode);
    settings.set("uselibpqcompat", "true");
    return settings.toString();
  });
}
