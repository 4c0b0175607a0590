import type { KeywordValues } from "../../model/conditions/keywords.ts";
import { isRecord, type Values } from "../../model/declaration.ts";
import type { Store } from "../store.ts";
import { Table } from "../table.ts";
import type { CallKey } from "./call-log.ts";

/** What a host stores. It names an event extension, and never a program. */
export type Submitted = CallKey & {
  id: string;
  at: string;
  user: string;
  /** JSON of a `Content`. */
  content: string;
};

export interface Content {
  readonly parameters: Values;
  /** The associated data that the event was fired with. */
  readonly data: string;
  readonly userId: string;
  readonly keywords: KeywordValues;
  readonly chain: readonly string[];
}

export type SubmittedCall = Submitted & {
  /** `local`, or the PostgreSQL target that a publisher copied the row from. */
  queue: string;
  state: "waiting" | "failed";
  attempts: number;
  due: string;
  worker: string;
  message: string;
  request: "" | "retry" | "cancel";
};

export const submittedCalls = new Table<SubmittedCall>({
  name: "submitted_calls",
  key: ["id"],
  others: [
    "queue",
    "at",
    "program",
    "event",
    "extension",
    "data",
    "user",
    "content",
    "state",
    "attempts",
    "due",
    "worker",
    "message",
    "request",
  ],
  nullable: { worker: "" },
});

export const submissionOrder = ["at", "id"] as const;

/** Undefined for what has not that shape, as another machine may have written anything. */
export function contentOf({ content }: Submitted): Content | undefined {
  try {
    const { parameters, data, userId, keywords, chain } = JSON.parse(content) as Record<
      string,
      unknown
    >;
    if (!isRecord(parameters) || !isRecord(keywords) || !Array.isArray(chain)) return undefined;
    const texts = [data, userId, ...(chain as unknown[]), ...Object.values(parameters)];
    if (texts.some((each) => typeof each !== "string")) return undefined;
    return { parameters, data, userId, keywords, chain } as Content;
  } catch {
    return undefined;
  }
}

/** How many calls each queue has in a state, of those that have had `attempts` or more. */
export function countSubmitted(store: Store, state: SubmittedCall["state"], attempts = 0) {
  const sql = `SELECT queue, count(*) AS count FROM submitted_calls
    WHERE state = ? AND attempts >= ? GROUP BY queue`;
  return store.all<{ queue: string; count: number }>(sql, state, attempts);
}
