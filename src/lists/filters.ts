/** The rows in memory that filter fields keep, by a table's rule: blank or `*`, `ABC*`, or a value. */
export function matching<Row>(
  rows: readonly Row[],
  filters: Partial<Record<keyof Row, string>>,
): Row[] {
  const tests = Object.entries<string | undefined>(filters).map(([column, typed = ""]) => {
    const filter = typed.trim().toUpperCase() || "*";
    return (row: Row) => {
      const value = String(row[column as keyof Row]).toUpperCase();
      return filter.endsWith("*") ? value.startsWith(filter.slice(0, -1)) : value === filter;
    };
  });
  return rows.filter((row) => tests.every((test) => test(row)));
}
