// All that a service does for one request, for each of 1,000 users in turn: sign on, attach and fire.
// The peer decides one flag for the same users, by their country and a gradual roll-out.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { events, open } from "p98x";
import { InMemStorageProvider, Unleash } from "unleash-client";
import orders from "../host/ORDERS.mjs";
import { prepareHost } from "../support/host.mjs";
import { against } from "../support/report.mjs";
import { perTurn, race, verify } from "../support/sampling.mjs";
import { site } from "../support/sites.mjs";

const turns = 20_000;
const users = Array.from({ length: 1000 }, (_, n) => ({
  id: `U${n}`,
  country: n % 2 ? "AR" : "US",
}));

const requestSite = () =>
  site("request", async (place) => {
    await prepareHost(place);
    const [people, rule] = ["F0092.csv", "cap.rule"].map((name) => join(place.folder, name));
    writeFileSync(people, ["user,country", ...users.map((u) => `${u.id},${u.country}`)].join("\n"));
    await place.run("import", people, "--table", "F0092");
    writeFileSync(rule, "If ULCTR EQ 'AR'\nAnd TOTAL GT 10000\nReject TOTAL 'Too much.'\n");
    await place.run("disable", "ORDERS", "JDES0003", "SWITCHED");
    await place.run("extend", "ORDERS", "JDES0003", "CAP", "--enable", "--rule", rule);
  });

async function startUnleash() {
  const strategy = {
    name: "flexibleRollout",
    parameters: { rollout: "50", stickiness: "userId", groupId: "cap" },
    constraints: [{ contextName: "country", operator: "IN", values: ["AR"] }],
  };
  const client = new Unleash({
    appName: "bench",
    // With no interval and no metrics, it never connects.
    url: "http://127.0.0.1:1/api",
    refreshInterval: 0,
    disableMetrics: true,
    storageProvider: new InMemStorageProvider(),
    bootstrap: { data: [{ name: "cap", enabled: true, strategies: [strategy] }] },
  });
  await new Promise((ready) => client.once("ready", ready));
  return client;
}

export default async function request() {
  const [environment, unleash] = [open(await requestSite()), await startUnleash()];
  const serve = ({ id }, event, TOTAL = "12.50") =>
    environment.signOn(id).attach("ORDERS", orders, { NOTE: "RUSH", TOTAL }).fire(event);
  const decide = ({ id, country }) =>
    unleash.isEnabled("cap", { userId: id, properties: { country } });
  const serving = (event) =>
    perTurn(turns, async (count) => {
      for (let turn = 0; turn < count; turn++) await serve(users[turn % 1000], event);
    });
  try {
    verify((await serve(users[1], events.programStart, "20000")).stopped, "The rule did not run.");
    verify(users.some(decide) && !users.every(decide), "The flag does not depend on the user.");
    const times = await race(
      {
        none: serving(events.programEnd),
        rule: serving(events.programStart),
        unleash: perTurn(turns, (count) => {
          for (let turn = 0; turn < count; turn++) decide(users[turn % 1000]);
        }),
      },
      { rounds: 21, warmUp: 3 },
    );
    const peer = ["unleash-client, one flag", times.unleash];
    return [
      against("Sign-on, attach and fire, no extension", "ns", times.none, peer, 1.5),
      against("Sign-on, attach and fire, one rule", "ns", times.rule, peer, 2),
    ];
  } finally {
    unleash.destroy();
    await environment.close();
  }
}
