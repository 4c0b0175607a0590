// A library of copies of the sample RPG programs, which share its copy members and DDS.
import { cpSync, readdirSync, renameSync } from "node:fs";
import { extname, join } from "node:path";
import { benchFile } from "../support/processes.mjs";
import { within } from "../support/report.mjs";
import { milliseconds, verify } from "../support/sampling.mjs";
import { site } from "../support/sites.mjs";

const members = 2000;

function writeLibrary(library) {
  cpSync(benchFile("../../fixtures/rpg"), library, { recursive: true });
  const samples = ["JDESRC", "QRPGLESRC"].flatMap((sourceFile) =>
    readdirSync(join(library, sourceFile)).map((name) => join(library, sourceFile, name)),
  );
  for (let number = 0; number < members; number++) {
    const sample = samples[number % samples.length];
    const place = number < members - samples.length ? cpSync : renameSync;
    place(sample, join(sample, `../M${number}${extname(sample)}`));
  }
}

export default async function rpg() {
  const { run, folder } = await site("rpg", ({ run }) => run("init"));
  const library = join(folder, "library");
  writeLibrary(library);
  const register = await milliseconds(() => run("register", "LEGACY", "--path", library));
  // A member that cannot be read makes the command fail.
  const read = await milliseconds(async () => {
    const { length } = JSON.parse((await run("build-parms", "*ALL", "--json")).stdout);
    verify(length === members, `${length} of ${members} members were read.`);
  });
  return [
    within("Register 2,000 RPG members", "s", register / 1000, 10),
    within("Read 2,000 RPG members (build-parms)", "s", read / 1000, 10),
  ];
}
