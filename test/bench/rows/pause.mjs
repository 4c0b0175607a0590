// How long a host stops to follow a switch in one of the programs that it has attached.
import Database from "better-sqlite3";
import { open } from "p98x";
import { against } from "../support/report.mjs";
import { race, verify } from "../support/sampling.mjs";
import { generate, site } from "../support/sites.mjs";

/** Gives a contender. Each program has 100 extensions. */
async function hostOf(programs, opened) {
  const place = await site(`attached${programs}`, (place) => generate(place, programs * 100));
  const database = new Database(place.database);
  database.exec(`INSERT INTO F98X10 SELECT DISTINCT program, '', '', '', '',
    '{"declared":{"parameters":[],"variables":[],"files":[],"procedures":[],"owns":[]}}',
    'ok', '[]', '', '' FROM F98X01`);
  database.close();
  const environment = open(place);
  opened.push(environment);
  const signOn = environment.signOn("ADMIN");
  const attached = Array.from({ length: programs }, (_, index) =>
    signOn.attach(`B${String(index).padStart(5, "0")}`, {}),
  );
  return (round) => {
    const before = attached[0].plan;
    // It waits for the command, so the sign-on is the first to meet the change.
    place.runNow(round % 2 ? "enable" : "disable", "B00000", "JDES0003", "X0000001");
    const started = performance.now();
    environment.signOn("ADMIN");
    const taken = performance.now() - started;
    verify(attached[0].plan !== before, "The host saw no change.");
    return taken;
  };
}

export default async function pause() {
  const opened = [];
  try {
    const hosts = { few: await hostOf(10, opened), many: await hostOf(1000, opened) };
    const { few, many } = await race(hosts, { rounds: 15, warmUp: 4 });
    const work = "A host's pause when 1 of 1,000 programs changes";
    return [against(work, "ms", many, ["1 of 10", few], 2)];
  } finally {
    for (const environment of opened) await environment.close();
  }
}
