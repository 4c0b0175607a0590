// The resident memory of one session while it shows 10,000 screens.
import { benchFile, residentMegabytes } from "../support/processes.mjs";
import { against } from "../support/report.mjs";
import { median } from "../support/sampling.mjs";
import { generatedSite } from "../support/sites.mjs";
import { screenOf, withTerminals } from "../support/terminal.mjs";

const screens = 10_000;

/** Mostly pages that have not been seen, with the detail lines and a window among them. */
const keys = ["F4", "PageDown", "F4", "F24", "F12", ...Array(5).fill("PageDown")];

export default async function memory() {
  const site = await generatedSite(100_000);
  return withTerminals(async (open) => {
    const bare = await open([benchFile("peers/echo.cjs")], "Ready");
    const terminal = await open(...screenOf(site));
    const sizes = [];
    for (let screen = 0; screen < screens; screen++) {
      const { text } = terminal;
      terminal.send(`{${keys[screen % keys.length]}}`);
      await terminal.until(() => terminal.text !== text);
      sizes.push(residentMegabytes(terminal.process.pid));
    }
    const peer = ["bare Node echo loop", residentMegabytes(bare.process.pid)];
    const early = ["screens 2,001 to 3,000", median(sizes.slice(2000, 3000))];
    return [
      against("Memory, first screens", "MB", sizes[keys.length], peer, 2.8),
      against("Memory, most in 10,000 screens", "MB", Math.max(...sizes), peer, 2.8),
      against("Memory, screens 9,001 to 10,000", "MB", median(sizes.slice(-1000)), early, 1.05),
    ];
  });
}
