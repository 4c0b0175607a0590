/**
 * Which release's meanings the keys have. A tape has the first until `Set Keys` names a later one.
 * 2 brought scrolling arrows, descriptions in Skip To, recall, completion, action code 3, F3
 * that stops at the first menu, F2 everywhere, the program in hand, and the history's filters.
 */
export const keyMeanings = { first: 1, latest: 2 } as const;
