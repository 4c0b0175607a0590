import { createHooks } from "hookable";
import { events } from "p98x";
import { withHost } from "../support/host.mjs";
import { against } from "../support/report.mjs";
import { perTurn, race } from "../support/sampling.mjs";

const turns = 200_000;

export default () =>
  withHost(async (orders) => {
    const hooks = createHooks();
    const { ours, theirs } = await race(
      {
        ours: perTurn(turns, async (count) => {
          for (let turn = 0; turn < count; turn++) await orders.fire(events.programEnd);
        }),
        theirs: perTurn(turns, async (count) => {
          for (let turn = 0; turn < count; turn++) await hooks.callHook("end", orders.variables);
        }),
      },
      { rounds: 21, warmUp: 3 },
    );
    return [against("Event with no extension", "ns", ours, ["hookable, no hook", theirs])];
  });
