import { verify } from "./sampling.mjs";

/** The filter fields in the order of Tab, with their widths. */
const widths = { program: 10, event: 8, enabled: 1, calls: 10, condition: 10 };

/** Moves the cursor to one of the filter fields. */
export async function goToFilter(terminal, name) {
  const atFirst = () => terminal.cursor.row === 2 && terminal.cursor.column < 30;
  for (let steps = 0; !atFirst(); steps++) {
    verify(steps < 25, `The workbench's filters were not found:\n${terminal.text}`);
    await terminal.press("{Shift+Tab}");
  }
  const tabs = Object.keys(widths).indexOf(name);
  if (tabs > 0) await terminal.press("{Tab}".repeat(tabs));
}

/** Types every filter, and leaves Enter to the caller. Those not given are as the screen opens. */
export async function typeFilters(terminal, filters) {
  await goToFilter(terminal, "program");
  const typed = Object.entries(widths).map(([name, width]) => {
    const value = filters[name] ?? (name === "enabled" ? "Y" : "*");
    return `{Ctrl+U}${value}${value.length < width ? "{Tab}" : ""}`;
  });
  // These keys may leave the screen as it was, so a step back is what shows that they are done.
  await terminal.press(`${typed.join("")}{Shift+Tab}`);
}

/** A contender for a list that has at least six pages: it times a page down, and goes back after five. */
export const pagingDown = (terminal) => async (round) => {
  const sample = await terminal.change("{PageDown}");
  if (round % 5 === 4) for (let page = 0; page < 5; page++) await terminal.change("{PageUp}");
  return sample;
};
