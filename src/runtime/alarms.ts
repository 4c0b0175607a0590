import { performance } from "node:perf_hooks";
import { limits } from "../model/limits.ts";
import type { Message } from "../model/message.ts";
import { keepsFailing, worksAgain } from "../model/messages/survival.ts";
import { failureReason, type CallKey } from "../store/tables/call-log.ts";

/** An extension that fails, works and fails again is reported no oftener than this. */
const quietMilliseconds = 60_000;

const idOf = ({ program, extension, event, data }: CallKey) =>
  `${program} ${extension} ${event} ${data}`;

/** Tells the host of an extension that keeps failing: once, and once more when it works again. */
export class Alarms {
  readonly #runs = new Map<string, { count: number; reported: boolean }>();
  readonly #lastReports = new Map<string, number>();

  constructor(private readonly report: (message: Message) => void) {}

  failed(key: CallKey, message: string): void {
    const id = idOf(key);
    const run = this.#runs.get(id) ?? { count: 0, reported: false };
    this.#runs.set(id, run);
    if (++run.count < limits.failuresInRow || run.reported) return;
    const alarm = keepsFailing({ ...key, count: run.count, reason: failureReason(message) });
    run.reported = this.raise(id, alarm);
  }

  worked(key: CallKey): void {
    if (this.#runs.size === 0) return;
    const id = idOf(key);
    if (this.#runs.get(id)?.reported) this.report(worksAgain(key));
    this.#runs.delete(id);
  }

  /** Reports a message unless one on its subject was reported lately, and says whether it did. */
  raise(subject: string, message: Message): boolean {
    const now = performance.now();
    if (now - (this.#lastReports.get(subject) ?? -Infinity) < quietMilliseconds) return false;
    this.#lastReports.set(subject, now);
    this.report(message);
    return true;
  }
}
