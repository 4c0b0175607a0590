// 8300 to 8399: submitted calls.
import { error, notice, warning } from "../message.ts";

export const notStored = error(
  8301,
  "The call could not be stored: {reason}",
  "A submitted call is stored before the event goes on, and the database did not take it.",
  "Correct what the reason names. On Error decides whether the event goes on.",
);
export const notSubmittable = error(
  8302,
  "Only a call that needs no terminal can be submitted, and {extension} is {what}.",
  "A worker makes a submitted call later, with no operator and no variables.",
  "Set Submit to N, or use an extension that calls a program of another kind.",
);
export const nothingReturns = warning(
  8303,
  "A submitted call takes nothing back, so {variables} will not be changed.",
  "The mapping has O or B parameters, and the call is made after the event has gone on.",
  "None needed. Map them as I to say so.",
);
export const noQueue = error(
  8304,
  "A host that follows a file has nowhere to store submitted calls.",
  "They are kept in the environment's database, or in PostgreSQL.",
  "Follow a postgres:// address, or set Submit to N.",
);
export const notSubmitted = error(
  8310,
  "{extension} of {program} is no longer an event extension that is set to Submit.",
  "A worker calls only what the set-up names, and the set-up changed while the call waited.",
  "Put it back and retry the call, or cancel the call, in P98XSB.",
);
export const switchedOff = warning(
  8311,
  "{extension} is disabled, so its calls wait.",
  "Option 21 stops an extension's waiting calls too. None is lost.",
  "Enable it with option 20, or cancel the calls in P98XSB.",
);
export const contentDamaged = error(
  8312,
  "What is stored for the call cannot be read.",
  "Something other than p98x wrote the row.",
  "Cancel the call in P98XSB.",
);
export const workerLost = error(
  8313,
  "It has had all its attempts, and the end of the last is not known.",
  "Its worker was killed, or the program brought it down. The call may have been made.",
  "Retry or cancel the call in P98XSB.",
);
export const gaveUp = warning(
  8314,
  "Submitted call {id} of {extension} has failed for good: {reason}",
  "Its last attempt failed, or the program rejected it.",
  "Correct the cause, and retry it in P98XSB.",
);
export const queueUnusable = warning(
  8315,
  "Submitted calls cannot be read now: {reason}",
  "The database is locked, or cannot be reached. The worker keeps trying.",
  "None needed, unless it lasts.",
);
export const queueRestored = notice(
  8316,
  "Submitted calls can be read again.",
  "The database is back.",
  "None needed.",
);
export const worked = notice(
  8317,
  "{made} call(s) made, and {failed} attempt(s) failed.",
  "The worker has ended.",
  "None needed.",
);
export const noWorker = warning(
  8320,
  "No worker is running. Submitted calls wait until p98x work is started.",
  "Only a worker makes submitted calls.",
  "Run p98x work as a service.",
);
export const noFleetWorker = warning(
  8321,
  "No worker is running for following hosts. Start p98x work --from.",
  "Their calls are in PostgreSQL, and the publisher has seen no worker there lately.",
  "Run p98x work with --from and --key, and p98x publish --watch.",
);
export const callsFailed = warning(
  8322,
  "{count} submitted call(s) failed for good.",
  "They are kept, and are not tried again by themselves.",
  "Retry or cancel them in P98XSB.",
);
export const callGone = error(
  8323,
  "That call has been made or cancelled.",
  "It left the queue after the list was read.",
  "None needed.",
);
export const callHeld = error(
  8324,
  "A worker is making that call now.",
  "A call in progress cannot be changed.",
  "Wait for the attempt to end, and press F5.",
);
export const retried = notice(
  8325,
  "{count} call(s) will be tried again now.",
  "Each keeps its ID, and has all its attempts again.",
  "None needed.",
);
export const cancelled = notice(
  8326,
  "{user} cancelled call {id}.",
  "It will not be made. The call log keeps its parameters.",
  "None needed.",
);
export const secretWritten = error(
  8330,
  "Name the variable that holds the signing secret, as in {example}.",
  "A secret is never stored. It is read from the environment of the host or the worker.",
  "Put the secret in an environment variable, and type its name in that form.",
);
export const secretUnusable = error(
  8331,
  "{variable} does not hold a signing secret: whsec_ and then base64.",
  "Standard Webhooks keys are written in that form. Blanks separate several.",
  "Use the secret that the receiver has, or make one with openssl rand -base64 32.",
);
export const confirmCancel = warning(
  8327,
  "This call of {extension} will never be made.",
  "Option 4 cancels a submitted call.",
  "Press Enter to confirm, or F12 to keep the call.",
);
export const callsRepeating = warning(
  8329,
  "{count} submitted call(s) failed {times} times or more, and will be tried again.",
  "The program that they call is not working.",
  "P98XSB has each call's last failure.",
);
export const cancelAsked = notice(
  8328,
  "The publisher will cancel the call, unless a worker takes it first.",
  "The call is stored in PostgreSQL, and this list shows a copy.",
  "None needed, while p98x publish --watch is running.",
);
