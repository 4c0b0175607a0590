import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import * as say from "../model/messages/transfer.ts";
import { requireAdministrator } from "../records/authority.ts";
import { Edits } from "../records/edits.ts";
import { isCarriedPath, readFileRecord } from "../records/kinds/file.ts";
import { libraries, libraryFolder } from "../store/tables/libraries.ts";
import { bundleKinds, staysBehind } from "./bundle-format.ts";
import { BundlePolicy } from "./bundle-policy.ts";
import { ownFiles } from "./environment-files.ts";
import { parseKey, type Entry } from "./entry.ts";
import type { Importer } from "./importer.ts";
import { readBundle } from "./read-bundle.ts";
import { selectAll } from "./selection.ts";

/** What `--delete` covers in the bundle of one program. What it calls may serve others too. */
const ownedByProgram = ["exports", "mapping", "examples", "rule", "extension", "event-extension"];

/** Reads a bundle, and gives the work that applies it. */
export function importBundle(importer: Importer, text: string, deleting: boolean): () => void {
  const { operator, findings } = importer;
  const { store, environment } = operator;
  const { program, entries } = readBundle(text, findings);
  const wellFormed = findings.errors === 0;
  if (entries.some(({ kind }) => kind.program === "P9801" || kind.name === "compile")) {
    requireAdministrator(operator);
  }
  return () => {
    const policy = new BundlePolicy(importer);
    const own = entries.filter((entry) => !isLocal(entry) && !keptElsewhere(importer, entry));
    importer.saveAll(own, policy);
    // A record on a line that could not be read is not absent.
    for (const kind of deleting && wellFormed ? bundleKinds.toReversed() : []) {
      if (program) {
        const covered = ownedByProgram.includes(kind.name);
        importer.deleteAbsent(kind, covered ? kind.keys(store, { match: { program } }) : []);
      } else if (kind.name === "file") {
        importer.deleteAbsent(
          kind,
          ownFiles(environment).map((path) => ({ path })),
        );
      } else if (kind.name !== "role") {
        // Roles travel because menus name them. Those that only this environment has serve its users.
        importer.deleteAbsent(kind, selectAll(store).keys(kind));
      }
    }
    importer.finish();
    if (findings.errors === 0) policy.reportStranded(entries);
  };
}

function isLocal({ kind, values }: Entry): boolean {
  return kind.name === "setting" && staysBehind(kind, parseKey(kind, values) ?? {});
}

/** A library that is kept outside source/ belongs to someone else, so its files are only compared. */
export function keptElsewhere({ operator, findings, counts }: Importer, entry: Entry): boolean {
  const path = entry.kind.name === "file" ? String(entry.values.path) : "";
  if (!path.startsWith("source/") || !isCarriedPath(path)) return false;
  const [, library = "", ...inside] = path.split("/");
  const { environment, store } = operator;
  const record = libraries.find(store, { library });
  const folder = record && libraryFolder(environment, record);
  if (!folder || folder === join(environment.folder, "source", library)) return false;
  const given = new Edits(store).parse(entry.kind, entry.values);
  if (isDeepStrictEqual(given, readFileRecord(path, join(folder, ...inside)))) counts.unchanged++;
  else findings.add(entry.line, say.libraryElsewhere({ path, library, folder }));
  return true;
}
