import Module from "node:module";

/** `createRequire`, under another name: the usual banner of a bundled host declares that one. */
export const requireFrom = (file: string) => Module.createRequire(file);
