const clocks = new Map<string, Intl.DateTimeFormat>();

/** How far the zone's clocks are ahead of UTC at that instant. */
export function offsetSeconds(timeZone: string, instant: number): number {
  const clock = clocks.get(timeZone) ?? new Intl.DateTimeFormat('en', { timeZone, timeZoneName: 'longOffset' });
  clocks.set(timeZone, clock);
  const name = clock.format(instant);
  const [, sign = '+', hours = 0, minutes = 0] = /GMT([+-])(\d\d):(\d\d)/.exec(name) ?? [];
  return (sign === '-' ? -60 : 60) * (Number(hours) * 60 + Number(minutes));
}

/** "2027-03-14T03:00:00Z" for a date and time on the zone's clocks. */
export function instantOf(date: string, time: string, timeZone: string): string {
  const asIfUtc = Date.parse(`${date}T${time}Z`);
  const guess = asIfUtc - offsetSeconds(timeZone, asIfUtc) * 1000;
  return new Date(asIfUtc - offsetSeconds(timeZone, guess) * 1000).toISOString().replace('.000', '');
}
