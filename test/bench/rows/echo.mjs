// A letter typed on the menu's command line, and a session that is left alone.
import { setTimeout as sleep } from "node:timers/promises";
import { benchFile, processorMilliseconds } from "../support/processes.mjs";
import { against, within } from "../support/report.mjs";
import { interleave, median } from "../support/sampling.mjs";
import { demoSite } from "../support/sites.mjs";
import { screenOf, withTerminals } from "../support/terminal.mjs";

const lineLength = 50;
const idleSeconds = 5;

const typing = (terminal) => async (round) => {
  if (round > 0 && round % lineLength === 0) await terminal.press("{Ctrl+U}");
  return terminal.change(String.fromCharCode(65 + (round % 26)));
};

async function idle(terminal) {
  // V8 collects what the start left behind once, about 8 seconds after it. Typing took longer.
  const [bytes, used] = [terminal.bytes, processorMilliseconds(terminal.process.pid)];
  await sleep(idleSeconds * 1000);
  const milliseconds = processorMilliseconds(terminal.process.pid) - used;
  return { bytes: terminal.bytes - bytes, percent: milliseconds / idleSeconds / 10 };
}

export default async function echo() {
  const site = await demoSite();
  return withTerminals(async (open) => {
    const menu = await open(...screenOf(site, "G98X"));
    const bare = await open([benchFile("peers/echo.cjs")], "Ready");
    const contenders = { ours: typing(menu), theirs: typing(bare) };
    const { ours, theirs } = await interleave(contenders, { rounds: 150, warmUp: 10 });
    const time = (samples) => median(samples.map(({ milliseconds }) => milliseconds));
    const left = await idle(menu);
    return [
      against("Key to echo", "ms", time(ours), ["bare Node echo loop", time(theirs)], 1.5),
      within("Written for a key, most", "B", Math.max(...ours.map(({ bytes }) => bytes)), 1),
      within(`Written in ${idleSeconds} s idle`, "B", left.bytes, 0),
      within(`CPU in ${idleSeconds} s idle`, "%", left.percent, 0.1),
    ];
  });
}
