// An event with three extensions, on a host that follows PostgreSQL and on a local one.
import { events } from "p98x";
import orders from "../host/ORDERS.mjs";
import { publishing, withPostgres } from "../support/fleet.mjs";
import { hostSite, withHost } from "../support/host.mjs";
import { against } from "../support/report.mjs";
import { perTurn, race, verify } from "../support/sampling.mjs";

const firing = (attached) =>
  perTurn(20_000, async (count) => {
    for (let turn = 0; turn < count; turn++) await attached.fire(events.beforeUpdate, "A");
  });

export default () =>
  withPostgres(async (server, later) => {
    const follower = await (await publishing(await hostSite(), server.url(), later))();
    const attached = follower.signOn("ADMIN").attach("ORDERS", orders, { NOTE: "RUSH" });
    await attached.fire(events.beforeUpdate, "A");
    verify(attached.variables.TOTAL === "15.00", "The extensions did not run.");
    const { following, local } = await withHost((own) =>
      race({ following: firing(attached), local: firing(own) }, { rounds: 41, warmUp: 4 }),
    );
    return [against("Firing on a following host", "ns", following, ["a local one", local], 1.05)];
  });
