import type { KeyObject } from "node:crypto";
import { isRecord } from "../model/declaration.ts";
import { Refusal } from "../model/message.ts";
import * as say from "../model/messages/fleet.ts";
import type { Part, Source, Touched } from "../store/parts/part.ts";
import { isSignedBy, keyLineOf, readKeyLine, signText, type TrustedKeys } from "./keys.ts";
import { assemble, blobsBeyond, dataOf, findEntry, plainJson, type Tree } from "./tree.ts";

/** It moves when a host of an earlier release would misread the parts. */
const format = 1;

export interface Head {
  readonly format: number;
  readonly environment: string;
  readonly revision: number;
  /** The hash of the tree of parts. */
  readonly root: string;
  /** The public key that signed it. */
  readonly key: string;
}

/** A head as it is stored. */
export interface Sealed {
  readonly head: string;
  readonly signature: string;
}

export const isSameSeal = (a: Sealed | undefined, b: Sealed | undefined) =>
  a?.head === b?.head && a?.signature === b?.signature;

export const keyOfPart = (kind: string, name: string) => `${kind} ${name}`;

export function partOfKey(key: string): Required<Touched> {
  const blank = key.indexOf(" ");
  return { kind: key.slice(0, blank), name: key.slice(blank + 1) };
}

/** One revision of the set-up, whole and in memory. It never changes. */
export class Snapshot implements Source {
  constructor(
    readonly head: Head,
    readonly sealed: Sealed,
    readonly tree: Tree,
  ) {}

  get<Data>({ kind }: Part<Data>, name = ""): Data | undefined {
    const entry = findEntry(this.tree, keyOfPart(kind, name));
    return entry && (dataOf(entry) as Data);
  }

  touchedSince(earlier: Snapshot | undefined): Required<Touched>[] {
    const blobs = [
      ...blobsBeyond(this.tree, earlier?.tree),
      ...blobsBeyond(earlier?.tree, this.tree),
    ];
    return [...new Set(blobs.flatMap((blob) => ("key" in blob ? blob.key : [])))].map(partOfKey);
  }
}

export function seal(environment: string, revision: number, tree: Tree, key: KeyObject): Snapshot {
  const head = { format, environment, revision, root: tree.hash, key: keyLineOf(key) };
  const text = plainJson(head);
  return new Snapshot(head, { head: text, signature: signText(text, key) }, tree);
}

function parseHead(text: string): Head | undefined {
  try {
    const head: unknown = JSON.parse(text);
    const sound =
      isRecord(head) && typeof head.key === "string" && Number.isSafeInteger(head.revision);
    return sound ? (head as unknown as Head) : undefined;
  } catch {
    return undefined;
  }
}

/** The head, if the key that it names did sign it. That says nothing of whose key it is. */
export async function intactHead({ head: text, signature }: Sealed): Promise<Head | undefined> {
  const head = parseHead(text);
  const key = head && readKeyLine(head.key);
  return key && (await isSignedBy(text, signature, key)) ? head : undefined;
}

/** What a host asks of a snapshot before it uses any of it. */
export class Verifier {
  constructor(
    private readonly target: string,
    private readonly keys: TrustedKeys,
    private readonly environment?: string,
  ) {}

  /** Nothing, if the head is sound and some part is neither in `texts` nor in `current`. */
  async open(sealed: Sealed, texts: readonly string[], current?: Snapshot) {
    const head = await this.#verify(sealed, current?.head);
    const tree = assemble(head.root, texts, current?.tree);
    return tree && new Snapshot(head, sealed, tree);
  }

  refusal(reason = "a part of it is missing or has been altered"): Refusal {
    return new Refusal(say.notVerified({ target: this.target, reason }));
  }

  async #verify({ head: text, signature }: Sealed, current: Head | undefined): Promise<Head> {
    const head = parseHead(text);
    const key = head && this.keys.get(head.key);
    if (head && !key) throw this.refusal("it is not signed with this host's key");
    if (!key || !(await isSignedBy(text, signature, key)))
      throw this.refusal("its signature is wrong");
    if (head.format !== format) throw this.refusal("it is for another release of p98x");
    const environment = current?.environment ?? this.environment ?? head.environment;
    if (head.environment !== environment) {
      throw this.refusal(`it is of environment ${head.environment}, not ${environment}`);
    }
    if (current && isBehind(head, current)) {
      const { target } = this;
      throw new Refusal(
        say.snapshotOlder({ target, found: head.revision, revision: current.revision }),
      );
    }
    return head;
  }
}

/** One revision has one content, so another of the same number is no step forward. */
export function isBehind(head: Head, other: Head): boolean {
  return head.revision === other.revision
    ? head.root !== other.root
    : head.revision < other.revision;
}
