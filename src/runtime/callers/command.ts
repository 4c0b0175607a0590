// COMMAND: a process for each call, with the request on stdin and the reply on stdout.
import { limits } from "../../model/limits.ts";
import { tooLarge } from "../call.ts";
import type { Callee, Invoke } from "../callee.ts";
import type { Runtime } from "../runtime.ts";
import { Piped } from "./process.ts";
import { obeyReply, parseReply, writeRequest } from "./protocol.ts";

export function prepare({ program }: Callee, { place }: Runtime): Invoke {
  return async (parameters, call) => {
    const piped = new Piped(program, place, call.chain);
    call.onAbandon = () => piped.kill();
    const chunks: Buffer[] = [];
    let size = 0;
    piped.child.stdout.on("data", (chunk: Buffer) => {
      if ((size += chunk.length) > limits.replyBytes) piped.kill();
      else chunks.push(chunk);
    });
    piped.child.stdin.end(writeRequest(parameters, call));
    const fault = await piped.ended;
    if (size > limits.replyBytes) throw tooLarge();
    if (fault) throw fault;
    // A command that only does something need print nothing.
    return size === 0 ? undefined : obeyReply(parseReply(Buffer.concat(chunks)), call);
  };
}
