// A look-up by a code and a range, as a whole awaited firing. Each code has five ranges, and the
// questions are spread over the whole table, so that no one row stays in the processor's cache.
import { ZenEngine } from "@gorules/zen-engine";
import { events } from "p98x";
import { withPrices } from "../support/prices.mjs";
import { against } from "../support/report.mjs";
import { perTurn, race, verify } from "../support/sampling.mjs";

const sizes = { F13: 10, F14: 10_000, F15: 100_000 };

function rowAt(index) {
  const low = (index % 5) * 1000;
  return { code: `C${Math.floor(index / 5)}`, low, high: low + 999, rate: index % 97 };
}

const rowsOf = (size) => Array.from({ length: size }, (_, index) => rowAt(index));

function questionsFor(size) {
  return Array.from({ length: 2000 }, (_, turn) => {
    const { code, low, rate } = rowAt((turn * 7919) % size);
    return { code, amount: `${low + 500}.00`, tax: `${rate}.00` };
  });
}

async function prepare(run, file) {
  for (const [key, size] of Object.entries(sizes)) {
    const lines = rowsOf(size).map(
      ({ code, low, high, rate }) => `${code},RANGE ${low} ${high},${rate}\n`,
    );
    await run(
      "import",
      file("table.csv", `CODE,AMOUNT,>RATE\n${lines.join("")}`),
      "--decision-table",
      `T${size}`,
    );
    const rule = file("table.rule", `Set TAX = T${size}.RATE(CODE, AMOUNT)`);
    await run(
      "extend",
      "PRICES",
      events.functionKey,
      `T${size}`,
      "--data",
      key,
      "--enable",
      "--rule",
      rule,
    );
  }
}

function peerTable(size) {
  const column = (field) => ({ id: field, name: field, field });
  const rules = rowsOf(size).map(({ code, low, high, rate }, index) => ({
    _id: `row${index}`,
    code: `"${code}"`,
    amount: `[${low}..${high}]`,
    rate: String(rate),
  }));
  const content = {
    hitPolicy: "first",
    inputs: [column("code"), column("amount")],
    outputs: [column("rate")],
    rules,
  };
  return new ZenEngine().createDecision({
    nodes: [
      { id: "in", name: "in", type: "inputNode" },
      { id: "table", name: "table", type: "decisionTableNode", content },
      { id: "out", name: "out", type: "outputNode" },
    ],
    edges: [
      { id: "first", sourceId: "in", targetId: "table" },
      { id: "second", sourceId: "table", targetId: "out" },
    ],
  });
}

async function measure(prices) {
  const { variables } = prices;
  const contenders = {};
  for (const [key, size] of Object.entries(sizes)) {
    const questions = questionsFor(size);
    contenders[size] = perTurn(40_000, async (count) => {
      for (let turn = 0; turn < count; turn++) {
        const { code, amount, tax } = questions[turn % questions.length];
        variables.CODE = code;
        variables.AMOUNT = amount;
        await prices.fire(events.functionKey, key);
        verify(variables.TAX === tax, "The wrong row matched.");
      }
    });
  }
  const decision = peerTable(10);
  contenders.peer = perTurn(200, async (count) => {
    for (let turn = 0; turn < count; turn++) {
      const { code, low, rate } = rowAt(turn % 10);
      const { result } = await decision.evaluate({ code, amount: low + 500 });
      verify(result.rate === rate, "The peer matched the wrong row.");
    }
  });
  const times = await race(contenders, { rounds: 15, warmUp: 2 });
  const small = ["10 rows", times[10]];
  return [
    against("Decision table of 10 rows", "ns", times[10], ["zen-engine", times.peer], 0.02),
    against("Decision table of 10,000 rows", "ns", times[10_000], small, 2),
    against("Decision table of 100,000 rows", "ns", times[100_000], small, 3),
  ];
}

export default () => withPrices("tables", prepare, measure);
