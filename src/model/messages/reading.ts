// 7700 to 7899: code pages, spreadsheets and doubtful cells.
export {};
