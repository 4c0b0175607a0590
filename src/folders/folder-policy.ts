import { fingerprint } from "../compile/parameter-lines.ts";
import { directionOf } from "../extending/proposal.ts";
import { findNamed } from "../model/mapping.ts";
import { pick, type AnyKind, type AnyRecord, type Draft, type Line } from "../records/kind.ts";
import type { Parameters } from "../records/kinds/parameters.ts";
import type { Store } from "../store/store.ts";
import { exportedItems } from "../store/tables/exported-items.ts";
import { entryParameters } from "../store/tables/parameters.ts";
import { BundlePolicy } from "../transfer/bundle-policy.ts";
import { draftOf, parseKey } from "../transfer/entry.ts";
import type { Importer } from "../transfer/importer.ts";
import { whyStranded } from "../transfer/stranding.ts";
import type { FolderEntry } from "./contents.ts";

/** As a bundle's, but what a folder does not say is taken from the record that is stored. */
export class FolderPolicy extends BundlePolicy {
  readonly #store: Store;

  /** `meet` is told of each record before it is saved. */
  constructor(
    importer: Importer,
    private readonly meet: (kind: AnyKind, key: Line, stored: AnyRecord | undefined) => void,
  ) {
    super(importer);
    this.#store = importer.operator.store;
  }

  override draft(entry: FolderEntry, stored: AnyRecord | undefined): Draft<AnyRecord> {
    const { kind, values } = entry;
    const key = parseKey(kind, values);
    if (key) this.meet(kind, key, stored);
    const draft = super.draft(entry, stored) as AnyRecord;
    const lines = (draft.lines ?? []) as Line[];
    if (kind.name === "mapping" && key) {
      return draftOf(draft, { lines: lines.map((line) => this.#directed(key, line)) });
    }
    return draftOf(draft, stored && this.#kept(entry, lines, stored));
  }

  /** Packages are looked for once the environment has been linked to the folder's. */
  protected override reportPackages(): void {}

  #kept({ kind, values, pinned }: FolderEntry, lines: Line[], stored: AnyRecord) {
    const sameText = () => plainText(lines) === plainText(stored.lines as Line[]);
    switch (kind.name) {
      case "event-extension":
        return pinned ? undefined : pick(stored, ["enabled", "trial"]);
      case "parameters": {
        const same = values.built === fingerprint((stored as Parameters).lines);
        return same ? stored : { built: values.built ?? (stored as Parameters).built };
      }
      case "condition":
        return sameText() ? { lines: stored.lines ?? [] } : undefined;
      case "rule":
        // Its names keep the meaning that they had, for as long as they can.
        return sameText() && !whyStranded(this.#store, kind, stored) ? stored : undefined;
      default:
        return undefined;
    }
  }

  #directed({ program, calls }: Line, line: Line): Line {
    if (line.valueType !== "V" || line.io) return line;
    const variables = exportedItems.where(this.#store, { program: String(program), itemType: "V" });
    const parameters = entryParameters.where(this.#store, { program: String(calls) });
    const variable = findNamed(variables, String(line.value));
    const parameter = findNamed(parameters, String(line.parameter));
    return variable ? { ...line, io: directionOf(variable, parameter) } : line;
  }
}

/** A file cannot keep the blanks around a line. */
function plainText(lines: readonly Line[]): string {
  return lines
    .map(({ operation, expression }) => `${operation} ${String(expression).trim()}`)
    .join("\n")
    .trimEnd();
}
