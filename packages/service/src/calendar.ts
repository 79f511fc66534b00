const DAY_MS = 86_400_000;

/** Whether the text is a day that exists, written as "2027-03-13". */
export function isCalendarDate(text: unknown): text is string {
  if (typeof text !== 'string' || !/^\d{4}-\d{2}-\d{2}$/.test(text)) return false;
  const instant = Date.parse(text);
  return !Number.isNaN(instant) && utcDate(instant) === text;
}

const pad = (value: number, digits: number): string => String(value).padStart(digits, '0');

/** Written out, as `toISOString` is several times slower and a response may need hundreds of dates. */
export function utcDate(instant: number = Date.now()): string {
  const date = new Date(instant);
  if (Number.isNaN(date.getTime())) throw new RangeError('Invalid time value');
  return `${pad(date.getUTCFullYear(), 4)}-${pad(date.getUTCMonth() + 1, 2)}-${pad(date.getUTCDate(), 2)}`;
}

export function addDays(date: string, days: number): string {
  return utcDate(Date.parse(date) + days * DAY_MS);
}
