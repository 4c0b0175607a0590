import { bundle } from "../support/bundle.mjs";
import { against, within } from "../support/report.mjs";
import { interleave, median } from "../support/sampling.mjs";
import { generatedSite } from "../support/sites.mjs";
import { screenOf, withTerminals } from "../support/terminal.mjs";
import { pagingDown } from "../support/workbench.mjs";

const time = (samples) => median(samples.map(({ milliseconds }) => milliseconds));

/** Every page is a new one, so that no cache of text has seen it. */
async function againstInk(open) {
  const site = await generatedSite(100_000);
  const workbench = await open(...screenOf(site));
  const plain = await open([await bundle("peers/ink-list.jsx"), site.database], "F24=More");
  const { ours, theirs } = await interleave(
    { ours: () => workbench.change("{PageDown}"), theirs: () => plain.change("{PageDown}") },
    { rounds: 80, warmUp: 5 },
  );
  return [
    against("Page down", "ms", time(ours), ["the list in plain Ink", time(theirs)], 1),
    within("Written for a page, most", "B", Math.max(...ours.map(({ bytes }) => bytes)), 999),
  ];
}

async function againstFew(open) {
  const sites = [await generatedSite(1_000_000), await generatedSite(100)];
  const { many, few } = await interleave(
    {
      many: pagingDown(await open(...screenOf(sites[0]))),
      few: pagingDown(await open(...screenOf(sites[1]))),
    },
    { rounds: 40, warmUp: 5 },
  );
  return against("Page down, 1,000,000 extensions", "ms", time(many), ["at 100", time(few)], 1.3);
}

export default async function pageDown() {
  return [...(await withTerminals(againstInk)), await withTerminals(againstFew)];
}
