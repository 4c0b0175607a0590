import { isAddress } from "../../model/address.ts";
import { splitArguments } from "../../model/command-line.ts";
import { parseHeaders } from "../../model/headers.ts";
import * as say from "../../model/messages/setup.ts";
import { secretWritten } from "../../model/messages/submitted.ts";
import type { ProgramKind } from "../../model/program-kinds.ts";
import type { Program } from "../../store/tables/programs.ts";
import type { Edits } from "../edits.ts";

interface TargetForm {
  readonly form: string;
  readonly accepts: (target: string) => boolean;
}

const command: TargetForm = {
  form: "a command, with its quotes closed",
  accepts: (target) => Boolean(splitArguments(target)?.[0]),
};

const dotted = (form: string): TargetForm => ({
  form,
  accepts: (target) => /^\S+\.[^\s.]+$/.test(target),
});

const forms: Partial<Record<ProgramKind, TargetForm>> = {
  PROCEDURE: dotted("PROGRAM.entry"),
  METHOD: dotted("Object.Method"),
  COMMAND: command,
  RESIDENT: command,
  EXTERNAL: command,
  HTTP: {
    form: "an http or https address, with any password as ${NAME}",
    accepts: isAddress,
  },
};

/** The fields that say what is called must suit the program's kind. */
export function checkTarget(program: Program, edits: Edits): void {
  const { kind, target, directory, headers, signingSecret, ignoreReply } = program;
  const expected = forms[kind];
  const unused = (field: string, label = field) =>
    edits.mark(say.notForKind({ kind, label }), field);
  if (!expected && target) unused("target");
  if (expected && !expected.accepts(target)) {
    edits.mark(say.targetWrong({ kind, form: expected.form }), "target");
  }
  if (directory && expected !== command) unused("directory");
  if (program.instances > 1 && kind !== "RESIDENT") unused("instances");
  if (signingSecret && kind !== "HTTP") unused("signingSecret", "Signing Secret");
  else if (!/^(\$\{\w+\}( +|$))*$/.test(signingSecret))
    edits.mark(secretWritten({ example: "${WEBHOOK_SECRET}" }), "signingSecret");
  if (headers && kind !== "HTTP") unused("headers");
  if (ignoreReply === "Y" && kind !== "HTTP") unused("ignoreReply", "Ignore Reply");

  const holdsSecret = ([name, value]: [string, string]) =>
    /auth|token|key|secret|cookie|password/i.test(name) && !/\$\{\w+\}/.test(value);
  if (parseHeaders(headers)?.some(holdsSecret) ?? true)
    edits.mark(say.secretInHeaders(), "headers");
}
