import type { Values } from "../../model/declaration.ts";
import { Refusal } from "../../model/message.ts";
import type { Call } from "../call.ts";
import type { Linkage } from "../linkage.ts";
import { movesOf } from "../moves.ts";
import { isPromise, replyTo } from "../waiting.ts";
import type { Watch } from "../watchers.ts";

/** Makes a rule's Call through its mapping, within the program's time limit. */
export async function callThrough(
  linkage: Linkage,
  call: Call,
  variables: Values,
  watch: Watch | undefined,
): Promise<void> {
  if (linkage.fault) throw new Refusal(linkage.fault);
  const parameters = movesOf(linkage).pass(variables, call);
  const reply = watch ? watch.within(call, () => call.start(parameters)) : call.start(parameters);
  call.finish(parameters, isPromise(reply) ? await replyTo(call, reply) : reply);
  if (call.unknown) call.requireKnown(linkage);
  movesOf(linkage).copyBack(parameters, variables, call);
}
