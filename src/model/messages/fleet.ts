// 8100 to 8299: publishing and following.
import { error, notice, warning } from "../message.ts";

export const targetMissing = error(
  8100,
  "Name a postgres:// address or a snapshot file.",
  "It is where the set-up is published.",
  "Give it as TARGET, --from, from or P98X_FROM.",
);
export const targetWrong = error(
  8101,
  "The address is not of the form postgres://USER:PASSWORD@HOST:PORT/DATABASE.",
  "It is not shown, as it may hold a password. Several servers are separated by commas.",
  "Write / ? # and @ in a password as %2F %3F %23 and %40, or set PGPASSWORD.",
);
export const databaseFault = error(
  8102,
  "{target} cannot be used: {reason}.",
  "PostgreSQL did not answer, or refused.",
  "Check the address and the server. Running hosts and publishers try again by themselves.",
);
export const notGranted = error(
  8103,
  "{target} refused: {reason}.",
  "The role lacks a right.",
  "The manual page on many machines has the grants.",
);
export const nothingPublished = error(
  8104,
  "Nothing has been published to {target}.",
  "There is no snapshot there.",
  "Run p98x publish with that target.",
);
export const newerSchema = error(
  8105,
  "{target} was set up by a later release of p98x.",
  "This release does not know all of its tables.",
  "Upgrade p98x here.",
);
export const keyWrong = error(
  8110,
  "The key is missing, or is not a public key of p98x.",
  "A host uses nothing that it cannot verify. The value is not shown, in case it is a private key.",
  "Give the line that p98x publish --print-key prints as --key, key or P98X_KEY.",
);
export const keyFileWrong = error(
  8111,
  "{file} does not hold an Ed25519 private key.",
  "The file is damaged, or is another kind of key.",
  "Put the key back. If it is lost, remove the file, and give the hosts the new key.",
);
export const keyInEnvironment = error(
  8112,
  "{file} is inside the environment's folder, where a backup would carry it.",
  "Whoever has the private key can run code on every host.",
  "Keep it elsewhere.",
);
export const keyCreated = notice(
  8113,
  "A signing key was created in {file}.",
  "No backup of the environment holds it.",
  "Keep a copy somewhere safe. Hosts need what p98x publish --print-key prints.",
);
export const keyExposed = warning(
  8114,
  "Other accounts can read the private key {file}.",
  "Whoever has it can run code on every host.",
  "Run chmod 600 on it.",
);
export const notVerified = error(
  8120,
  "The snapshot at {target} is not used: {reason}.",
  "It was signed with another key, or has been altered or cut short.",
  "Check the key, and publish again.",
);
export const snapshotOlder = error(
  8121,
  "The snapshot at {target} is not used: it is revision {found}, and this host has {revision}.",
  "A running host never goes back. A standby may be behind, or an old file put in place.",
  "Publish again. To undo a change, revert it or restore a backup, and publish that.",
);
export const fileUnreadable = error(
  8122,
  "The snapshot {target} cannot be read: {reason}.",
  "The file is missing, or may not be read.",
  "Check the path, or publish to it.",
);
export const keeping = warning(
  8123,
  "Firing goes on with revision {revision}. {reason}",
  "The host cannot follow its target now. This is said once.",
  "Correct what the reason names. The host catches up by itself.",
);
export const following = notice(
  8124,
  "Following {target} again, at revision {revision}.",
  "The trouble is over.",
  "None needed.",
);
export const reportsDelayed = warning(
  8125,
  "Counts and log entries cannot be sent now: {reason}",
  "Firing goes on. The host keeps what it can in memory, and counts what it drops.",
  "Start p98x publish --watch, or correct what the reason names.",
);
export const noFolder = error(
  8126,
  "A following host has no environment folder.",
  "The program asked for folder, and a snapshot carries no files.",
  "Keep the data in a decision table or a service.",
);
export const published = notice(
  8130,
  "Revision {revision} is published to {target}.",
  "Hosts that follow it now take this revision.",
  "None needed.",
);
export const otherPublisher = error(
  8131,
  "{target} holds environment {environment}, signed with another key or under another name.",
  "Publishing over it would cut its hosts off.",
  "Use another target. If you are changing the key, add --replace once.",
);
export const publishDelayed = warning(
  8132,
  "Publishing waits. {reason}",
  "Hosts go on with what they have. The publisher tries again each second.",
  "Correct what the reason names.",
);
export const mended = warning(
  8133,
  "What was published to {target} had been altered or lost, and has been written again.",
  "A row or the file was changed by hand, or a standby that lagged was promoted.",
  "If it was neither, find out who can write there.",
);
export const targetInUse = error(
  8134,
  "{target} is {what}, and is not replaced by a snapshot.",
  "Publishing replaces the file.",
  "Name another file.",
);
export const targetAhead = error(
  8136,
  "{target} has revision {found}, and this environment only {revision}.",
  "This is an old copy of the environment, or its database was put back by hand. Publishing would undo later changes on every host.",
  "Publish from the current environment. If this one is meant, add --replace once.",
);
export const cannotFollow = warning(
  8140,
  "Extension {extension} of {program} cannot work on a following host: {reason}.",
  "A following host has no terminal and no environment folder.",
  "Use a rule, a member that needs no files, or an HTTP program. Or fire that event only on this machine.",
);
export const followerNeeds = warning(
  8141,
  "Extension {extension} of {program} cannot work on a following host that lacks {needed}.",
  "A snapshot does not carry it.",
  "Install it on each host.",
);
export const moreHindrances = warning(
  8142,
  "More extensions cannot work on a following host. p98x check lists them all.",
  "There are too many to list here.",
  "Run p98x check.",
);
export const zoneUnset = warning(
  8143,
  "Extension {extension} of {program} reads DATE or TIME, and each host would use its own time zone.",
  "Setting TIME_ZONE is blank.",
  "Set it in P98XST.",
);
export const publishResumed = notice(
  8135,
  "Publishing to {target} goes on.",
  "The trouble is over.",
  "None needed.",
);
export const forgotten = notice(
  8153,
  "Hosts and publishers that had stopped are forgotten.",
  "One that still runs comes back with its next word.",
  "None needed.",
);
export const noPublisher = warning(
  8150,
  "No publisher is running for {target}, so its hosts get no changes.",
  "The environment has been published to PostgreSQL, and nothing is watching it.",
  "Start p98x publish TARGET --watch.",
);
export const publisherStuck = warning(
  8151,
  "Hosts fall behind: {reason}",
  "The publisher is running, and cannot reach its target.",
  "Correct what the reason names. It catches up by itself.",
);
export const fileBehind = warning(
  8152,
  "{target} has revision {revision}, and the set-up has changed since.",
  "No publisher is watching that file.",
  "Publish to it again.",
);
export const hostCount = notice(
  8154,
  "{current} of {all} host(s)",
  "That many of the following hosts have the set-up as it is now.",
  "P98XHO lists them.",
);
export const neverPublished = notice(
  8155,
  "No publisher is running, and nothing has been published.",
  "Hosts on this machine need none.",
  "For hosts elsewhere, run p98x publish TARGET --watch.",
);
export const noKeyYet = error(
  8115,
  "There is no signing key in {file}, and a read-only session cannot create one.",
  "The key is created on first use.",
  "Run it without --read-only, or name the key with --key-file.",
);
