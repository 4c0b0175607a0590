// 8000 to 8099: what hosts declare and give.
import { error, warning } from "../message.ts";

export const hostDiffers = error(
  8001,
  "This host of {program} {difference}.",
  "The host and the set-up were deployed at different times, and the extension needs that variable.",
  "Deploy the host that has the variable, or disable the extension until then.",
);
export const hostMismatch = error(
  8002,
  "Event extension {key} fails on {hosts}, which {difference}.",
  "A host has attached with other variables than were compiled, and the extension needs one of those.",
  "Deploy the host that has the variable, or disable the extension until then.",
);
export const valueUnfit = error(
  8003,
  "{name} takes {form}, and was given {found}.",
  "Any variable takes text, a finite number, a bigint or null. Only flag() takes a boolean, and only date() a Date.",
  "Correct the value, or the variable's type.",
);
export const tooManyDigitsForNumber = error(
  8004,
  "{name} is {text}, which a JavaScript number cannot hold exactly.",
  "A number has 15 significant digits.",
  "Read it from variables, as text.",
);
export const argumentWrong = error(
  8005,
  "{name} must be {form}, and is {found}.",
  "The host passed something else.",
  "Correct the host.",
);
export const listenerFailed = warning(
  8006,
  "A listener for calls threw: {reason}",
  "The host's onCall, or its OpenTelemetry SDK, has a fault. Firing goes on, and this is said once.",
  "Correct the listener.",
);
export const needsEnvironment = error(
  8007,
  "That needs the environment's database, and this host follows a snapshot.",
  "A following host has only what firing needs.",
  "Do it on the environment's machine.",
);
export const keyMiscased = error(
  8010,
  "Bad request: '{key}' must be written {known}.",
  "Keys are case-sensitive. Ignoring this one would fire with blanks and zeros.",
  "Correct the host.",
);
export const keyIgnored = warning(
  8011,
  "Request key '{key}' is not known, and is ignored.{hint}",
  "It may be misspelt. This is said once for each key.",
  "Correct the host, or leave the key out.",
);
export const dataImpossible = warning(
  8012,
  "Event {event} cannot have associated data '{data}'. It has {possible}.",
  "An extension that waits for the right data is passed over. The stream says this once.",
  "Correct the data.",
);
export const dataMissing = warning(
  8013,
  "Event {event} was fired with no associated data, so the extensions for {known} were passed over.",
  "An update's data is its action: A, C or D. The stream says this once.",
  "Give the action with --data, or as the request's data.",
);
