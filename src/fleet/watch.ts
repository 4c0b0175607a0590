import { once } from "node:events";
import { Refusal, reasonOf } from "../model/message.ts";
import { busy } from "../model/messages/environment.ts";
import * as say from "../model/messages/fleet.ts";
import { beatInterval } from "../store/tables/fleet.ts";
import type { Publisher } from "./publisher.ts";
import { Repeater } from "./repeater.ts";

/** In milliseconds. Just after a change it looks more often, so the workbench soon has every host. */
const turns = { usual: 1000, eager: 100, eagerFor: 2000 };

/** These will not pass by waiting, so a publisher that meets one as it starts gives up. */
const lasting = [say.otherPublisher, say.targetAhead, say.newerSchema, say.notGranted].map(
  ({ number }) => number,
);

/** Publishes each change and collects what hosts report, through any outage, until it is aborted. */
export async function watch(publisher: Publisher, signal: AbortSignal): Promise<void> {
  const { outlet, composer, tell } = publisher;
  let [fault, collectedAt, changedAt] = ["", "", 0];
  const note = (watching: "Y" | "N") => {
    try {
      publisher.note({ watching, fault, collectedAt });
    } catch {
      // The environment is locked or away. The next beat tries again.
    }
  };
  const failed = (thrown: unknown) => {
    if (thrown instanceof Refusal && thrown.number === busy.number) return;
    const reason = reasonOf(thrown);
    if (!fault) tell(say.publishDelayed({ reason }));
    fault = reason;
    note("Y");
  };

  async function turn(): Promise<number> {
    try {
      const [earlier, troubled] = [publisher.published, fault];
      await publisher.publish();
      if (publisher.published !== earlier) changedAt = Date.now();
      const more = await outlet.collect?.(publisher.write);
      [fault, collectedAt] = ["", new Date().toISOString()];
      if (troubled) tell(say.publishResumed({ target: outlet.shown }));
      if (troubled || publisher.published !== earlier) note("Y");
      return more ? 0 : Date.now() - changedAt < turns.eagerFor ? turns.eager : turns.usual;
    } catch (thrown) {
      failed(thrown);
      return turns.usual;
    }
  }

  await publisher.publish().catch((thrown: unknown) => {
    if (thrown instanceof Refusal && lasting.includes(thrown.number)) throw thrown;
    failed(thrown);
  });
  note("Y");
  const turning = new Repeater(turn);
  composer.origin.onStir = () => turning.wake();
  turning.wake();
  // Apart from the turns, which may wait long for a server. It also keeps the process alive.
  const beating = setInterval(note, beatInterval, "Y");
  if (!signal.aborted) await once(signal, "abort");
  clearInterval(beating);
  await turning.stop();
  note("N");
}
