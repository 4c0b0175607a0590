import { initialValues, type Values } from "../model/declaration.ts";
import type { FieldType } from "../model/field-type.ts";
import { fieldTypeOf } from "../model/mapping.ts";
import { Refusal, type Message } from "../model/message.ts";
import { procedureUnknown } from "../model/messages/compile.ts";
import * as say from "../model/messages/runtime.ts";
import { programUnknown } from "../model/messages/setup.ts";
import { splitTarget } from "../model/call-target.ts";
import { programKinds } from "../model/program-kinds.ts";
import type { Source } from "../store/parts/part.ts";
import { calleePart, type CalleeData } from "../store/parts/programs.ts";
import type { Program } from "../store/tables/programs.ts";
import { Breaker } from "./breaker.ts";
import type { Call } from "./call.ts";
import { Slot } from "./slot.ts";

/** Gives the parameters that the program changed, or nothing, at once or as a promise. */
export type Invoke = (parameters: Values, call: Call) => unknown;

/** A program as it is to be called. It holds all that a call needs, so a call reads no table. */
export interface Callee {
  readonly program: Program;
  /** In order, by the name that the program itself uses. */
  readonly parameters: ReadonlyMap<string, Slot>;
  readonly initial: Readonly<Values>;
  /** For TypeScript: the member, its object, its source file's folder, and the procedure in it, if any. */
  readonly member: string;
  readonly object: string;
  readonly source: string;
  /** The object's text, when it came in a snapshot. */
  readonly code: string | undefined;
  readonly entry: string;
  /** Why it cannot be called. */
  readonly fault: Message | undefined;
  readonly breaker: Breaker;
  /** Set by the first call. */
  invoke: Invoke | undefined;
}

type Named = FieldType & { name: string };

export function prepareCallee(source: Source, name: string): Callee {
  const data = source.get(calleePart, name);
  if (!data) throw new Refusal(programUnknown({ program: name }));
  const { program } = data;
  const { kind, target } = program;
  const [member, entry] = kind === "PROCEDURE" ? splitTarget(target) : [program.program, ""];
  const inProcess = kind === "MODULE" || kind === "SCREEN" || kind === "PROCEDURE";
  const compile = inProcess ? source.get(calleePart, member.toUpperCase()) : undefined;
  const found = inProcess
    ? declaredParameters(compile?.declared, member, entry)
    : listedParameters(data);
  const items = Array.isArray(found) ? found : [];
  return {
    program,
    parameters: new Map(
      items.map((item) => new Slot(item.name, item)).map((slot) => [slot.name, slot]),
    ),
    initial: initialValues(items),
    member: member.toUpperCase(),
    object: compile?.object ?? "",
    source: compile?.source ?? "",
    code: compile?.code,
    entry,
    fault: Array.isArray(found) ? undefined : found,
    breaker: new Breaker(program),
    invoke: undefined,
  };
}

function declaredParameters(declared: CalleeData["declared"], member: string, entry: string) {
  if (!declared) return say.notCompiled({ program: member });
  if (!entry) return declared.parameters;
  const procedure = declared.procedures.find(({ name }) => name === entry);
  return procedure?.items ?? procedureUnknown({ library: member, entry });
}

function listedParameters({ program: { program, kind }, listed }: CalleeData): Named[] | Message {
  if (kind === "HOST" || kind === "RPG") {
    return say.notCallable({ program, meaning: programKinds[kind] });
  }
  return listed.flatMap((parameter) => {
    const type = fieldTypeOf(parameter);
    return type ? [{ ...type, name: parameter.name }] : [];
  });
}
