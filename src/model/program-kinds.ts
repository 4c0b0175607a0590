/** How a program in the repository is called. */
export const programKinds = {
  MODULE: "TypeScript, called in process",
  SCREEN: "TypeScript, interactive",
  PROCEDURE: "Entry point of a library",
  COMMAND: "A process for each call",
  RESIDENT: "A process that is kept alive",
  HTTP: "An endpoint, by JSON POST",
  METHOD: "Method of a script object",
  EXTERNAL: "A process given the terminal",
  HOST: "Runs by itself, never called",
  RPG: "RPG source: read, never run",
} as const;

export type ProgramKind = keyof typeof programKinds;
