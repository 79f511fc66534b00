import { fileNameFor } from '../browser/download.ts';
import { webAddress } from '../browser/web-address.ts';
import type { ConcertFragment } from '../generated/graphql.ts';
import { joinFacts } from '../ui/format.ts';
import { addDays } from './days.ts';
import { placeOf } from './describe.ts';

/** No provider says when a concert ends. */
const DURATION = 'PT3H';
/** No provider numbers its revisions. A later download is the truer one, so the seconds since this serve. */
const FIRST_SEQUENCE_AT = Date.UTC(2020, 0);
const LONGEST_LINE_BYTES = 75;
const STATUSES = { SCHEDULED: 'CONFIRMED', RESCHEDULED: 'CONFIRMED', POSTPONED: 'TENTATIVE', CANCELLED: 'CANCELLED' };

const compact = (iso: string): string => iso.replace(/[-:]|\.\d+/g, '');

function escapeText(text: string): string {
  return text
    .replace(/[\\;,]/g, '\\$&')
    .replace(/\r\n|[\r\n\u2028\u2029]/g, '\\n')
    .replace(/\p{Cc}/gu, ' ');
}

/** Breaks a long line by bytes, and never inside a character. */
function fold(line: string): string {
  const encoder = new TextEncoder();
  let bytes = 0;
  return Array.from(line, (character) => {
    const size = encoder.encode(character).length;
    const fits = bytes + size <= LONGEST_LINE_BYTES;
    bytes = fits ? bytes + size : 1 + size;
    return fits ? character : `\r\n ${character}`;
  }).join('');
}

/** A zone that is named must be defined in the file. The offset on the night is all that one event needs of it. */
function zoneLines(timezone: string, localTime: string, instant: string): string[] {
  const minutes = Math.round((Date.parse(`${localTime}Z`) - Date.parse(instant)) / 60_000);
  const clock = new Date(Math.abs(minutes) * 60_000).toISOString().slice(11, 16);
  const offset = `${minutes < 0 ? '-' : '+'}${compact(clock)}`;
  return [
    'BEGIN:VTIMEZONE',
    `TZID:${timezone}`,
    'BEGIN:STANDARD',
    'DTSTART:19700101T000000',
    `TZOFFSETFROM:${offset}`,
    `TZOFFSETTO:${offset}`,
    'END:STANDARD',
    'END:VTIMEZONE',
  ];
}

function timing({ date, endDate, time, datetime, timezone }: ConcertFragment): { zone?: string[]; event: string[] } {
  if (!time || (endDate && endDate > date)) {
    const dayAfter = addDays(endDate ?? date, 1);
    return { event: [`DTSTART;VALUE=DATE:${compact(date)}`, `DTEND;VALUE=DATE:${compact(dayAfter)}`] };
  }
  const localTime = `${date}T${time.slice(0, 5)}:00`;
  if (datetime && timezone?.match(/^[\w/+-]+$/)) {
    const event = [`DTSTART;TZID=${timezone}:${compact(localTime)}`, `DURATION:${DURATION}`];
    return { zone: zoneLines(timezone, localTime, datetime), event };
  }
  // With no zone known the time floats, which is right for whoever is at the venue.
  return { event: [`DTSTART:${compact(datetime ?? localTime)}`, `DURATION:${DURATION}`] };
}

/** One concert as an iCalendar file (RFC 5545). */
export function calendarFile(concert: ConcertFragment, performer: string, now = new Date()): string {
  const { uid, venue, lineup, status } = concert;
  const { zone = [], event } = timing(concert);
  const url = webAddress(concert.tickets?.url ?? concert.url)?.href;
  const [latitude, longitude] = [venue?.latitude, venue?.longitude].map((degrees) => Number.parseFloat(degrees ?? ''));
  const description = joinFacts([concert.title, lineup.length > 1 && `Line-up: ${lineup.join(', ')}`, url], '\n');
  const billing = concert.headliner ? `${performer} (supporting ${concert.headliner})` : performer;
  const location = joinFacts([venue?.name, placeOf(concert)], ', ');
  const lines = [
    'BEGIN:VCALENDAR',
    'VERSION:2.0',
    'PRODID:-//Backline//Concerts//EN',
    ...zone,
    'BEGIN:VEVENT',
    `UID:${escapeText(uid)}@backline`,
    `SEQUENCE:${Math.floor((now.getTime() - FIRST_SEQUENCE_AT) / 1000)}`,
    `DTSTAMP:${compact(now.toISOString())}`,
    ...event,
    `SUMMARY:${escapeText(joinFacts([billing, venue?.name], ' at '))}`,
    `STATUS:${STATUSES[status] ?? 'TENTATIVE'}`,
    location && `LOCATION:${escapeText(location)}`,
    Number.isFinite(latitude) && Number.isFinite(longitude) && `GEO:${latitude?.toFixed(5)};${longitude?.toFixed(5)}`,
    description && `DESCRIPTION:${escapeText(description)}`,
    url && `URL:${url}`,
    'END:VEVENT',
    'END:VCALENDAR',
  ];
  return lines.map((line) => (line ? `${fold(line)}\r\n` : '')).join('');
}

export function calendarFileName({ date }: ConcertFragment, performer: string): string {
  return `${fileNameFor(performer, 'concert')}-${date}.ics`;
}
