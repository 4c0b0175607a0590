// A failure's stack, as it is kept and shown: a line for each frame, with paths of source files.

export interface SourcePlace {
  readonly file: string;
  /** From 1, as is the column. */
  readonly line: number;
  readonly column: number;
}

export interface Frame extends SourcePlace {
  /** The function, or blank. */
  readonly name: string;
}

/** Reads a line as V8 writes it. Undefined for any other, and for a frame with no place. */
export function parseFrame(text: string): Frame | undefined {
  const [, name = "", file, line, column] =
    /^\s*at (?:(?!\/|file:)(.+?) \(|(?:async )?)(.+):(\d+):(\d+)\)?$/.exec(text) ?? [];
  return file ? { name, file, line: Number(line), column: Number(column) } : undefined;
}

export function formatFrame({ name, file, line, column }: Frame): string {
  return name ? `at ${name} (${file}:${line}:${column})` : `at ${file}:${line}:${column}`;
}

/** What a process printed as it crashed. Python's frames become V8's, which run the other way. */
export function asFrames(report: string): string {
  const python = [...report.matchAll(/^ +File "(.+)", line (\d+), in (.+)$/gm)].reverse();
  return (
    python.map(([, file, line, name]) => `at ${name} (${file}:${line}:1)`).join("\n") || report
  );
}

export function placesIn(stack: string): SourcePlace[] {
  return stack
    .split("\n")
    .flatMap((text) => parseFrame(text) ?? [])
    .map(({ file, line, column }) => ({ file, line, column }));
}

export const isInPackage = (file: string) => /(^|[\\/])node_modules[\\/]/.test(file);
