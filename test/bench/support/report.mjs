const figure = (value) =>
  value.toLocaleString("en-US", { maximumSignificantDigits: value < 1000 ? 3 : 21 });

const amount = (value, unit) => `${figure(value < 1000 ? value : Math.round(value))} ${unit}`;

/** Our figure beside a peer's. `most` is the highest ratio that meets the target, if it has one. */
export function against(work, unit, ours, [peer, theirs], most) {
  const ratio = ours / theirs;
  const target = most === undefined ? {} : { target: `at most ${most}x`, met: ratio <= most };
  return { work, unit, ours, peer, theirs, ratio, ...target };
}

/** A figure that has a limit of its own. */
export function within(work, unit, ours, most) {
  return { work, unit, ours, target: `at most ${amount(most, unit)}`, met: ours <= most };
}

function cellsOf({ work, unit, ours, peer, theirs, ratio, target = "", met, notRun }) {
  if (notRun) return [work, "", "", "", "", "not run"];
  return [
    work,
    amount(ours, unit),
    peer ? `${amount(theirs, unit)}, ${peer}` : "",
    peer ? `${ratio.toFixed(2)}x` : "",
    target,
    target && (met ? "yes" : "NO"),
  ];
}

/** The report as Markdown, which reads as well in a terminal. */
export function asTable({ machine, results }) {
  const heading = ["Work", "p98x", "Beside", "Ratio", "Target", "Met"];
  const body = results.map(cellsOf);
  const widths = heading.map((_, at) =>
    Math.max(...[heading, ...body].map((row) => row[at].length)),
  );
  const line = (cells) => `| ${cells.map((cell, at) => cell.padEnd(widths[at])).join(" | ")} |`;
  const { processor, cores, gigabytes, system, node, load } = machine;
  return [
    `${processor}, ${cores} cores, ${gigabytes} GB, ${system}, Node ${node}.`,
    `The load average was ${load.toFixed(1)} at the start.`,
    "",
    ...[heading, widths.map((width) => "-".repeat(width)), ...body].map(line),
    ...results.flatMap(({ row, notRun }) => (notRun ? ["", `${row} was not run: ${notRun}`] : [])),
  ].join("\n");
}
