import { join } from "node:path";
import { Refusal, type Message } from "../model/message.ts";
import { Runtime, type RuntimeOptions } from "../runtime/runtime.ts";
import { wrong } from "../runtime/sign-on.ts";
import { FollowingOrigin } from "./following-origin.ts";
import { readTrustedKeys } from "./keys.ts";
import { DatabaseFeed } from "./postgres/feed.ts";
import { Reporter } from "./postgres/reporter.ts";
import { FileFeed } from "./snapshot-file.ts";
import { Verifier, type Snapshot } from "./snapshot.ts";
import { readTarget } from "./target.ts";

export interface Following {
  /** A `postgres://` address, or a snapshot file. Default: P98X_FROM. */
  readonly from?: string | URL;
  /** What `p98x publish --print-key` prints; or two, while it is changed. Default: P98X_KEY. */
  readonly key?: string | readonly string[];
  /** A snapshot file to start with when `from` gives none. Default: P98X_FALLBACK. */
  readonly fallback?: string | URL;
  /** The environment that the snapshot must be of, where several share a key. */
  readonly env?: string;
  /** How often to ask PostgreSQL, in case a notification was lost. Default: P98X_POLL_SECONDS, or 1. */
  readonly pollSeconds?: number;
}

/** A runtime that has verified its first snapshot, and follows the later ones. */
export async function startFollowing(following: Following, options: RuntimeOptions = {}) {
  const { P98X_FROM, P98X_KEY, P98X_FALLBACK, P98X_POLL_SECONDS } = process.env;
  const { from = P98X_FROM ?? "", key = P98X_KEY, fallback = P98X_FALLBACK, env } = following;
  const { pollSeconds = Number(P98X_POLL_SECONDS || 1) } = following;
  if (!(pollSeconds >= 0.05 && pollSeconds <= 3600)) {
    throw wrong("pollSeconds", "from 0.05 to 3600", pollSeconds);
  }
  const [target, keys] = [readTarget(from), readTrustedKeys(key)];
  const verifier = new Verifier(target.shown, keys, env);
  const feed =
    target.kind === "file"
      ? new FileFeed(target.shown, verifier)
      : new DatabaseFeed(target, verifier, pollSeconds * 1000);

  let first: Snapshot;
  let despite: unknown;
  try {
    first = await feed.fetch().catch((thrown: unknown) => {
      if (!fallback || !(thrown instanceof Refusal)) throw thrown;
      despite = thrown;
      const { shown } = readTarget(fallback);
      return new FileFeed(shown, new Verifier(shown, keys, env)).fetch().catch((too: Refusal) => {
        throw new Refusal(thrown.problems[0], too.problems);
      });
    });
  } catch (thrown) {
    await feed.close();
    throw thrown;
  }

  // Members are loaded as if from below the working folder, so they find the host's packages.
  const home = process.cwd();
  const place = { home, name: first.head.environment, folder: join(home, ".p98x"), absent: true };
  const tell = (message: Message) => options.report?.(message);
  const reporter = "connection" in feed ? new Reporter(feed, place.folder, tell) : undefined;
  const origin = new FollowingOrigin(target, first, feed, reporter, tell, despite);
  const runtime = new Runtime(place, { ...options, origin });
  if (reporter) keepForParting(runtime);
  return runtime;
}

const reporting = new Set<Runtime>();

function keepForParting(runtime: Runtime): void {
  for (const each of reporting) if (each.closed) reporting.delete(each);
  if (!process.listeners("beforeExit").includes(onBeforeExit))
    process.on("beforeExit", onBeforeExit);
  reporting.add(runtime);
}

const onBeforeExit = () => void sendLastReports();

/** For a process that is about to end with hosts that were never closed. */
export async function sendLastReports(): Promise<void> {
  const open = [...reporting].filter(({ closed }) => !closed);
  reporting.clear();
  for (const runtime of open) runtime.writeLog(0);
  await Promise.all(open.map(({ setup }) => (setup.origin as FollowingOrigin).part()));
}
