// The parts of a snapshot, as a tree in which each node names those below it by hash. A change to one
// part makes a few small nodes anew, however many parts there are. The same parts give the same tree.
import { sha256 } from "../model/digest.ts";

export interface Blob {
  readonly hash: string;
  readonly text: string;
}

export interface Entry extends Blob {
  readonly key: string;
}

/** A branch has children, by a digit of the hash of each key. A leaf has entries. */
export interface Tree extends Blob {
  readonly size: number;
  readonly children: readonly (Tree | undefined)[];
  readonly entries: readonly Entry[];
}

type Written = { children?: (string | null)[]; entries?: [key: string, hash: string][] };

const mostInLeaf = 24;
const digits = Array.from({ length: 16 }, (_, digit) => digit);
const digitOf = (key: string, depth: number) => parseInt(sha256(key).charAt(depth), 16);

const hashOf = (text: string) => sha256(text, "base64");

/** JSON on one line and in ASCII, which no database encoding or file transfer can alter. */
export function plainJson(value: unknown): string {
  return JSON.stringify(value).replace(
    /[\u007f-\uffff]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/** Its text holds its key, so no two entries of a tree have one hash. */
export function entryOf(key: string, data: unknown): Entry {
  const text = plainJson([key, data]);
  return { key, text, hash: hashOf(text) };
}

export const dataOf = ({ text }: Entry) => (JSON.parse(text) as [string, unknown])[1];

export function findEntry(tree: Tree | undefined, key: string, depth = 0): Entry | undefined {
  if (!tree?.children.length) return tree?.entries.find((entry) => entry.key === key);
  return findEntry(tree.children[digitOf(key, depth)], key, depth + 1);
}

export function entriesOf(tree: Tree | undefined): Entry[] {
  return tree ? [...tree.entries, ...tree.children.flatMap(entriesOf)] : [];
}

/** A key with its new entry, or with none to remove it. */
export type Change = readonly [key: string, entry: Entry | undefined];

export function withChanges(
  tree: Tree | undefined,
  changes: readonly Change[],
  depth = 0,
): Tree | undefined {
  if (changes.length === 0) return tree;
  if (tree?.children.length) return branchOf(tree.children, changes, depth);
  const merged = new Map([...entriesOf(tree).map(asChange), ...changes]);
  const entries = [...merged.values()].filter((entry) => entry !== undefined);
  return entries.length > mostInLeaf ? branchOf([], entries.map(asChange), depth) : leafOf(entries);
}

const asChange = (entry: Entry): Change => [entry.key, entry];
const sizeOf = (trees: Tree["children"]) => trees.reduce((sum, each) => sum + (each?.size ?? 0), 0);

function branchOf(earlier: Tree["children"], changes: readonly Change[], depth: number) {
  const groups = digits.map((): Change[] => []);
  for (const change of changes) groups[digitOf(change[0], depth)]?.push(change);
  const children = groups.map((group, digit) => withChanges(earlier[digit], group, depth + 1));
  const size = sizeOf(children);
  if (size <= mostInLeaf) return leafOf(children.flatMap(entriesOf));
  const text = plainJson({ children: children.map((child) => child?.hash ?? null) });
  return { hash: hashOf(text), text, size, children, entries: [] };
}

function leafOf(unsorted: Entry[]): Tree | undefined {
  if (unsorted.length === 0) return undefined;
  const entries = unsorted.sort((a, b) => (a.key < b.key ? -1 : 1));
  const text = plainJson({ entries: entries.map(({ key, hash }) => [key, hash]) });
  return { hash: hashOf(text), text, size: entries.length, children: [], entries };
}

/**
 * The tree that has this hash, made of `texts` and of what `known` has already. Nothing, if any of it
 * is missing. A text is found only by its own hash, so one that was altered is missing.
 */
export function assemble(root: string, texts: readonly string[], known?: Tree): Tree | undefined {
  const byHash = new Map(texts.map((text) => [hashOf(text), text]));
  let whole = true;
  const take = (hash: string) => byHash.get(hash) ?? ((whole = false), "{}");
  function build(hash: string, counterpart: Tree | undefined): Tree {
    if (counterpart?.hash === hash) return counterpart;
    const text = take(hash);
    const written = JSON.parse(text) as Written;
    const children = (written.children ?? []).map((child, digit) =>
      child === null ? undefined : build(child, counterpart?.children[digit]),
    );
    const entries = (written.entries ?? []).map(([key, hash]) => {
      const had = counterpart?.entries.find((each) => each.key === key) ?? findEntry(known, key);
      return had?.hash === hash ? had : { key, hash, text: take(hash) };
    });
    return { hash, text, size: entries.length + sizeOf(children), children, entries };
  }
  const tree = build(root, known);
  return whole ? tree : undefined;
}

/** The nodes and entries that `tree` has and `other` lacks. It passes over the branches they share. */
export function blobsBeyond(tree: Tree | undefined, other?: Tree): (Tree | Entry)[] {
  const theirs = new Set(unshared(other, tree).map(({ hash }) => hash));
  return unshared(tree, other).filter(({ hash }) => !theirs.has(hash));
}

function unshared(tree: Tree | undefined, other: Tree | undefined): (Tree | Entry)[] {
  if (!tree || tree.hash === other?.hash) return [];
  const below = tree.children.flatMap((child, digit) => unshared(child, other?.children[digit]));
  return [tree, ...tree.entries, ...below];
}
