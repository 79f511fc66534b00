import fc from 'fast-check';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { bandsintownSegment } from '../src/clients/names.ts';
import { decodeEventId, encodeEventId } from '../src/domain/event-id.ts';
import { hasEnded, instantOf } from '../src/domain/time.ts';

const SEEDED = { seed: 20_270_313, numRuns: 300 };
const HOUR_MS = 3_600_000;

const zones = fc.constantFrom(...Intl.supportedValuesOf('timeZone'));
const serverZones = fc.constantFrom('UTC', 'Pacific/Kiritimati', 'Pacific/Pago_Pago', 'America/New_York');
const instants = fc
  .integer({ min: Date.UTC(2020, 0) / 60_000, max: Date.UTC(2035, 0) / 60_000 })
  .map((minutes) => minutes * 60_000);

/** The opposite conversion, by other means: [date, time]. */
const clockAt = (instant, timeZone) => new Date(instant).toLocaleString('sv-SE', { timeZone }).slice(0, 16).split(' ');

afterEach(() => vi.unstubAllEnvs());

describe('time', () => {
  it("turns what a venue's clock shows back into the instant, in any server time zone", () => {
    const property = fc.property(instants, zones, serverZones, (instant, zone, serverZone) => {
      vi.stubEnv('TZ', serverZone);
      const clock = clockAt(instant, zone);
      const found = Date.parse(instantOf(...clock, zone));
      expect(clockAt(found, zone)).toEqual(clock);
      // Earlier only in an hour that happens twice.
      expect([0, 0.5, 1, 2]).toContain((instant - found) / HOUR_MS);
    });
    fc.assert(property, SEEDED);
  });

  it.each([
    ['2027-03-13', '20:00', 'America/Los_Angeles', '2027-03-14T04:00:00.000Z'],
    ['2027-03-14', '20:00', 'America/Los_Angeles', '2027-03-15T03:00:00.000Z'],
    ['2027-03-14', '02:30', 'America/Los_Angeles', '2027-03-14T10:30:00.000Z'],
    ['2027-11-07', '01:30', 'America/Los_Angeles', '2027-11-07T08:30:00.000Z'],
    ['2027-10-03', '02:45', 'Australia/Lord_Howe', '2027-10-02T15:45:00.000Z'],
  ])('reads %s %s in %s, where the clocks change', (date, time, zone, instant) => {
    expect(instantOf(date, time, zone)).toBe(instant);
  });

  it("ends a day when the venue's calendar turns, and never early if the zone is unknown", () => {
    const property = fc.property(instants, zones, fc.integer({ min: -48, max: 48 }), (now, zone, hours) => {
      const [date] = clockAt(now + hours * HOUR_MS, zone);
      const [today] = clockAt(now, zone);
      expect(hasEnded(date, zone, now)).toBe(date < today);
      if (date >= today) expect(hasEnded(date, null, now)).toBe(false);
    });
    fc.assert(property, SEEDED);
  });
});

describe('names', () => {
  const awkward = fc.constantFrom(...'/?*"#&+ .\\%');
  const names = fc.string({ unit: fc.oneof(awkward, fc.string({ unit: 'grapheme', maxLength: 1 })), minLength: 1 });

  it('reach Bandsintown whole, in one segment of the path', () => {
    const property = fc.property(names, (name) => {
      // Its escapes are ambiguous for names that themselves look like one.
      fc.pre(!/%(2F|3F|2A)|'C/.test(name));
      const segment = bandsintownSegment(name);
      expect(segment).toMatch(/^[\w%.!~'()-]*$/);
      const decoded = decodeURIComponent(segment.replaceAll('%27C', '%22'));
      expect(decoded.replace(/%(2F|3F|2A)/g, decodeURIComponent)).toBe(name);
    });
    fc.assert(property, SEEDED);
  });

  it('survive in an id, which no change of one character leaves valid', () => {
    const property = fc.property(names, fc.nat(), (text, position) => {
      const key = { artist: { id: '1', name: `a${text}z` }, date: '2027-03-13', mark: null };
      const id = encodeEventId(key);
      expect(decodeEventId(id)).toEqual(key);
      const at = position % id.length;
      expect(decodeEventId([...id].with(at, id[at] === 'A' ? 'B' : 'A').join(''))).toBeNull();
    });
    fc.assert(property, SEEDED);
  });
});
