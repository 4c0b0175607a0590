// A spreadsheet runs a cell that starts with one of these, unless an apostrophe comes first. Text
// that already looks guarded gets one apostrophe more, so that reading undoes writing exactly.
const formula = /^'*[=+\-@\t\r＝＋－＠]/;

export function guardFormula(text: string): string {
  return formula.test(text) ? `'${text}` : text;
}

export function unguardFormula(cell: string): string {
  return cell.startsWith("'") && formula.test(cell) ? cell.slice(1) : cell;
}
