// Two comparisons and a Set with ROUND, as a whole awaited firing that is counted and timed.
// The peer makes only the two comparisons.
import { Engine } from "json-rules-engine";
import { events } from "p98x";
import { withPrices } from "../support/prices.mjs";
import { against } from "../support/report.mjs";
import { perTurn, race, verify } from "../support/sampling.mjs";

const rule = "If CODE EQ 'AR'\nAnd AMOUNT GT 1000\nSet TAX = ROUND(AMOUNT * 21 / 100, 2)";

async function prepare(run, file) {
  const maps = ["CODE=I:CODE", "AMOUNT=I:AMOUNT", "TAX=B:TAX"].flatMap((map) => ["--map", map]);
  const extend = (...rest) => run("extend", "PRICES", events.beforeUpdate, ...rest, "--enable");
  await extend("RULE", "--data", "A", "--rule", file("tax.rule", rule));
  await extend("MEMBER", "--data", "C", "--calls", "TAXED", ...maps);
}

async function measure(prices) {
  const firing = (data) =>
    perTurn(50_000, async (count) => {
      Object.assign(prices.variables, { CODE: "AR", AMOUNT: "1250.50", TAX: "0.00" });
      for (let turn = 0; turn < count; turn++) await prices.fire(events.beforeUpdate, data);
      verify(prices.variables.TAX === "262.61", "The tax was not set.");
    });
  const all = [
    { fact: "CODE", operator: "equal", value: "AR" },
    { fact: "AMOUNT", operator: "greaterThan", value: 1000 },
  ];
  const engine = new Engine([{ conditions: { all }, event: { type: "taxed" } }]);
  const peer = perTurn(2000, async (count) => {
    let result;
    for (let turn = 0; turn < count; turn++)
      result = await engine.run({ CODE: "AR", AMOUNT: 1250.5 });
    verify(result.events.length === 1, "The peer's rule did not hold.");
  });
  const times = await race(
    { rule: firing("A"), member: firing("C"), peer },
    { rounds: 21, warmUp: 3 },
  );
  const work = "Rule with two comparisons and a Set";
  return [
    against(work, "ns", times.rule, ["json-rules-engine", times.peer], 0.1),
    against(work, "ns", times.rule, ["a compiled member", times.member], 1),
  ];
}

export default () => withPrices("rule", prepare, measure);
