import { existsSync, mkdtempSync, readdirSync, renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { Refusal } from "../../model/message.ts";
import { demoInTheWay } from "../../model/messages/launcher.ts";
import { flush } from "../../store/durable.ts";
import { codeOf, explainFault } from "../../store/faults.ts";
import { databaseFile, locate, makeHome, type Place } from "../../store/place.ts";
import { loadDemo } from "./load.ts";

const waitSeconds = 60;

/**
 * Creates the demo, and says whether this process was the one that did. It is built aside and then
 * renamed into place, so nobody ever opens half of one, and of several builders one wins.
 */
export async function createDemo(place: Place, now?: () => Date): Promise<boolean> {
  const { home, name, folder } = place;
  let scratch: string | undefined;
  try {
    makeHome(place);
    for (const builder of buildersIn(home)) {
      if (!isRunning(builder.pid)) rmSync(builder.scratch, { recursive: true, force: true });
    }
    scratch = mkdtempSync(join(home, `.demo-${process.pid}-${name}-`));
    await letOthersBuild(place, scratch);
    if (existsSync(folder) && readdirSync(folder).length > 0) {
      throw new Refusal(demoInTheWay({ folder }));
    }
    const aside = locate({ home: scratch, env: name });
    await loadDemo(aside, now);
    renameSync(aside.folder, folder);
    flush(home);
    return true;
  } catch (thrown) {
    // Whatever stopped this builder does not matter once another has won.
    if (existsSync(databaseFile(place))) return false;
    throw explainFault(thrown, folder);
  } finally {
    if (scratch) rmSync(scratch, { recursive: true, force: true });
  }
}

/** The scratch folders in a home, each with the process that made it and the name that it builds. */
function buildersIn(home: string) {
  return readdirSync(home).flatMap((entry) => {
    const [, pid, name] = /^\.demo-(\d+)-(.+)-\w{6}$/.exec(entry) ?? [];
    return pid ? [{ pid: Number(pid), name, scratch: join(home, entry) }] : [];
  });
}

/** Of several that start together, one does the work. This only saves time, so it has a limit. */
async function letOthersBuild(place: Place, own: string): Promise<void> {
  const ahead = () =>
    buildersIn(place.home).some(
      ({ pid, name, scratch }) =>
        scratch !== own &&
        name === place.name &&
        (scratch < own || existsSync(join(scratch, name))) &&
        isRunning(pid),
    );
  const limit = Date.now() + waitSeconds * 1000;
  while (!existsSync(databaseFile(place)) && ahead() && Date.now() < limit) await setTimeout(50);
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (thrown) {
    return codeOf(thrown) !== "ESRCH";
  }
}
