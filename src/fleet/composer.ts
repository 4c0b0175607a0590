import type { KeyObject } from "node:crypto";
import { withoutSourceText } from "../model/object-format.ts";
import { LocalOrigin } from "../runtime/local-origin.ts";
import { readObject } from "../store/object-files.ts";
import { allParts } from "../store/parts/all-parts.ts";
import type { Part, Source, Touched } from "../store/parts/part.ts";
import { calleePart, type CalleeData } from "../store/parts/programs.ts";
import type { Place } from "../store/place.ts";
import type { Store } from "../store/store.ts";
import { readRevision } from "../store/tables/revision.ts";
import { keyOfPart, partOfKey, seal, type Snapshot } from "./snapshot.ts";
import { entriesOf, entryOf, withChanges, type Change, type Tree } from "./tree.ts";

/** Whether a following host could ever run the program's object. */
const isLoaded = ({ program, declared }: CalleeData) =>
  program.kind === "MODULE" || Boolean(declared?.procedures.length);

/** The parts as they are published: a called member carries its code, but not its source. */
export function publishedSource(source: Source, folder: string): Source {
  return {
    get<Data>(part: Part<Data>, name?: string) {
      const data = source.get(part, name);
      if (part.kind !== calleePart.kind || !data) return data;
      const callee = data as Data & CalleeData;
      const code = callee.object && isLoaded(callee) && readObject(folder, callee.object);
      const program = { ...callee.program, description: "" };
      return { ...callee, program, code: code ? withoutSourceText(code) : undefined };
    },
  };
}

/** Keeps a signed snapshot of an environment current. A change costs only the parts that it touches. */
export class Composer {
  readonly origin: LocalOrigin;
  #snapshot: Snapshot | undefined;

  constructor(
    private readonly place: Place,
    private readonly key: KeyObject,
  ) {
    this.origin = new LocalOrigin(place);
  }

  /** It is the same object until the set-up changes. */
  current(): Snapshot {
    for (;;) {
      this.origin.check();
      const { store } = this.origin;
      const { snapshot, complete } = this.origin.read((source, touched) =>
        this.#compose(store, publishedSource(source, this.place.folder), touched),
      );
      this.#snapshot = snapshot;
      // A compile that ended meanwhile may have removed an object. Its own change brings the new one.
      if (complete || readRevision(store) === snapshot.head.revision) return snapshot;
    }
  }

  #compose(store: Store, source: Source, since: readonly Touched[]) {
    const [earlier, revision] = [this.#snapshot, readRevision(store)];
    if (earlier?.head.revision === revision && since.length === 0) {
      return { snapshot: earlier, complete: true };
    }
    let complete = true;
    const touched: readonly Touched[] = earlier ? since : allParts.map(({ kind }) => ({ kind }));
    const changes = allParts.flatMap((part) =>
      namesTouched(part, touched, store, earlier?.tree).map((name): Change => {
        const [key, data] = [keyOfPart(part.kind, name), source.get(part, name)];
        if (part === calleePart && data && lacksCode(data as CalleeData)) complete = false;
        return [key, data === undefined ? undefined : entryOf(key, data)];
      }),
    );
    const tree = withChanges(earlier?.tree, changes) as Tree;
    return { snapshot: seal(this.place.name, revision, tree, this.key), complete };
  }
}

const lacksCode = (callee: CalleeData) => callee.object !== "" && isLoaded(callee) && !callee.code;

function namesTouched(
  part: Part,
  touched: readonly Touched[],
  store: Store,
  tree?: Tree,
): string[] {
  const names = touched.filter(({ kind }) => kind === part.kind).map(({ name }) => name);
  if (names.every((name) => name !== undefined)) return names;
  const had = entriesOf(tree).map(({ key }) => partOfKey(key));
  const ofKind = had.filter(({ kind }) => kind === part.kind).map(({ name }) => name);
  return [...new Set([...ofKind, ...part.names(store)])];
}
