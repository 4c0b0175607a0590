/** Reads 2011/04/25 or 2011-04-25, and gives the first form, which sorts as text. */
export function parseDate(text: string): string | undefined {
  const match = /^(\d{4})([/-])(\d\d?)\2(\d\d?)$/.exec(text.trim());
  if (!match) return undefined;
  const [year, month, day] = [Number(match[1]), Number(match[3]), Number(match[4])];
  const date = new Date(2000, 0, 1, 12);
  date.setFullYear(year, month - 1, day);
  return date.getMonth() === month - 1 && date.getDate() === day ? formatDate(date) : undefined;
}

const pad = (value: number, digits = 2) => String(value).padStart(digits, "0");

/** The local date, as 2011/04/25. */
export function formatDate(date: Date): string {
  return `${pad(date.getFullYear(), 4)}/${pad(date.getMonth() + 1)}/${pad(date.getDate())}`;
}

/** The local time, as 09:41. */
export function formatTime(date: Date): string {
  return `${pad(date.getHours())}:${pad(date.getMinutes())}`;
}

/** A stored ISO time stamp as people read it: 2011/04/25 09:41. */
export function formatStamp(stamp: string): string {
  const date = new Date(stamp);
  return `${formatDate(date)} ${formatTime(date)}`;
}
