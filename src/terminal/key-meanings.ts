/**
 * Which release's meanings the keys have. A tape has the first until `Set Keys` names a later one.
 * 2 brought scrolling arrows, descriptions in Skip To, recall, completion, action code 3, F3
 * that stops at the first menu, F2 everywhere, Ctrl+E on the last row, the program in hand, the
 * history's filters, and leaving a form unasked that has only a key.
 */
export const keyMeanings = { first: 1, latest: 2 } as const;
