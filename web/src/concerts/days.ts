const DAY_MS = 86_400_000;

export interface DayRange {
  from: string;
  to: string;
}

export function addDays(day: string, count: number): string {
  return new Date(Date.parse(day) + count * DAY_MS).toISOString().slice(0, 10);
}

export function isDay(text: string | null): text is string {
  return (
    text !== null && /^[12]\d{3}-\d\d-\d\d$/.test(text) && !Number.isNaN(Date.parse(text)) && addDays(text, 0) === text
  );
}

/** On the reader's own calendar. */
export function dayOf(instant: Date): string {
  return new Date(instant.getTime() - instant.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
}

export const today = (): string => dayOf(new Date());

/** Friday to Sunday, or what is left of them. */
export function weekendFrom(day: string): DayRange {
  const untilSunday = (7 - new Date(day).getUTCDay()) % 7;
  return { from: addDays(day, Math.max(0, untilSunday - 2)), to: addDays(day, untilSunday) };
}
