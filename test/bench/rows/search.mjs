// The slowest of the workbench's searches, at 100,000 extensions.
import { against } from "../support/report.mjs";
import { race } from "../support/sampling.mjs";
import { generatedSite } from "../support/sites.mjs";
import { screenOf, withTerminals } from "../support/terminal.mjs";

/** In every row, in one, in none, late in the order, and in each kind of record that a row names. */
const searches = [
  "extension",
  "x0099998",
  "nowhere",
  "b009",
  "called49",
  "cond199",
  "before",
  "extension 77777",
];

export default async function search() {
  const site = await generatedSite(100_000);
  return withTerminals(async (open) => {
    const terminal = await open(...screenOf(site));
    const searching = (words) => async () => {
      // Each search follows a different one, so the typing always shows.
      await terminal.press(`{F16}{Ctrl+U}${words}`);
      return (await terminal.press("{Enter}")).milliseconds;
    };
    const page = async () => {
      await terminal.press("{F16}{Ctrl+U}{Enter}{PageDown}");
      return (await terminal.change("{PageDown}")).milliseconds;
    };
    const contenders = Object.fromEntries(searches.map((words) => [words, searching(words)]));
    const { page: paging, ...all } = await race({ page, ...contenders }, { rounds: 7, warmUp: 1 });
    const work = `Slowest search of ${searches.length}, 100,000 extensions`;
    return [
      { ...against(work, "ms", Math.max(...Object.values(all)), ["page down", paging], 5), all },
    ];
  });
}
