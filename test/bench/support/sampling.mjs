export function percentile(values, part) {
  const sorted = values.toSorted((a, b) => a - b);
  return sorted[Math.min(sorted.length - 1, Math.floor(sorted.length * part))];
}

export const median = (values) => percentile(values, 0.5);

/**
 * Runs each contender once a round, so that all meet the same noise, and gives each one's samples.
 * The order turns from round to round, and the first rounds only warm up.
 */
export async function interleave(contenders, { rounds, warmUp }) {
  const names = Object.keys(contenders);
  const samples = Object.fromEntries(names.map((name) => [name, []]));
  for (let round = 0; round < warmUp + rounds; round++) {
    for (const place of names.keys()) {
      const name = names[(place + round) % names.length];
      const sample = await contenders[name](round);
      if (round >= warmUp) samples[name].push(sample);
    }
  }
  return samples;
}

/** As `interleave`, for contenders that give a number: the median of each. */
export async function race(contenders, options) {
  const samples = Object.entries(await interleave(contenders, options));
  return Object.fromEntries(samples.map(([name, values]) => [name, median(values)]));
}

export async function milliseconds(work) {
  const started = performance.now();
  await work();
  return performance.now() - started;
}

/** A contender that gives the nanoseconds for one of the `count` turns that `loop` makes. */
export const perTurn = (count, loop) => async () =>
  ((await milliseconds(() => loop(count))) * 1e6) / count;

/** Stops a row whose work went wrong, so that a failure is never reported as a speed. */
export function verify(holds, fault) {
  if (!holds) throw new Error(fault);
}
