// 1200 to 1299: operators' keys, and sessions over SSH.
import { error, notice, warning } from "../message.ts";

export const notPublicKey = error(
  1201,
  "This is not an SSH public key. Use the line in a .pub file.",
  "A public key is a type such as ssh-ed25519, then the key in base64, then a comment.",
  "Give the .pub file that ssh-keygen wrote, or the public key that PuTTYgen saves.",
);
export const privateKey = error(
  1202,
  "This is a private key. Give the .pub file, and keep this one secret.",
  "The server needs only the public half.",
  "Use the file whose name ends in .pub. If the private key was sent to you, make a new pair.",
);
export const keyCutShort = error(
  1203,
  "The {type} key is incomplete or altered. Copy it again.",
  "Its base64 does not hold a whole key of that type. Mail often breaks a long line.",
  "Copy the .pub file itself.",
);
export const keyTypeRefused = error(
  1204,
  "A key of type {type} cannot be used. Make one with ssh-keygen -t ed25519.",
  "Ed25519, ECDSA and RSA keys are taken, with their security-key forms. DSA keys and certificates are not.",
  "Make a new key.",
);
export const keyHasOptions = error(
  1205,
  "Remove what comes before {type}: options cannot be kept.",
  "The line has authorized_keys options, and p98x writes its own.",
  "Give the key alone. Limit addresses in sshd's configuration.",
);
export const keyTaken = error(
  1206,
  "Key {fingerprint} belongs to {user}.",
  "A key decides who signs on, so two users cannot share one.",
  "Make another key, or remove this one from that user.",
);
export const keyNotHeld = error(
  1207,
  "{user} has no key {fingerprint}.",
  "The key is not recorded for that user.",
  "P0092K shows the keys and their users.",
);
export const keyAdded = notice(
  1208,
  "Key {fingerprint} signs on as {user}.",
  "The key is recorded.",
  "If sshd reads an authorized_keys file, write it again with p98x authorized-keys.",
);
export const keyRemoved = notice(
  1209,
  "Key {fingerprint} of {user} removed.",
  "The key is refused from now on, even while an authorized_keys file still lists it.",
  "None needed.",
);
export const keyRefused = error(
  1210,
  "This key no longer signs on as {user}.",
  "An administrator has removed the key.",
  "Ask an administrator to record your key.",
);
export const commandRefused = error(
  1211,
  "p98x {command} cannot be used over SSH.",
  "The command creates or replaces an environment, or works on the server's files.",
  "Ask an administrator to run it on the server.",
);
export const flagRefused = error(
  1212,
  "--{flag} cannot be used over SSH.",
  "The key fixes the user, the home and the environment, and no file on the server can be named.",
  "Leave the flag out.",
);
export const fileRefused = error(
  1213,
  "No file on the server can be named over SSH. Give - and redirect.",
  "Data goes through the connection instead.",
  "Write ssh HOST export - > FILE, or ssh HOST import - < FILE.",
);
export const quoteOpen = error(
  1214,
  "A quote in the command is not closed.",
  "Quotes group words. No shell reads the command, so nothing else is special.",
  "Close the quote. Put a single quote inside double ones, or the other way round.",
);
export const notFromSshd = error(
  1215,
  "p98x ssh-session needs --user and --key. sshd runs it.",
  "It is the forced command in the lines that p98x authorized-keys prints.",
  "Connect with ssh, or run p98x without this command.",
);
export const pathUnfit = error(
  1216,
  "{path} has a control character, which sshd cannot be given.",
  "Each key has one line in authorized_keys, and the line holds this path.",
  "Move the folder to a path without one.",
);
export const noKeys = warning(
  1217,
  "No enabled user has a key. Record one with p98x ssh-key add.",
  "There is no line to print, so nobody can connect.",
  "Run p98x ssh-key add USER FILE.",
);
