// A host for the rows that measure rules. Its members are in rules/.
import { cpSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { open } from "p98x";
import prices from "../rules/PRICES.mjs";
import { benchFile } from "./processes.mjs";
import { site } from "./sites.mjs";

/**
 * Gives `work` program PRICES, attached, in an environment of its own. `prepare` is given `run`,
 * and `file`, which writes one and gives its path.
 */
export async function withPrices(name, prepare, work) {
  const place = await site(name, async ({ run, folder }) => {
    await run("init");
    cpSync(benchFile("rules"), join(folder, "source/CUSTOM/JDESRC"), { recursive: true });
    await run("import", benchFile("rules/programs.bundle"));
    await run("compile", "*ALL");
    await prepare(run, (file, text) => {
      writeFileSync(join(folder, file), text);
      return join(folder, file);
    });
  });
  const environment = open(place);
  try {
    return await work(environment.signOn("ADMIN").attach("PRICES", prices));
  } finally {
    await environment.close();
  }
}
