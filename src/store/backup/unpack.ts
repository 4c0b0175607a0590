import { mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { join, posix } from "node:path";
import { sha256 } from "../../model/digest.ts";
import { Refusal } from "../../model/message.ts";
import * as say from "../../model/messages/backup.ts";
import { setMode } from "../durable.ts";
import { guardFile, isDamage } from "../faults.ts";
import { damageOf } from "../integrity.ts";
import { checkFormat, migrate } from "../migrations.ts";
import type { Store } from "../store.ts";
import { notCarried, type Item } from "./contents.ts";

type Carried = Item & { readonly sha256: string; readonly content: Buffer };

/**
 * Checks a private copy of a backup, brings it to the current format and moves its files out into
 * `folder`. Gives undefined for a plain copy of a database, which says nothing about files.
 */
export function unpack(copy: Store, folder: string): Item[] | undefined {
  const file = copy.original;
  try {
    checkFormat(copy);
    migrate(copy);
    const [reason] = damageOf(copy);
    if (reason) throw new Refusal(say.damaged({ file, reason }));
    if (!copy.get("SELECT 1 FROM sqlite_schema WHERE name = 'backup_files'")) return undefined;
    const items = copy.guard(() => extract(copy, folder));
    copy.guard(() => copy.database.exec("DROP TABLE backup_files; VACUUM"));
    return items;
  } catch (thrown) {
    if (!isDamage(thrown)) throw thrown;
    throw new Refusal(say.damaged({ file, reason: "SQLite cannot read it" }));
  }
}

function extract(copy: Store, root: string): Item[] {
  const items: Item[] = [];
  const folders = new Set(["."]);
  mkdirSync(root);
  const rows = copy.database.prepare("SELECT * FROM backup_files ORDER BY path");
  for (const carried of rows.iterate() as Iterable<Carried>) {
    const { path, type, mode, content } = carried;
    const damaged = (fault: string) =>
      new Refusal(say.damaged({ file: copy.original, reason: `${path} ${fault}` }));
    // Each item lies in a folder that was made here, so none can reach outside, by .. or by a link.
    const plain = path.split("/").every((name) => !/^\.{0,2}$|\0/.test(name));
    if (!plain || notCarried.test(path) || !folders.has(posix.dirname(path))) {
      throw damaged("is not a place in an environment");
    }
    if (sha256(content) !== carried.sha256) throw damaged("is not as it was saved");
    guardFile(copy.file, () => create(join(root, path), carried));
    if (type === "folder") folders.add(path);
    items.push({ path, type, mode });
  }
  return items;
}

function create(path: string, { type, mode, content }: Carried): void {
  if (type === "folder") mkdirSync(path);
  else if (type === "link") symlinkSync(content, path);
  else {
    writeFileSync(path, content, { flag: "wx", flush: true });
    setMode(path, mode & 0o777);
  }
}
