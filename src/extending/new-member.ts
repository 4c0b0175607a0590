import { existsSync, writeFileSync } from "node:fs";
import { join, relative, sep } from "node:path";
import { buildParameters } from "../compile/build-parameters.ts";
import { compileProgram } from "../compile/compile.ts";
import { findInFolder, sourceEndings, sourceFolder } from "../compile/member-source.ts";
import { Refusal, type Message } from "../model/message.ts";
import * as say from "../model/messages/extending.ts";
import { requireAdministrator } from "../records/authority.ts";
import { exportsKind } from "../records/kinds/exports.ts";
import { fileKind, isCarriedPath } from "../records/kinds/file.ts";
import { programKind } from "../records/kinds/program.ts";
import type { Operator } from "../records/operator.ts";
import { add } from "../records/records.ts";
import { transact } from "../records/transaction.ts";
import { explainFault } from "../store/faults.ts";
import { skeletons, type Skeleton, type Sort } from "./skeletons.ts";

export interface MemberRequest {
  readonly sort: Sort;
  readonly program: string;
  readonly library?: string;
  readonly description?: string;
}

export interface NewMember {
  readonly program: string;
  readonly kind: string;
  readonly file: string;
  readonly message: Message;
}

/** Writes a skeleton, registers it and compiles it. It never replaces a file or a program. */
export async function newMember(operator: Operator, request: MemberRequest): Promise<NewMember> {
  requireAdministrator(operator);
  const skeleton: Skeleton = skeletons[request.sort];
  const { program, kind, file } = transact(operator, "", () => write(operator, request, skeleton));
  const { result, message, listing } = await compileProgram(operator, program);
  if (result === "failed") throw new Refusal(message, listing);
  if (kind === "MODULE") await buildParameters(operator, program);
  return { program, kind, file, message: say.memberWritten({ program, sort: request.sort }) };
}

function write(operator: Operator, request: MemberRequest, skeleton: Skeleton) {
  const { environment } = operator;
  const library = request.library?.trim().toUpperCase() || "CUSTOM";
  const root = sourceFolder(environment, { library, sourceFile: "" }) ?? "";
  const pathOf = (file: string) => relative(environment.folder, file).replaceAll(sep, "/");
  const isInside = isCarriedPath(pathOf(root));
  const sourceFile = isInside || existsSync(join(root, "JDESRC")) ? "JDESRC" : "";
  const { program, kind } = add(operator, programKind, {
    program: request.program,
    description: request.description,
    library,
    sourceFile,
    kind: skeleton.kind,
    menu: skeleton.kind === "SCREEN" ? "Y" : "N",
  }).record;

  const folder = join(root, sourceFile);
  const taken = findInFolder(folder, program, Object.values(sourceEndings).flat());
  if (taken) throw new Refusal({ ...say.sourceExists({ program, library }), field: "program" });
  if (skeleton.exports) {
    add(operator, exportsKind, { program, lines: [{ exportType: "F", name: skeleton.exports }] });
  }
  const [file, content] = [join(folder, `${program}.ts`), skeleton.source(program)];
  try {
    // The history holds the environment's own files, and no others.
    if (isInside) add(operator, fileKind, { path: pathOf(file), content });
    else writeFileSync(file, content, { flag: "wx" });
  } catch (thrown) {
    throw thrown instanceof Refusal ? thrown : explainFault(thrown, file);
  }
  return { program, kind, file };
}
