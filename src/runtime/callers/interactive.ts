// SCREEN and EXTERNAL: programs that need the terminal, which only a screen host can lend.
import { spawn } from "node:child_process";
import type { Values } from "../../model/declaration.ts";
import { Refusal } from "../../model/message.ts";
import * as say from "../../model/messages/runtime.ts";
import type { Call } from "../call.ts";
import type { Callee, Invoke } from "../callee.ts";
import type { Runtime } from "../runtime.ts";
import { commandOf, endFailure, startFailure, starting } from "./process.ts";
import { writeRequest } from "./protocol.ts";

export function prepare({ program }: Callee, runtime: Runtime): Invoke {
  return (parameters, call) => {
    const { terminal } = runtime;
    if (!terminal) throw new Refusal(say.needsTerminal(program));
    if (program.kind === "SCREEN") return terminal.openScreen(program, parameters, call);
    if (call.session.remote && program.overSsh === "N") throw new Refusal(say.notOverSsh(program));
    return terminal.lend(() => runExternal(parameters, call));
  };
}

/** Its stdin and stdout are the terminal, so the request goes in a variable and there is no reply. */
function runExternal(parameters: Values, call: Call): Promise<void> {
  const { command, words, cwd, env } = commandOf(
    call.callee.program,
    call.session.runtime.place,
    call.chain,
  );
  const values = new Map(Object.entries(parameters).map(([name, value]) => [`{${name}}`, value]));
  const filled = words.map((word) => values.get(word) ?? word);
  const variables = { ...env, P98X_REQUEST: writeRequest(parameters, call) };
  const started = { command, words, cwd };
  return new Promise((resolve, reject) => {
    starting(started, () => spawn(command, filled, { cwd, env: variables, stdio: "inherit" }))
      .on("error", (thrown) => reject(startFailure(started, thrown)))
      .on("exit", (code, signal) =>
        code === 0 ? resolve() : reject(endFailure(started, code, signal)),
      );
  });
}
