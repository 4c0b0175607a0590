import { reasonOf, type Message } from "../model/message.ts";
import { listenerFailed } from "../model/messages/hosts.ts";
import type { Outcome } from "../store/tables/call-log.ts";
import type { Call } from "./call.ts";
import { isPromise } from "./waiting.ts";

/** One call of an extension, as a host's listener is told of it. */
export interface CallReport {
  readonly program: string;
  readonly event: string;
  readonly data: string;
  readonly extension: string;
  /** The program that it called. Blank for a rule. */
  readonly calls: string;
  readonly user: string;
  readonly userId: string;
  readonly role: string;
  readonly outcome: Outcome;
  readonly milliseconds: number;
  readonly message: string;
  /** What was thrown, when it failed. */
  readonly error?: unknown;
  /** Where it was thrown, in the source. */
  readonly stack?: string;
}

export type CallName = Pick<CallReport, "program" | "event" | "extension" | "calls">;

/** Follows one call from its start to its end. */
export interface Watch {
  /** Runs `work` as part of the call, so that what it does is traced beneath it. */
  within<T>(call: Call, work: () => T): T;
  end(report: CallReport): void;
}

/** Where every copy of @opentelemetry/api keeps what an SDK has registered. */
const registry = Symbol.for("opentelemetry.js.api.1");

let beginSpan: ((name: CallName) => Watch) | undefined;
let loading: Promise<void> | undefined;
let loaded = false;

/** The API is loaded only once an SDK is there. Until it has been, this gives what to wait for. */
export function telemetryLoading(): Promise<void> | undefined {
  if (loaded || !(registry in globalThis)) return undefined;
  return (loading ??= import("./telemetry.ts")
    .then((telemetry) => void (beginSpan = telemetry.beginSpan))
    // A bundler may have left it out. Firing matters more than its traces.
    .catch(() => {})
    .finally(() => (loaded = true)));
}

/** A host's listener, and its OpenTelemetry SDK. No fault of theirs reaches a firing. */
export class Watchers {
  #reported = false;
  readonly #listening: Watch | undefined;

  constructor(
    listener: ((call: CallReport) => unknown) | undefined,
    private readonly report: (message: Message) => void,
  ) {
    this.#listening = listener && {
      within: (_, work) => work(),
      end: (call) => this.#guard(() => listener(call)),
    };
    void telemetryLoading();
  }

  /** Nothing, when nobody watches. */
  begin(name: CallName): Watch | undefined {
    return beginSpan ? this.#traced(name) : this.#listening;
  }

  #traced(name: CallName): Watch | undefined {
    const span = this.#guard(() => beginSpan?.(name));
    if (!span) return this.#listening;
    return {
      within: (call, work) => span.within(call, work),
      end: (call) => {
        this.#guard(() => span.end(call));
        this.#listening?.end(call);
      },
    };
  }

  #guard<T>(work: () => T): T | undefined {
    try {
      const result = work();
      if (isPromise(result)) result.then(undefined, this.#fault);
      return result;
    } catch (thrown) {
      this.#fault(thrown);
      return undefined;
    }
  }

  readonly #fault = (thrown: unknown): void => {
    if (!this.#reported) this.report(listenerFailed({ reason: reasonOf(thrown) }));
    this.#reported = true;
  };
}
