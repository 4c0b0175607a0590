import type { KeyObject } from "node:crypto";
import { statSync } from "node:fs";
import { dirname } from "node:path";
import { Refusal, type Message } from "../model/message.ts";
import * as say from "../model/messages/fleet.ts";
import { isOwnDatabase } from "../store/backup/write.ts";
import { isDatabase } from "../store/database-files.ts";
import { guardFile } from "../store/faults.ts";
import type { Place } from "../store/place.ts";
import { DatabaseOutlet } from "./postgres/outlet.ts";
import { Publisher } from "./publisher.ts";
import { isInside } from "./signing-key.ts";
import { FileOutlet } from "./snapshot-file.ts";
import type { Target } from "./target.ts";
import { watch } from "./watch.ts";

export interface PublishOptions {
  readonly key: KeyObject;
  readonly tell: (message: Message) => void;
  /** Take the place of a snapshot that is newer, or has another key or environment. */
  readonly replace?: boolean;
  /** Go on publishing and collecting until this is aborted. */
  readonly until?: AbortSignal;
}

/** Gives the last revision that was published, if any was. */
export async function publish(place: Place, target: Target, options: PublishOptions) {
  const { key, tell, replace, until } = options;
  const outlet =
    target.kind === "file"
      ? new FileOutlet(target.shown)
      : new DatabaseOutlet(target, place.folder);
  const publisher = new Publisher(place, key, outlet, tell, replace);
  try {
    if (until) await watch(publisher, until);
    else await publishOnce(publisher);
    return publisher.published?.head.revision;
  } finally {
    await publisher.close();
  }
}

async function publishOnce(publisher: Publisher): Promise<void> {
  await publisher.publish();
  // A file has no lock, so this may have written over a later change that another publisher put there.
  if (publisher.composer.current() !== publisher.published) await publisher.publish();
  const collectedAt = new Date().toISOString();
  while (await publisher.outlet.collect?.((work) => publisher.write(work, 30_000)));
  publisher.note({ watching: "N", fault: "", collectedAt }, 30_000);
}

/** Publishing replaces the file, so it must be none whose loss would hurt. */
export function requireReplaceable(place: Place, target: string, keyFile: string): void {
  const what = guardFile(target, () => {
    if (!statSync(dirname(target), { throwIfNoEntry: false }))
      return "in a folder that does not exist";
    const status = statSync(target, { throwIfNoEntry: false });
    if (!status) return undefined;
    if (!status.isFile()) return "not a plain file";
    if (status.ino === statSync(keyFile, { throwIfNoEntry: false })?.ino) return "the private key";
    const own = isInside(target, place.folder) && /\/p98x\.db[^/]*$/.test(target);
    return own || isOwnDatabase(place, target) || isDatabase(target) ? "a database" : undefined;
  });
  if (what) throw new Refusal(say.targetInUse({ target, what }));
}
