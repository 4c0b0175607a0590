// A RESIDENT program, and a bare client of the same program.
import { spawn } from "node:child_process";
import { events } from "p98x";
import { withHost } from "../support/host.mjs";
import { benchFile } from "../support/processes.mjs";
import { against } from "../support/report.mjs";
import { perTurn, race, verify } from "../support/sampling.mjs";

/** Short turns, so that both processes meet the scheduler alike. */
const turns = 20;

function bareClient({ stdin, stdout }) {
  let answer;
  stdout.on("data", (line) => answer(JSON.parse(line)));
  return (request) =>
    new Promise((resolve) => {
      answer = resolve;
      stdin.write(`${JSON.stringify(request)}\n`);
    });
}

export default () =>
  withHost(async (orders) => {
    const { calls, message } = await orders.fire(events.afterUpdate, "A");
    verify(calls[0]?.outcome === "ok", `The command did not answer. ${message}`);
    const child = spawn(process.execPath, [benchFile("peers/json-lines.cjs")]);
    const ask = bareClient(child);
    const parameters = { TEXT: "RUSH", AMOUNT: "15.00" };
    const { ours, theirs } = await race(
      {
        ours: perTurn(turns, async (count) => {
          for (let turn = 0; turn < count; turn++) await orders.fire(events.afterUpdate, "A");
        }),
        theirs: perTurn(turns, async (count) => {
          for (let id = 0; id < count; id++) await ask({ id, parameters });
        }),
      },
      { rounds: 750, warmUp: 250 },
    ).finally(() => child.kill());
    const peer = ["bare JSON-line round trip", theirs / 1000];
    return [against("Kept-alive command", "µs", ours / 1000, peer, 1.5)];
  });
