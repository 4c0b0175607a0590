import { once } from "node:events";
import { expect } from "vitest";
import { addresses } from "../../src/store/tables/addresses.ts";
import { journal } from "../../src/store/tables/journal.ts";
import { p98x } from "./command.ts";
import { emptyEnvironment, openForTest } from "./environment.ts";
import { writersFor } from "./writers.ts";

/** Kills that many writers at their work, two at a time, and expects every change to be whole. */
export async function expectToSurviveKills(kills) {
  const { environment, flags } = emptyEnvironment();
  // With no connection left open, a writer that starts alone has to recover the log.
  environment.store.close();
  const start = writersFor(environment);
  const acknowledged = [];
  const killInTurn = async (lane) => {
    for (let round = lane; round < kills; round += 2) {
      const writer = start("pairs", 2 + round * 400_000);
      for (let wait = round % 3; wait >= 0; wait--) {
        await Promise.race([once(writer.child.stdout, "data"), writer.ended]);
      }
      writer.child.kill("SIGKILL");
      expect(await writer.ended).toEqual({ code: null, signal: "SIGKILL", stderr: "" });
      acknowledged.push(...writer.acknowledged());
    }
  };
  await Promise.all([0, 1].map(killInTurn));

  const { store } = openForTest(environment);
  const stored = new Set(addresses.select(store).map(({ address }) => address));
  expect(acknowledged.length).toBeGreaterThanOrEqual(kills);
  expect(acknowledged.filter((address) => !stored.has(address))).toEqual([]);
  expect([...stored].filter((address) => !stored.has(address ^ 1))).toEqual([]);
  expect(journal.select(store)).toHaveLength(stored.size);
  expect(await p98x(["check", ...flags])).toMatchObject({ code: 0 });
}
