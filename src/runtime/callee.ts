import { initialValues, type Declared, type Values } from "../model/declaration.ts";
import type { FieldType } from "../model/field-type.ts";
import { fieldTypeOf } from "../model/mapping.ts";
import { Refusal, type Message } from "../model/message.ts";
import { procedureUnknown } from "../model/messages/compile.ts";
import * as say from "../model/messages/runtime.ts";
import { programUnknown } from "../model/messages/setup.ts";
import { splitTarget } from "../model/call-target.ts";
import { programKinds } from "../model/program-kinds.ts";
import type { Store } from "../store/store.ts";
import { compiles, declarationOf } from "../store/tables/compiles.ts";
import { entryParameters } from "../store/tables/parameters.ts";
import { programs, type Program } from "../store/tables/programs.ts";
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
  /** For TypeScript: the member, its object, and the procedure in it, if any. */
  readonly member: string;
  readonly object: string;
  readonly entry: string;
  /** Why it cannot be called. */
  readonly fault: Message | undefined;
  /** Set by the first call. */
  invoke: Invoke | undefined;
}

type Named = FieldType & { name: string };

export function readCallee(store: Store, name: string): Callee {
  const program = programs.find(store, { program: name });
  if (!program) throw new Refusal(programUnknown({ program: name }));
  const { kind, target } = program;
  const [member, entry] = kind === "PROCEDURE" ? splitTarget(target) : [program.program, ""];
  const inProcess = kind === "MODULE" || kind === "SCREEN" || kind === "PROCEDURE";
  const compile = inProcess ? compiles.find(store, { program: member.toUpperCase() }) : undefined;
  const found = inProcess
    ? declaredParameters(declarationOf(compile).declared, member, entry)
    : listedParameters(store, program);
  const items = Array.isArray(found) ? found : [];
  return {
    program,
    parameters: new Map(
      items.map((item) => new Slot(item.name, item)).map((slot) => [slot.name, slot]),
    ),
    initial: initialValues(items),
    member: member.toUpperCase(),
    object: compile?.object ?? "",
    entry,
    fault: Array.isArray(found) ? undefined : found,
    invoke: undefined,
  };
}

function declaredParameters(declared: Declared | undefined, member: string, entry: string) {
  if (!declared) return say.notCompiled({ program: member });
  if (!entry) return declared.parameters;
  const procedure = declared.procedures.find(({ name }) => name === entry);
  return procedure?.items ?? procedureUnknown({ library: member, entry });
}

function listedParameters(store: Store, { program, kind }: Program): Named[] | Message {
  if (kind === "HOST" || kind === "RPG") {
    return say.notCallable({ program, meaning: programKinds[kind] });
  }
  return entryParameters.where(store, { program }).flatMap((parameter) => {
    const type = fieldTypeOf(parameter);
    return type ? [{ ...type, name: parameter.name }] : [];
  });
}
