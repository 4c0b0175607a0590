// Two commands on the demo, from the start of the process to its end.
import { benchFile, node } from "../support/processes.mjs";
import { against } from "../support/report.mjs";
import { milliseconds, race, verify } from "../support/sampling.mjs";
import { demoSite } from "../support/sites.mjs";

const printing = (text, command) => () =>
  milliseconds(async () => verify((await command()).stdout.includes(text), `No ${text} printed.`));

export default async function commands() {
  const { run, database } = await demoSite();
  const credit = ["P04105", "JDES0001", "--data", "F13", "--set", "VDAN8=1001"];
  const { list, fire, bare } = await race(
    {
      list: printing("CREDIT", () => run("list", "F98X01")),
      fire: printing('"ok"', () => run("fire", ...credit)),
      bare: printing("CREDIT", () => node(benchFile("peers/query.cjs"), database)),
    },
    { rounds: 31, warmUp: 2 },
  );
  const peer = ["bare script with one query", bare];
  return [against("p98x list", "ms", list, peer, 2.2), against("p98x fire", "ms", fire, peer, 2.2)];
}
