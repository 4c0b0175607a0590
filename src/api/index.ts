import type { Following } from "../fleet/follow.ts";
import type { Declaration, GivenFor, TypedOf, VariablesOf } from "../model/declaration.ts";
import { show, type Message } from "../model/message.ts";
import type { Attachment } from "../runtime/definition.ts";
import { Runtime } from "../runtime/runtime.ts";
import type { GivenKeywords } from "../runtime/sign-on.ts";
import { containStrays } from "../runtime/strays.ts";
import type { CallReport } from "../runtime/watchers.ts";
import { locate } from "../store/place.ts";

export { testCondition } from "../model/conditions/evaluate.ts";
export type { Keyword, KeywordValues } from "../model/conditions/keywords.ts";
export { convert } from "../model/conversion.ts";
export type { Declaration, GivenFor, TypedOf, Values, VariablesOf } from "../model/declaration.ts";
export { shippedEvents as events } from "../model/events.ts";
export type { DataType, FieldType } from "../model/field-type.ts";
export { Refusal } from "../model/message.ts";
export type { Attachment, Fired, FireOptions, Warning } from "../runtime/definition.ts";
export type { GivenKeywords } from "../runtime/sign-on.ts";
export type { CallReport } from "../runtime/watchers.ts";

export interface OpenOptions {
  /** The folder that holds environments. Default: P98X_HOME, or p98x in the XDG data folder. */
  readonly home?: string;
  /** The environment's name. Default: P98X_ENV, or `default`. */
  readonly env?: string;
  /** The clock, for the DATE keyword and the call log. */
  readonly now?: () => Date;
  /** Is told of trouble with the database or an extension. Default: a line on stderr. */
  readonly report?: (message: string) => void;
  /** Is told of each call of an extension, as it ends. What it throws reaches no firing. */
  readonly onCall?: (call: CallReport) => unknown;
  /**
   * Logs what would end the process when an in-process program does it: an unawaited rejection, a
   * throw from a timer, or `process.exit`. The host's own faults and exits stay as they were.
   */
  readonly contain?: boolean;
}

export interface SignOnOptions {
  /** Default: the user's role, if they have just one. */
  readonly role?: string;
  /** Keywords from the host's own sign-in, such as `{ ULCTR: "AR" }`. They win over F0092's. */
  readonly values?: GivenKeywords;
  /** The `chain` of the request, when the host was itself called by p98x. It stops recursion. */
  readonly chain?: readonly string[];
}

export interface Environment {
  /** Evaluates the named conditions for a user, whom F0092 need not know. It needs no sign-off. */
  signOn(user: string, options?: SignOnOptions): SignOn;
  /** Shuts libraries down, ends kept-alive commands and writes the last of the call log. */
  close(): Promise<void>;
}

export interface SignOn {
  /** In upper case, as conditions see it. */
  readonly user: string;
  readonly userId: string;
  readonly role: string;
  /** Gives a program a set of variables of its own: `values`, and blanks and zeros for the rest. */
  attach<const D extends Declaration>(
    program: string,
    declaration: D,
    values?: GivenFor<VariablesOf<D>>,
  ): Attachment<VariablesOf<D>, TypedOf<D>>;
}

export type FollowOptions = Following & Omit<OpenOptions, "home" | "env">;

/** Opens an environment and follows its set-up. It does not keep the process alive. */
export function open(options: OpenOptions = {}): Environment {
  return environmentOf(new Runtime(locate(options), runtimeOptions(options)), options);
}

/** As `open`, on any machine: it follows what `p98x publish` puts in PostgreSQL or in a file. */
export async function follow(options: FollowOptions = {}): Promise<Environment> {
  const { startFollowing } = await import("../fleet/follow.ts");
  return environmentOf(await startFollowing(options, runtimeOptions(options)), options);
}

function runtimeOptions({ now, onCall, report = toStderr }: OpenOptions) {
  return { now, onCall, report: (message: Message) => report(show(message)) };
}

const toStderr = (message: string) => console.error(`p98x: ${message}`);

function environmentOf(runtime: Runtime, options: OpenOptions): Environment {
  if (options.contain) containStrays(runtimeOptions(options));
  return {
    signOn: (user, { role, values, chain } = {}) => runtime.signOn({ user, role, values, chain }),
    close: () => runtime.close(),
  };
}
