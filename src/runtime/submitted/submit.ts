// The host's side: in a plan, a submitted call is a call of something that stores it.
import type { Values } from "../../model/declaration.ts";
import { limits } from "../../model/limits.ts";
import { printable, Refusal } from "../../model/message.ts";
import * as say from "../../model/messages/submitted.ts";
import type { EventExtensionRow } from "../../store/tables/event-extensions.ts";
import type { Content, Submitted } from "../../store/tables/submitted-calls.ts";
import { Breaker } from "../breaker.ts";
import { describeFailure, type Call } from "../call.ts";
import { runAs } from "../guests.ts";
import type { Linkage } from "../linkage.ts";
import type { Origin } from "../origin.ts";

/** Passes the same parameters to the queue, and takes nothing back. */
export function submitting(row: EventExtensionRow, linkage: Linkage): Linkage {
  const { callee, inputs } = linkage;
  // The program's own limit is for the worker. Storing gives up by itself, and says why.
  const program = { ...callee.program, timeout: limits.callSeconds };
  const invoke = (parameters: Values, call: Call) =>
    runAs(undefined, () =>
      store(call.session.runtime.setup.origin, describe(row, parameters, call)),
    );
  return {
    ...linkage,
    callee: { ...callee, program, breaker: new Breaker(program), invoke },
    outputs: [],
    needs: inputs.flatMap(({ variable }) => variable?.name ?? []),
    moves: undefined,
  };
}

function describe(row: EventExtensionRow, parameters: Values, call: Call): Submitted {
  const { program, event, extension, data } = row;
  const { user, userId, values: keywords, runtime } = call.session;
  const chain = call.chain.slice(0, -1);
  const content: Content = { parameters, data: call.data, userId, keywords, chain };
  const [id, at] = [newId(), runtime.now().toISOString()];
  return {
    id,
    at,
    program,
    event,
    extension,
    data,
    user: printable(user),
    content: JSON.stringify(content),
  };
}

/** A UUID of version 7. It starts with the time, so calls that are made together lie together. */
function newId(): string {
  const time = Date.now().toString(16).padStart(12, "0");
  return `${time.slice(0, 8)}-${time.slice(8)}-7${crypto.randomUUID().slice(15)}`;
}

/** Calls that come together, or while others are being stored, share a flush of the disk. */
const batches = new WeakMap<Origin, { calls: Submitted[]; open: boolean; stored: Promise<void> }>();

function store(origin: Origin, call: Submitted): Promise<void> {
  const last = batches.get(origin);
  if (last?.open) {
    last.calls.push(call);
    return last.stored;
  }
  const stored = Promise.allSettled([last?.stored, new Promise(setImmediate)])
    .then(async () => {
      batch.open = false;
      await (await origin.queue()).add(batch.calls);
    })
    .catch((thrown) => {
      throw new Refusal(say.notStored({ reason: describeFailure(thrown) }));
    });
  const batch = { calls: [call], open: true, stored };
  batches.set(origin, batch);
  return stored;
}
