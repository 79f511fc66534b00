export function formatDuration(milliseconds: number): string {
  const seconds = Math.round(milliseconds / 1000);
  return `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, '0')}`;
}

export function formatCount(count: number, noun: string): string {
  return `${count.toLocaleString()} ${noun}${count === 1 ? '' : 's'}`;
}

/** A calendar day belongs to no time zone, so it is read and written as UTC and never shifts with the reader's. */
export function formatDay(day: string, parts: Intl.DateTimeFormatOptions): string {
  return new Date(`${day}T00:00Z`).toLocaleDateString(undefined, { ...parts, timeZone: 'UTC' });
}

/** A wall-clock time such as `20:00`, in the reader's notation. */
export function formatClock(time: string): string {
  return new Date(`2000-01-01T${time}Z`).toLocaleTimeString(undefined, { timeStyle: 'short', timeZone: 'UTC' });
}

export function formatInstant(instant: string): string {
  return new Date(instant).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' });
}

export function joinFacts(facts: readonly (string | false | null | undefined)[], separator = ' · '): string {
  return facts.filter(Boolean).join(separator);
}

export function formatWait(seconds: number): string {
  if (seconds < 120) return `${seconds} s`;
  return seconds < 7200 ? `${Math.ceil(seconds / 60)} minutes` : `${Math.ceil(seconds / 3600)} hours`;
}

/** In English, unless another language is named. A tag that the browser cannot read is left as it is. */
export function languageName(tag: string, inLanguage = 'en'): string {
  try {
    return new Intl.DisplayNames(inLanguage, { type: 'language' }).of(tag) ?? tag;
  } catch {
    return tag;
  }
}
