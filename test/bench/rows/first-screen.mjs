// From the start of the process until the screen is complete.
import { bundle } from "../support/bundle.mjs";
import { against } from "../support/report.mjs";
import { race } from "../support/sampling.mjs";
import { demoSite, generatedSite } from "../support/sites.mjs";
import { screenOf, withTerminals } from "../support/terminal.mjs";

const starting = (args, text) => () =>
  withTerminals(async (open) => (await open(args, text)).firstScreen);

export default async function firstScreen() {
  const { menu, workbench, ink } = await race(
    {
      menu: starting(...screenOf(await demoSite(), "G98X")),
      workbench: starting(...screenOf(await generatedSite(1_000_000))),
      ink: starting([await bundle("peers/ink-line.mjs")], "Ready"),
    },
    { rounds: 15, warmUp: 2 },
  );
  const peer = ["bundled one-line Ink program", ink];
  return [
    against("First screen, the demo's menu", "ms", menu, peer, 1.25),
    against("First screen, workbench of 1,000,000", "ms", workbench, peer, 1.25),
  ];
}
