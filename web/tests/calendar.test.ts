import ICAL from 'ical.js';
import { expect, test } from 'vitest';
import { calendarFile, calendarFileName } from '../src/concerts/calendar.ts';

const CONCERT = {
  id: 'abc',
  uid: 'tm-1',
  title: null,
  lineup: ['Moth Radio'],
  url: 'https://example.com/show',
  status: 'SCHEDULED',
  isOnline: false,
  date: '2027-07-03',
  endDate: null,
  time: '20:00',
  datetime: '2027-07-04T01:00:00.000Z',
  timezone: 'America/Chicago',
  venue: { name: 'Tin Roof', city: 'Chicago', region: 'IL', countryCode: 'US', latitude: '41.9', longitude: '-87.6' },
  tickets: null,
};

/** Read by Thunderbird's parser, which knows no time zone but those that the file defines. */
function read(changes = {}, performer = 'Moth Radio') {
  const text = calendarFile({ ...CONCERT, ...changes }, performer);
  const calendar = new ICAL.Component(ICAL.parse(text));
  return { text, calendar, event: new ICAL.Event(calendar.getFirstSubcomponent('vevent')) };
}

test.for([
  ['America/Chicago', '2027-07-03', '2027-07-04T01:00:00.000Z'],
  ['America/Chicago', '2027-01-03', '2027-01-04T02:00:00.000Z'],
  ['America/St_Johns', '2027-01-03', '2027-01-03T23:30:00.000Z'],
  ['Asia/Kathmandu', '2027-01-03', '2027-01-03T14:15:00.000Z'],
  ['Pacific/Kiritimati', '2027-01-03', '2027-01-03T06:00:00.000Z'],
  ['Europe/London', '2027-01-03', '2027-01-03T20:00:00.000Z'],
])('20:00 in %s on %s is the right instant, in the venue’s zone', ([timezone, date, datetime]) => {
  const { startDate, endDate } = read({ timezone, date, datetime }).event;
  expect([startDate.zone.tzid, startDate.hour]).toEqual([timezone, 20]);
  expect(startDate.toJSDate().toISOString()).toBe(datetime);
  expect(endDate.compare(startDate)).toBe(1);
});

test('with no zone known the time floats, and is not taken for UTC', () => {
  expect(read({ timezone: null, datetime: null }).event.startDate.toString()).toBe('2027-07-03T20:00:00');
});

test.for([
  [{ time: null, datetime: null }, '2027-07-04'],
  [{ endDate: '2027-07-31' }, '2027-08-01'],
])('%o takes whole days, up to %s', ([changes, dayAfter]) => {
  const { startDate, endDate } = read(changes).event;
  expect([startDate.toString(), endDate.toString()]).toEqual(['2027-07-03', dayAfter]);
});

test('names stay text, and lines are folded by bytes between characters', () => {
  const performer = `A; B, C\\n\r\nEND:VEVENT\nBEGIN:VALARM ${'宇多田🎸'.repeat(30)}`;
  const { text, calendar, event } = read({ url: 'https://example.com/\r\nX-MADE:1', uid: 'a\nX-MADE:1' }, performer);
  expect(event.summary).toBe(`${performer.replace('\r', '')} at Tin Roof`);
  expect(event.location).toBe('Tin Roof, Chicago, IL, US');
  expect(calendar.getAllSubcomponents().map(({ name }) => name)).toEqual(['vtimezone', 'vevent']);
  expect(event.component.hasProperty('x-made')).toBe(false);
  for (const line of text.split('\r\n')) {
    expect(Buffer.byteLength(line)).toBeLessThanOrEqual(75);
    expect(line.isWellFormed() && !/[\r\n]/.test(line)).toBe(true);
  }
  expect(calendarFileName(CONCERT, '../AC/DC')).toBe('AC-DC-2027-07-03.ics');
});

test('a link that is not a web address, and a venue with no coordinates, are left out', () => {
  const { text } = read({ url: 'javascript:alert(1)', venue: null });
  expect(text).not.toMatch(/javascript|GEO|LOCATION/);
});

test('a concert that has moved replaces its earlier entry', () => {
  const saved = (changes, now: string) =>
    new ICAL.Event(
      new ICAL.Component(
        ICAL.parse(calendarFile({ ...CONCERT, ...changes }, 'Moth Radio', new Date(now))),
      ).getFirstSubcomponent('vevent'),
    );
  const first = saved({}, '2027-01-01T10:00:00Z');
  const moved = saved({ id: 'other', date: '2027-09-04', status: 'RESCHEDULED' }, '2027-01-01T10:00:05Z');
  expect(moved.uid).toBe(first.uid);
  expect(moved.sequence).toBeGreaterThan(first.sequence);
  expect(saved({}, '2080-01-01T00:00:00Z').sequence).toBeLessThan(2 ** 31);
});

test('a support slot names the headliner', () => {
  expect(read({ headliner: 'Gravel Choir' }).event.summary).toBe('Moth Radio (supporting Gravel Choir) at Tin Roof');
});
