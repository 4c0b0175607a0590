// Three async extensions. Ours have two mapped parameters each, and are counted and timed.
// The peer's handlers do the same work straight on the variables.
import { createHooks } from "hookable";
import { events } from "p98x";
import { withHost } from "../support/host.mjs";
import { against } from "../support/report.mjs";
import { perTurn, race, verify } from "../support/sampling.mjs";

const turns = 50_000;

async function handler(variables) {
  variables.TOTAL = variables.NOTE === "RUSH" ? "15.00" : "12.50";
}

export default () =>
  withHost(async (orders) => {
    const { calls } = await orders.fire(events.beforeUpdate, "A");
    verify(calls.length === 3 && orders.variables.TOTAL === "15.00", "The extensions did not run.");
    const variables = { ...orders.variables };
    const hooks = createHooks();
    calls.forEach(() => hooks.hook("update", handler));
    const times = await race(
      {
        ours: perTurn(turns, async (count) => {
          for (let turn = 0; turn < count; turn++) await orders.fire(events.beforeUpdate, "A");
        }),
        hookable: perTurn(turns, async (count) => {
          for (let turn = 0; turn < count; turn++) await hooks.callHook("update", variables);
        }),
      },
      { rounds: 21, warmUp: 3 },
    );
    const peer = ["hookable", times.hookable];
    return [against("Event with three extensions", "ns", times.ours, peer, 1)];
  });
