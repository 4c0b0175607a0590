// Event extensions from CSV, through every edit, into an environment that has all that they name.
import { cpSync, rmSync, writeFileSync } from "node:fs";
import Database from "better-sqlite3";
import { benchFile, cli, node } from "../support/processes.mjs";
import { against, within } from "../support/report.mjs";
import { interleave, median, verify } from "../support/sampling.mjs";
import { generate, site } from "../support/sites.mjs";

async function importing(count) {
  const { folder, database, flags } = await site(`import${count}`, async (place) => {
    await generate(place, count);
    writeFileSync(`${place.folder}.csv`, (await place.run("list", "F98X01", "--csv")).stdout);
    new Database(place.database).exec("DELETE FROM F98X01; VACUUM").close();
    cpSync(place.folder, `${place.folder}.before`, { recursive: true });
  });
  return async () => {
    rmSync(folder, { recursive: true });
    cpSync(`${folder}.before`, folder, { recursive: true });
    const command = [cli, "import", `${folder}.csv`, "--table", "F98X01", ...flags];
    const started = performance.now();
    const { stderr } = await node("--require", benchFile("support/peak-memory.cjs"), ...command);
    const seconds = (performance.now() - started) / 1000;
    const connection = new Database(database);
    const imported = connection.prepare("SELECT count(*) FROM F98X01").pluck().get();
    connection.close();
    verify(imported === count, `${imported} of ${count} rows were imported.`);
    return { seconds, megabytes: stderr.trim().split("\n").at(-1) / 1024 };
  };
}

export default async function importRows() {
  const { many, few } = await interleave(
    { many: await importing(100_000), few: await importing(10_000) },
    { rounds: 3, warmUp: 0 },
  );
  const time = (samples) => median(samples.map(({ seconds }) => seconds));
  const work = "Import 100,000 event extensions";
  return [
    within(work, "s", time(many), 10),
    against(work, "s", time(many), ["10,000", time(few)], 12),
    within(`${work}, memory`, "MB", Math.max(...many.map(({ megabytes }) => megabytes)), 300),
  ];
}
