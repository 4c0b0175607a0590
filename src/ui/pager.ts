/** Asks for some rows by key. With no place given, they start at the first, or at the last. */
export interface Seek<Row> {
  readonly from?: Row;
  readonly after?: Row;
  /** What an operator typed in a Skip To field. */
  readonly skipTo?: string;
  /** Rows come nearest first, so in reverse order. */
  readonly backwards?: boolean;
  readonly limit: number;
}

export interface Source<Row> {
  read(seek: Seek<Row>): Row[];
  id(row: Row): string;
  /** Whether it still has a row, for a source in which rows can move. */
  has?(row: Row): boolean;
  /** At least the rows that have this word, for a source that finds them faster than by reading all. */
  having?(word: string): Source<Row>;
}

/** The rows of a source that pass a test. */
export function filtered<Row>(source: Source<Row>, keeps: (row: Row) => boolean): Source<Row> {
  return {
    id: (row) => source.id(row),
    read({ limit, backwards, ...start }) {
      const kept: Row[] = [];
      const batch = Math.max(limit, 200);
      for (let place = start; ;) {
        const rows = source.read({ ...place, backwards, limit: batch });
        kept.push(...rows.filter(keeps));
        if (kept.length >= limit || rows.length < batch) return kept.slice(0, limit);
        place = { after: rows.at(-1) };
      }
    },
  };
}

/** Rows that are all in memory. Skip To finds the first that starts with the text, or else has it. */
export function listSource<Row>(
  rows: readonly Row[],
  id: (row: Row) => string,
  words: (row: Row) => string = id,
): Source<Row> {
  const find = ({ from, after, skipTo, backwards }: Seek<Row>) => {
    const anchor = from ?? after;
    const step = after === undefined ? 0 : backwards ? -1 : 1;
    if (anchor !== undefined)
      return (
        Math.max(
          0,
          rows.findIndex((row) => id(row) === id(anchor)),
        ) + step
      );
    if (!skipTo) return backwards ? rows.length - 1 : 0;
    const texts = rows.map((row) => words(row).toUpperCase());
    const wanted = skipTo.toUpperCase();
    const starting = texts.findIndex((text) => text.startsWith(wanted));
    const index = starting < 0 ? texts.findIndex((text) => text.includes(wanted)) : starting;
    return index < 0 ? rows.length : index;
  };
  return {
    id,
    read(seek) {
      const start = find(seek);
      if (!seek.backwards) return rows.slice(start, start + seek.limit);
      return rows.slice(Math.max(0, start + 1 - seek.limit), start + 1).reverse();
    },
  };
}

/** One page of a source. Each move reads that page alone, however many rows there are. */
export class Pager<Row> {
  rows: Row[] = [];
  #more = false;
  /** Orders pages among themselves. After a jump, it is no true count. */
  offset = 0;

  constructor(
    public source: Source<Row>,
    readonly size: () => number,
  ) {}

  get position(): string {
    return this.#more ? "More..." : "Bottom";
  }

  first(skipTo?: string): void {
    this.offset = 0;
    this.#load({ skipTo });
  }

  last(): void {
    this.jump(this.source.read({ backwards: true, limit: this.size() }).at(-1));
  }

  jump(from: Row | undefined): void {
    this.offset = Number.MAX_SAFE_INTEGER / 2;
    this.#load({ from });
  }

  /** False when there is no further page. */
  next(): boolean {
    if (!this.#more) return false;
    this.offset += this.rows.length;
    this.#load({ after: this.rows.at(-1) });
    return true;
  }

  previous(): boolean {
    const above = this.source.read({ after: this.rows[0], backwards: true, limit: this.size() });
    if (above.length === 0) return false;
    this.offset -= above.length;
    this.#load({ from: above.at(-1) });
    return true;
  }

  /** Moves the page by one row. False when there is none that way. */
  scroll(direction: 1 | -1): boolean {
    const [top, second] = this.rows;
    if (top === undefined || (direction > 0 && !this.#more)) return false;
    const [from] =
      direction > 0 && second !== undefined
        ? [second]
        : this.source.read({ after: top, backwards: direction < 0, limit: 1 });
    if (from === undefined) return false;
    this.offset += direction;
    this.#load({ from });
    return true;
  }

  /** Reads the page again, from its first row or from another. */
  reload(from: Row | undefined = this.rows[0]): void {
    this.#load({ from });
    if (this.rows.length === 0 && from !== undefined) this.last();
  }

  #load(seek: Omit<Seek<Row>, "limit">): void {
    const size = this.size();
    const rows = this.source.read({ ...seek, limit: size + 1 });
    this.rows = rows.slice(0, size);
    this.#more = rows.length > size;
  }
}
