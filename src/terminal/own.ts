// The process's streams and its exit, for p98x alone. Once a member or a plug-in has been loaded,
// the usual ways to them lead elsewhere.
import { writeSync } from "node:fs";
import { Writable } from "node:stream";

type Written = (fault?: Error | null) => void;

const writerTo = (name: "stdout" | "stderr") => (text: string | Buffer, written?: Written) =>
  Writable.prototype.write.call(process[name], text, "utf8", written);

export const writeOut = writerTo("stdout");
export const writeError = writerTo("stderr");
export const writeNow = writeSync;
export const exit: (code?: number) => never = process.exit.bind(process);
