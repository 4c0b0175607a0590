import { addAbortListener } from "node:events";
import type { GivenFor, Values } from "../model/declaration.ts";
import { Refusal } from "../model/message.ts";
import * as say from "../model/messages/runtime.ts";
import { unknownParameter } from "../model/messages/setup.ts";
import { Call, describeFailure, Rejection } from "./call.ts";
import type { Callee } from "./callee.ts";
import type { Session } from "./session.ts";
import { findSlot } from "./slot.ts";
import { causedBy } from "./stacks.ts";
import { replyTo } from "./waiting.ts";

export interface Called {
  /** All of the program's parameters, as it left them. */
  readonly parameters: Values;
  /** What it told its caller, or blank. */
  readonly message: string;
  /** The parameters that it gave as unknown, when there are any. They are blank or zero. */
  readonly unknown?: readonly string[];
}

/** Calls a program with no event and no mapping. It is given up when its caller's `signal` is. */
export async function callByName(
  session: Session,
  name: string,
  values: Readonly<Values> | readonly string[],
  chain: readonly string[],
  signal: AbortSignal | undefined,
): Promise<Called> {
  if (session.runtime.closed) throw new Refusal(say.closed());
  signal?.throwIfAborted();
  const callee = session.runtime.setup.callee(name.toUpperCase());
  return callDirectly(session, callee, values, { chain, signal });
}

interface Occasion {
  readonly chain: readonly string[];
  readonly signal?: AbortSignal;
  /** What the context is to say has fired. */
  readonly event?: string;
  readonly data?: string;
}

export async function callDirectly(
  session: Session,
  callee: Callee,
  values: GivenFor<Values> | readonly string[],
  { chain, signal, event = "", data = "" }: Occasion,
): Promise<Called> {
  if (callee.fault) throw new Refusal(callee.fault);
  const parameters = parametersFor(callee, values);
  const call = new Call(session, callee, chain, event, data);
  try {
    await awaitCall(call, parameters, signal);
  } catch (thrown) {
    const { program } = callee.program;
    // A message that names the program already, as a rejection's does, keeps its own number.
    if (
      thrown instanceof Rejection ||
      (thrown instanceof Refusal && thrown.message.startsWith(`${program} `))
    )
      throw thrown;
    throw causedBy(
      thrown,
      new Refusal(say.callFailed({ program, reason: describeFailure(thrown) })),
    );
  }
  return { parameters, message: call.message, ...(call.unknown && { unknown: call.unknown }) };
}

/** Makes a call within its time limit, and lays its reply over `parameters`. */
export async function awaitCall(
  call: Call,
  parameters: Values,
  signal?: AbortSignal,
): Promise<void> {
  let listening: Disposable | undefined;
  try {
    const reply = replyTo(call, Promise.resolve(call.start(parameters)));
    if (signal && !call.interactive) {
      listening = addAbortListener(signal, () => call.waiting?.giveUp());
    }
    call.finish(parameters, await reply);
  } finally {
    listening?.[Symbol.dispose]();
  }
}

export function parametersFor(
  callee: Callee,
  values: GivenFor<Values> | readonly string[],
): Values {
  const { program } = callee.program;
  const names = [...callee.parameters.keys()];
  const inOrder = Array.isArray(values);
  if (inOrder && values.length > names.length) {
    throw new Refusal(say.tooManyValues({ program, count: names.length, given: values.length }));
  }
  const parameters = { ...callee.initial };
  for (const [key, value] of Object.entries(values)) {
    const slot = findSlot(callee.parameters, inOrder ? (names[Number(key)] ?? "") : key);
    if (!slot) throw new Refusal(unknownParameter({ calls: program, parameter: key }));
    parameters[slot.name] = slot.accept(value);
  }
  return parameters;
}
