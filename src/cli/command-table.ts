/**
 * Every command: its arguments and what it does. Each is a file of that name in commands/, which is
 * loaded only when it runs. In a usage, `[X]` is optional and `X...` repeats.
 */
export const commandTable = {
  open: ["[PROGRAM]", "Open menu G98X, or a program. The word open can be left out"],
  init: ["", "Create an empty environment"],
  demo: ["[PROGRAM]", "Create the demo environment if it is absent, and open it"],
  keys: ["", "Name each key that is pressed"],
  list: ["TABLE", "Print the rows of a table"],
  extend: ["PROGRAM EVENT EXTENSION", "Add or replace an extension: a rule, or a call"],
  enable: ["PROGRAM EVENT EXTENSION", "Enable an extension, as option 20 does"],
  disable: ["PROGRAM EVENT EXTENSION", "Disable an extension, as option 21 does"],
  new: ["host|module|screen NAME", "Write a working member, and register it"],
  register: ["LIBRARY [MEMBER]...", "Enter a library's members in the repository"],
  compile: ["PROGRAM|*ALL", "Compile, and rebuild the exported items"],
  "build-parms": ["PROGRAM|*ALL", "Build entry parameters from the source, as P98016B does"],
  inspect: ["FILE", "Show what is read from a source member"],
  fire: ["[PROGRAM] [EVENT]", "Fire an event, or one for each JSON line with --stream"],
  explain: ["PROGRAM EVENT", "Say which extensions would run, and why not"],
  call: ["PROGRAM [VALUE]...", "Call one program, or Object.Method"],
  work: ["", "Make submitted calls, until it is stopped"],
  check: ["", "Report everything that is inconsistent or stale"],
  export: ["FILE|DIR/", "Write the set-up as a bundle, or as a folder of files"],
  import: ["FILE", "Apply a bundle, or one table from CSV"],
  apply: ["[DIR]", "Make the environment agree with a set-up folder"],
  play: ["TAPE", "Run a scripted demo"],
  publish: ["[TARGET]", "Publish the set-up for hosts on other machines"],
  backup: ["FILE", "Back up the environment while others work"],
  restore: ["FILE", "Check a backup and restore it"],
  "ssh-key": ["add|remove USER FILE", "Record or remove an operator's public key"],
  "authorized-keys": ["", "Print the lines that sshd needs"],
  "ssh-session": ["", "Serve one SSH connection. sshd runs this"],
  completion: ["SHELL", "Print the completion script for bash, zsh or fish"],
  help: ["[COMMAND|NUMBER]", "Explain a command, or a message by its number"],
} as const satisfies Record<string, readonly [usage: string, summary: string]>;

export type CommandName = keyof typeof commandTable;

export function isCommand(word: string): word is CommandName {
  return Object.hasOwn(commandTable, word);
}
