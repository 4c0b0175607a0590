// From Enter on option 20 or 21 in the workbench, until a host in another process fires differently.
import { setTimeout as sleep } from "node:timers/promises";
import { events } from "p98x";
import { hostSite, withHost } from "../support/host.mjs";
import { within } from "../support/report.mjs";
import { median, verify } from "../support/sampling.mjs";
import { screenOf, withTerminals } from "../support/terminal.mjs";

const changes = 30;

async function timeChange(terminal, orders, enabled) {
  await terminal.press(`${enabled ? 20 : 21}{Up}`);
  const sent = terminal.send("{Enter}");
  while ((await orders.fire(events.programStart)).calls.length !== Number(enabled)) {
    verify(performance.now() - sent < 10_000, `The host saw no change:\n${terminal.text}`);
    await sleep(1);
  }
  return performance.now() - sent;
}

export default async function switching() {
  const site = await hostSite();
  const times = [];
  await withTerminals(async (open) => {
    const terminal = await open(...screenOf(site));
    await withHost(async (orders) => {
      for (let change = 0; change < changes; change++) {
        // Each comes at another point between two of the host's looks at the set-up.
        await sleep(20 + change * 5);
        times.push(await timeChange(terminal, orders, change % 2 === 1));
      }
    });
  });
  return [
    within("20 or 21 seen by a host, median", "ms", median(times), 25),
    within(`20 or 21 seen by a host, slowest of ${changes}`, "ms", Math.max(...times), 250),
  ];
}
