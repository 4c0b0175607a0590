import { realpathSync } from "node:fs";
import { basename, dirname, relative, resolve } from "node:path";
import type { BuildFailure, Message as BuildMessage, PartialMessage, Plugin } from "esbuild";
import { decode } from "../store/text/decode.ts";
import { isShippedEvent } from "../model/events.ts";
import { Refusal, type Message } from "../model/message.ts";
import * as say from "../model/messages/compile.ts";
import { isSupplied, objectHeader, type SuppliedName } from "../model/object-format.ts";
import type { SourceNote } from "../model/outline.ts";
import type { Environment } from "../store/environment.ts";
import { events } from "../store/tables/events.ts";
import { readUserBytes } from "../store/user-file.ts";
import { copyMemberFile, copyMemberText } from "./copy-members.ts";
import { sourceFolder } from "./member-source.ts";
import { SourceFault } from "./source-fault.ts";

export interface Bundle {
  /** The object. It names no path, so the same source gives the same bytes anywhere. */
  readonly code: string;
  /** For the code without its first line. */
  readonly sourceMap: string;
  /** The member's folder, with links followed. */
  readonly folder: string;
  readonly copies: string[];
  /** The files that were read, by their path from the folder. Copy members are not among them. */
  readonly sources: Map<string, Buffer>;
  readonly warnings: SourceNote[];
}

/** Bundles a TypeScript member. Without an environment, any copy member is taken to exist. */
export async function bundleMember(member: string, environment?: Environment): Promise<Bundle> {
  readUserBytes(member);
  const file = realpathSync(member);
  const folder = dirname(file);
  const found: Found = { supplied: new Set(), copies: new Set(), sources: new Map(), guesses: [] };
  const noteOf =
    (define: typeof say.sourceError) =>
    (message: BuildMessage): SourceNote => {
      const { location: at, text: reason } = message;
      const own = message.detail instanceof Refusal ? message.detail.problems[0] : undefined;
      const place = at && { file: resolve(folder, at.file), line: at.line, column: at.column + 1 };
      return { ...(own ?? define({ reason })), file, ...place };
    };
  const { build } = await import("esbuild");
  const result = await build({
    absWorkingDir: folder,
    entryPoints: [`./${basename(file)}`],
    outfile: "object.cjs",
    write: false,
    bundle: true,
    format: "cjs",
    platform: "node",
    target: "node20",
    supported: { "dynamic-import": false },
    jsx: "automatic",
    // No tsconfig.json is read, and an import places its event even if its name is never used.
    tsconfigRaw: { compilerOptions: { importsNotUsedAsValues: "preserve", alwaysStrict: true } },
    // This drops the comments that would name each source file.
    minifyWhitespace: true,
    sourcemap: "external",
    sourcesContent: false,
    logLevel: "silent",
    plugins: [imports(found, environment), sources(found, folder)],
  }).catch((thrown: Partial<BuildFailure>) => {
    const [first, ...rest] = thrown.errors?.map(noteOf(say.sourceError)) ?? [];
    throw first ? new SourceFault([first, ...rest]) : (thrown as Error);
  });
  const output = (ending: string) =>
    result.outputFiles.find(({ path }) => path.endsWith(ending))?.text ?? "";
  return {
    code: objectHeader(found.supplied) + output(".cjs"),
    sourceMap: output(".map"),
    folder,
    copies: [...found.copies].sort(),
    sources: found.sources,
    warnings: [...found.guesses, ...result.warnings.map(noteOf(say.sourceWarning))],
  };
}

interface Found {
  readonly supplied: Set<SuppliedName>;
  readonly copies: Set<string>;
  readonly sources: Map<string, Buffer>;
  readonly guesses: SourceNote[];
}

function failure(refusal: Refusal): { errors: PartialMessage[] } {
  return { errors: [{ text: refusal.message, detail: refusal }] };
}

const refuse = (message: Message) => failure(new Refusal(message));

/** Leaves what the running process supplies outside the object, and finds copy members. */
function imports(found: Found, environment: Environment | undefined): Plugin {
  const copy = (member: string) => {
    const generated = (pluginData: string) => ({ namespace: "copy", path: member, pluginData });
    if (!environment) return generated(`export default "";`);
    const [event] = events.where(environment.store, { member });
    if (!event) return refuse(say.copyUnknown({ member }));
    if (isShippedEvent(event.event)) return generated(copyMemberText(event));
    const path = copyMemberFile(environment, event);
    if (path) return { path, pluginData: "copy member" };
    const folder = sourceFolder(environment, event) ?? `library ${event.library}`;
    return refuse(say.memberMissing({ member, folder }));
  };
  return {
    name: "p98x-imports",
    setup(build) {
      build.onResolve({ filter: /^(p98x|react|ink|better-sqlite3)(\/|$)/ }, ({ path }) => {
        if (isSupplied(path)) {
          found.supplied.add(path);
          return { path, external: true };
        }
        const member = /^p98x\/copy\/(.+)$/.exec(path)?.[1]?.toUpperCase();
        if (!member)
          return path.startsWith("p98x") ? refuse(say.notSupplied({ name: path })) : undefined;
        found.copies.add(member);
        return copy(member);
      });
      build.onLoad({ filter: /./, namespace: "copy" }, ({ pluginData }) => ({
        contents: String(pluginData),
      }));
    },
  };
}

/** Reads each source here, so that the bytes that are hashed are the bytes that were compiled. */
function sources(found: Found, folder: string): Plugin {
  return {
    name: "p98x-sources",
    setup(build) {
      build.onLoad({ filter: /./, namespace: "file" }, ({ path, pluginData }) => {
        try {
          const contents = readUserBytes(path);
          if (!pluginData) found.sources.set(relative(folder, path), contents);
          // esbuild takes all input for UTF-8, which a package's is and an operator's may not be.
          if (path.includes("node_modules")) return { contents, loader: "default" };
          const { text, guessed } = decode(contents, path);
          if (guessed) found.guesses.push({ ...guessed, file: path });
          return { contents: text, loader: "default" };
        } catch (thrown) {
          if (thrown instanceof Refusal) return failure(thrown);
          throw thrown;
        }
      });
    },
  };
}
