// What p98x/testing exports: real calls and firings, in an environment that is thrown away.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import type { Declaration, GivenFor, Values } from "../model/declaration.ts";
import { tidyData, tidyEvent } from "../model/events.ts";
import { Refusal, refuseAny, show } from "../model/message.ts";
import { initEnvironment } from "../records/init.ts";
import { loginName, signOnOperator } from "../records/operator.ts";
import { attachExported } from "../runtime/attached.ts";
import { Rejection } from "../runtime/call.ts";
import type { Fired, FireOptions } from "../runtime/definition.ts";
import { callDirectly } from "../runtime/direct-call.ts";
import { ImportedMembers } from "../runtime/imported-members.ts";
import { Runtime } from "../runtime/runtime.ts";
import { openEnvironment } from "../store/environment.ts";
import { locate, type Place } from "../store/place.ts";
import type { Environment, OpenOptions, SignOnOptions } from "./index.ts";

export interface As extends Pick<SignOnOptions, "role" | "values"> {
  /** Default: TESTER. */
  readonly user?: string;
}

export interface CallOptions extends As {
  /** What the context gives as the event, and as its associated data. */
  readonly event?: string;
  readonly data?: string;
  /** For a library that the test imported: which of its procedures to call. */
  readonly procedure?: string;
}

export interface CallResult {
  readonly outcome: "ok" | "rejected";
  /** All of them as the program left them. After a rejection there are none. */
  readonly parameters: Values;
  /** Why it rejected, or what it told the host. */
  readonly message: string;
}

export interface TestEnvironment extends Environment {
  /** For `open`, or as P98X_HOME for a service or a command that the test starts. */
  readonly home: string;
  /** Calls a program by its name, or a member that the test imported. What it throws is thrown. */
  call(
    program: string | Declaration,
    parameters?: GivenFor<Values>,
    options?: CallOptions,
  ): Promise<CallResult>;
  /** Fires with the program's exported variables, and gives them back with the result. */
  fire(
    program: string,
    event: string,
    variables?: GivenFor<Values>,
    options?: As & FireOptions & { readonly data?: string },
  ): Promise<Fired & { readonly variables: Values }>;
}

export type TestOptions = Pick<OpenOptions, "now" | "onCall" | "report">;

const tester = "TESTER";

/** A new environment with the set-up folder applied, or an empty one. `close` deletes it. */
export async function testEnvironment(
  folder?: string | URL,
  { now, onCall, report = () => {} }: TestOptions = {},
): Promise<TestEnvironment> {
  const home = mkdtempSync(join(tmpdir(), "p98x-test-"));
  const remove = () => rmSync(home, { recursive: true, force: true, maxRetries: 3 });
  try {
    const place = locate({ home, env: "default" });
    await create(place, folder instanceof URL ? fileURLToPath(folder) : folder);
    const runtime = new Runtime(place, { now, onCall, report: (fault) => report(show(fault)) });
    return { home, ...servicesOf(runtime, remove) };
  } catch (thrown) {
    remove();
    throw thrown;
  }
}

/** Calls one member, in an empty environment of its own. */
export async function callMember(
  member: Declaration,
  parameters?: GivenFor<Values>,
  options: CallOptions & Pick<TestOptions, "now"> = {},
): Promise<CallResult> {
  const environment = await testEnvironment(undefined, options);
  return environment.call(member, parameters, options).finally(() => environment.close());
}

/** The account administers it, so that a command which the test runs needs no --user. */
async function create(place: Place, folder: string | undefined): Promise<void> {
  initEnvironment(place, loginName());
  if (folder === undefined) return;
  const { applyFolder } = await import("../folders/apply.ts");
  const environment = openEnvironment(place);
  try {
    const { findings } = await applyFolder(signOnOperator(environment), folder);
    refuseAny(findings.located().filter(({ severity }) => severity === "error"));
  } finally {
    environment.store.close();
  }
}

function servicesOf(runtime: Runtime, remove: () => void): Omit<TestEnvironment, "home"> {
  const imported = new ImportedMembers(runtime.place.folder);
  const signOn = ({ user = tester, role, values }: As) => runtime.signOn({ user, role, values });
  return {
    signOn: (user, options) => runtime.signOn({ ...options, user }),
    async call(program, given = {}, options = {}) {
      const session = signOn(options);
      const callee =
        typeof program === "string"
          ? runtime.setup.callee(program.toUpperCase())
          : await imported.callee(program, options.procedure);
      const event = tidyEvent(options.event ?? "");
      const occasion = { chain: [], event, data: tidyData(event, options.data ?? "") };
      try {
        return { outcome: "ok", ...(await callDirectly(session, callee, given, occasion)) };
      } catch (thrown) {
        if (thrown instanceof Rejection) {
          return { outcome: "rejected", parameters: {}, message: thrown.reason };
        }
        // The member's own error has the line that a test runner should show.
        const isOwn = typeof program !== "string" && thrown instanceof Refusal && thrown.cause;
        throw isOwn ? thrown.cause : thrown;
      }
    },
    async fire(program, event, variables = {}, options = {}) {
      const attached = attachExported(signOn(options), program, variables);
      const fired = await attached.fire(event, options.data, { before: options.before });
      return { ...fired, variables: attached.variables };
    },
    close: () => imported.shutDown().finally(() => runtime.close().finally(remove)),
  };
}
