import { addDays, isCalendarDate, utcDate } from '@backline/service';
import { DAY, HOUR, SECOND } from '@backline/upstream';

const FORECAST_DAYS = 15;
/** The archive's main source lags by five days, so the forecast host answers for the last week. */
const RECENT_DAYS = 7;
/** The models stop short of the end of the range, by more in some places than in others. */
const PATCHY_DAYS = 2;
const FIRST_DAY_ON_RECORD = '1940-01-01';

export type DailyHost = 'forecast' | 'archive';

/** Which day to ask which host for. */
export interface DayPlan {
  host: DailyHost;
  date: string;
  isStandIn: boolean;
}

const daysAfter = (today: string, date: string): number => (Date.parse(date) - Date.parse(today)) / DAY;

/** The same month and day in the latest year in which it is over everywhere. 29 February falls back to the 28th. */
function latestOnRecord(date: string, today: string): string {
  const lastFinished = addDays(today, -2);
  const inYear = (year: number): string => {
    const sameDay = `${year}${date.slice(4)}`;
    return isCalendarDate(sameDay) ? sameDay : `${year}-02-28`;
  };
  const year = Number(lastFinished.slice(0, 4));
  return inYear(year) <= lastFinished ? inYear(year) : inYear(year - 1);
}

function planOf(date: string, today: string, isStandIn: boolean): DayPlan {
  return { host: daysAfter(today, date) >= -RECENT_DAYS ? 'forecast' : 'archive', date, isStandIn };
}

/** Open-Meteo's ranges go by the date in UTC, wherever the place is. Undefined before its records begin. */
export function planDay(wanted: string, today: string = utcDate()): DayPlan | undefined {
  if (wanted < FIRST_DAY_ON_RECORD) return undefined;
  const isStandIn = daysAfter(today, wanted) > FORECAST_DAYS;
  return planOf(isStandIn ? latestOnRecord(wanted, today) : wanted, today, isStandIn);
}

/** Last year's day, for one of the forecast's last days, which may come back empty. */
export function planFallback(wanted: string, today: string = utcDate()): DayPlan | undefined {
  const days = daysAfter(today, wanted);
  const isPatchy = days > FORECAST_DAYS - PATCHY_DAYS && days <= FORECAST_DAYS;
  return isPatchy ? planOf(latestOnRecord(wanted, today), today, true) : undefined;
}

const calendars = new Map<string, Intl.DateTimeFormat>();

function calendarOf(timeZone: string): Intl.DateTimeFormat | undefined {
  try {
    const calendar =
      calendars.get(timeZone) ??
      new Intl.DateTimeFormat('en', { timeZone, year: 'numeric', month: '2-digit', day: '2-digit' });
    calendars.set(timeZone, calendar);
    return calendar;
  } catch {
    return undefined;
  }
}

/** The date at a place. If its zone is missing or newer than this Node, the sun's time at its longitude stands in. */
export function todayAt(place: { timezone: string | null; longitude: number }, now: number = Date.now()): string {
  const parts = place.timezone ? calendarOf(place.timezone)?.formatToParts(now) : undefined;
  if (!parts) return utcDate(now + Math.round(place.longitude / 15) * HOUR);
  return ['year', 'month', 'day'].map((name) => parts.find(({ type }) => type === name)?.value).join('-');
}

/** For how long "today" is sure to stay the same day: every zone's midnight falls on a quarter of an hour. */
export function secondsUntilAnyMidnight(now: number = Date.now()): number {
  const quarter = HOUR / 4;
  return Math.floor((quarter - (now % quarter)) / SECOND);
}
