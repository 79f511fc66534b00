import { addDays, isCalendarDate, utcDate } from '@backline/service';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { planDay, secondsUntilAnyMidnight, todayAt } from '../src/domain/days.ts';

const seeded = { seed: 1969, numRuns: 1000 };
const instants = fc.integer({ min: Date.parse('2024-01-01'), max: Date.parse('2105-01-01') });

it.each([
  ['2027-06-30', '2027-06-15', 'forecast', '2027-06-30'],
  ['2027-07-01', '2027-06-15', 'archive', '2026-07-01'],
  ['2027-06-08', '2027-06-15', 'forecast', '2027-06-08'],
  ['2027-06-07', '2027-06-15', 'archive', '2027-06-07'],
  ['1940-01-01', '2027-06-15', 'archive', '1940-01-01'],
  ['2030-01-10', '2027-06-15', 'archive', '2027-01-10'],
  ['2028-06-13', '2027-06-15', 'forecast', '2027-06-13'],
  ['2028-06-14', '2027-06-15', 'archive', '2026-06-14'],
  ['2028-02-29', '2027-06-15', 'archive', '2027-02-28'],
  ['2032-02-29', '2028-06-15', 'archive', '2028-02-29'],
  ['2028-12-31', '2028-01-01', 'archive', '2026-12-31'],
])('%s, asked on %s, is the %s host’s %s', (wanted, today, host, date) => {
  expect(planDay(wanted, today)).toEqual({ host, date, isStandIn: date !== wanted });
});

it('never plans a day that its host would refuse or not yet have', () => {
  const distances = fc.oneof(fc.integer({ min: -20, max: 20 }), fc.integer({ min: -30_000, max: 30_000 }));
  const property = fc.property(instants.map(utcDate), distances, (today, distance) => {
    const wanted = addDays(today, distance);
    const { host, date, isStandIn } = planDay(wanted, today);
    const [first, last] =
      host === 'forecast' ? [addDays(today, -93), addDays(today, 15)] : ['1940', addDays(today, -6)];
    expect(isCalendarDate(date) && date >= first && date <= last).toBe(true);
    expect(isStandIn).toBe(distance > 15);
    if (!isStandIn) return void expect(date).toBe(wanted);
    expect(date.slice(5).replace('02-29', '02-28')).toBe(wanted.slice(5).replace('02-29', '02-28'));
    expect(date >= addDays(today, -368) && date <= addDays(today, -2)).toBe(true);
  });
  fc.assert(property, seeded);
});

it('knows the date at a place, and for how long it holds', () => {
  const offsetsInMinutes = { 'Pacific/Kiritimati': 840, 'Asia/Kathmandu': 345, UTC: 0, 'Pacific/Pago_Pago': -660 };
  const property = fc.property(instants, fc.constantFrom(...Object.keys(offsetsInMinutes)), (now, timezone) => {
    const place = { timezone, longitude: 0 };
    expect(todayAt(place, now)).toBe(utcDate(now + offsetsInMinutes[timezone] * 60_000));
    expect(todayAt(place, now + Math.max(secondsUntilAnyMidnight(now) * 1000 - 1, 0))).toBe(todayAt(place, now));
  });
  fc.assert(property, seeded);
});

it('follows daylight saving, and the sun where the zone is unknown', () => {
  const denver = { timezone: 'America/Denver', longitude: -105 };
  expect(todayAt(denver, Date.parse('2027-01-15T06:30Z'))).toBe('2027-01-14');
  expect(todayAt(denver, Date.parse('2027-07-15T06:30Z'))).toBe('2027-07-15');
  for (const timezone of [null, 'Mars/Olympus']) {
    expect(todayAt({ timezone, longitude: 150 }, Date.parse('2027-01-15T15:00Z'))).toBe('2027-01-16');
  }
});
