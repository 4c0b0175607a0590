// Node cannot move a file descriptor, so each way that it has to write to 1 and 2 is turned aside:
// the streams, the descriptors by number or by path, and a child that would inherit them.
import childProcess, { type ChildProcess } from "node:child_process";
import fs from "node:fs";
import { syncBuiltinESMExports } from "node:module";
import { devNull } from "node:os";
import { isLent } from "../../terminal/tty.ts";

type Sink = (text: string) => void;
type Method = (...values: unknown[]) => unknown;

const paths = /^\/(dev\/(stdout|stderr|tty|fd\/[12])|proc\/self\/fd\/[12])$/;

export function divertOutput(sink: Sink): void {
  divertStreams(sink);
  divertDescriptors(sink);
  divertChildren(sink);
  syncBuiltinESMExports();
}

function replace(holder: object, name: string, wrap: (original: Method) => Method): void {
  const original = Reflect.get(holder, name) as Method;
  const replacement = wrap(original);
  // util.promisify reads symbols of the function.
  for (const key of Object.getOwnPropertySymbols(original)) {
    Reflect.set(replacement, key, Reflect.get(original, key));
  }
  Reflect.set(holder, name, replacement);
}

function bytesOf(data: unknown): Buffer {
  if (Array.isArray(data)) return Buffer.concat(data.map(bytesOf));
  if (ArrayBuffer.isView(data)) return Buffer.from(data.buffer, data.byteOffset, data.byteLength);
  return Buffer.from(typeof data === "string" ? data : "");
}

function callBack(values: unknown[], ...results: unknown[]): void {
  const last = values.at(-1);
  if (typeof last === "function") process.nextTick(last, null, ...results);
}

function divertStreams(sink: Sink): void {
  const write = (...values: unknown[]) => {
    const text = bytesOf(values[0]).toString();
    if (text) sink(text);
    callBack(values);
    return true;
  };
  for (const stream of [process.stdout, process.stderr]) {
    const end = (...values: unknown[]) => write(...values) && stream;
    Object.assign(stream, { write, end, cork() {} });
  }
}

function divertDescriptors(sink: Sink): void {
  const isPath = (file: unknown) => typeof file === "string" && paths.test(file);
  const take = (values: unknown[]) => {
    const [, data, offset, length] = values;
    const from = typeof offset === "number" && typeof data !== "string" ? offset : 0;
    const bytes = bytesOf(data).subarray(
      from,
      typeof length === "number" ? from + length : undefined,
    );
    sink(bytes.toString());
    callBack(values, bytes.length, data);
    return bytes.length;
  };
  for (const name of ["write", "writev", "writeFile", "appendFile"]) {
    for (const form of [name, `${name}Sync`]) {
      replace(fs, form, (original) => (...values) => {
        const [file] = values;
        return file === 1 || file === 2 || isPath(file) ? take(values) : original(...values);
      });
    }
  }
  const opensNothing =
    (original: Method): Method =>
    (file, ...rest) =>
      original(isPath(file) ? devNull : file, ...rest);
  for (const name of ["open", "openSync"]) replace(fs, name, opensNothing);
  for (const name of ["open", "writeFile", "appendFile"]) replace(fs.promises, name, opensNothing);
}

/** A child that was waited for may leave another that holds a pipe open, so it gets none. */
function divertChildren(sink: Sink): void {
  for (const name of ["spawn", "fork", "spawnSync", "execSync", "execFileSync"]) {
    const waits = name.endsWith("Sync");
    replace(childProcess, name, (original) => (...values) => {
      const isOptions = (value: unknown) => value instanceof Object && !Array.isArray(value);
      const options = values.slice(1).find(isOptions) as
        { stdio?: unknown; silent?: boolean } | undefined;
      const asked = stdioOf(
        options?.stdio ?? (name !== "fork" ? [] : options?.silent ? [] : "inherit"),
      );
      if (isLent() || !asked.some(isOwn)) return original(...values);
      const stdio = asked.map((each, place) =>
        !isOwn(each, place) ? each : waits || place === 0 ? "ignore" : "pipe",
      );
      if (name === "fork" && !stdio.includes("ipc")) stdio.push("ipc");
      const rest = values.filter((value) => value !== options && value !== undefined);
      const child = original(...rest, { ...options, stdio }) as ChildProcess;
      asked.forEach((each, place) => {
        if (waits || !isOwn(each, place)) return;
        child.stdio[place]?.on("data", (chunk) => sink(String(chunk)));
      });
      return child;
    });
  }
}

function stdioOf(stdio: unknown): unknown[] {
  return Array.isArray(stdio) ? stdio : [stdio, stdio, stdio];
}

/** Whether an entry of `stdio` gives the child one of this process's three. */
function isOwn(entry: unknown, place: number): boolean {
  const descriptor =
    entry === "inherit" ? place : ((entry as { fd?: unknown } | null)?.fd ?? entry);
  return descriptor === 0 || descriptor === 1 || descriptor === 2;
}
