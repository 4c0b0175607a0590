import { linkSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { setTimeout } from "node:timers/promises";

/** Creates the file with this process's ID already in it. False if the file exists. */
function claim(file) {
  const draft = `${file}.${process.pid}`;
  writeFileSync(draft, String(process.pid));
  try {
    linkSync(draft, file);
    return true;
  } catch (error) {
    if (error.code !== "EEXIST") throw error;
    return false;
  } finally {
    rmSync(draft);
  }
}

function isAbandoned(file) {
  try {
    const holder = Number(readFileSync(file, "utf8"));
    process.kill(holder, 0);
    // In a container, each run can be given the ID that the last one had.
    return holder === process.pid;
  } catch (error) {
    return error.code === "ESRCH";
  }
}

/** Waits until no other live process holds the file, and then holds it until this one ends. */
export async function holdLock(file) {
  for (let tries = 1; !claim(file); tries++) {
    if (tries === 10) console.error(`Waiting for another install or build, which holds ${file}.`);
    if (isAbandoned(file)) rmSync(file, { force: true });
    else await setTimeout(100);
  }
  process.on("exit", () => rmSync(file, { force: true }));
  // A signal's default action would skip the line above.
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(signal, () => process.exit(1));
}
