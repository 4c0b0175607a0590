// 5700 to 5799: programs that misbehave, and overload.
import { error, notice, warning } from "../message.ts";

export const unawaited = warning(
  5701,
  "{program} did not await a promise, which failed: {reason}",
  "The program started work and did not wait for it. The host went on.",
  "Await the promise in the program, or catch its failure.",
);
export const uncaught = warning(
  5702,
  "{program} threw from a timer or a callback: {reason}",
  "Nothing in the program caught the error. Its call failed, unless it had ended. The host went on.",
  "Catch the error in the program.",
);
export const exitRefused = warning(
  5703,
  "{program} called process.{method}, which would end its host.",
  "The program shares the host's process. Its call failed, unless it had ended.",
  "Return, throw or reject instead, or run the code as a COMMAND.",
);
export const keepsFailing = warning(
  5710,
  "Extension {extension} of {program} has failed {count} times in a row: {reason}",
  "None of its latest calls worked. A host says so once, and the call log folds the repeats.",
  "Correct what the reason names, or disable it with option 21. A call that works clears this.",
);
export const worksAgain = notice(
  5711,
  "Extension {extension} of {program} works again.",
  "A call worked, after a run of failures.",
  "None needed.",
);
export const resting = error(
  5712,
  "{program} was not called, as its latest calls timed out. It will be tried again shortly.",
  "After 3 time-outs in a row, calls fail at once for 5 s, and for up to 30 s if the next ones time out too. On Error still decides.",
  "Find what it waits for. A change to the program or the extension ends the pause.",
);
export const overloaded = error(
  5720,
  "{program} is too busy to answer within {seconds} s, so it was not called.",
  "Calls come faster than the RESIDENT program answers them.",
  "Raise Instances or Time Limit in P9801.",
);
export const noDescriptors = error(
  5721,
  "Cannot start {command}: the host has too many files open.",
  "Each process that is called takes three of the host's file descriptors.",
  "Make fewer calls at once, use kind RESIDENT, or raise ulimit -n.",
);
