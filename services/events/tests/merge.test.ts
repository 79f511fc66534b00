import { describe, expect, it } from 'vitest';
import { bandsintownListing } from '../src/clients/bandsintown-rows.ts';
import { eventRow } from '../src/clients/ticketmaster-rows.ts';
import { mergeDay } from '../src/domain/merge.ts';
import { scheduleOf } from '../src/domain/schedule.ts';
import { ARTIST, bandsintownRow, SOON, ticketmasterRow } from './support.ts';

const bandsintown = (time, row) => bandsintownListing.parse(bandsintownRow({ datetime: `${SOON}T${time}:00`, ...row }));
const ticketmaster = (time, row) =>
  eventRow.parse(ticketmasterRow({ start: { localTime: `${time}:00` }, ...row })).listing;

const summary = (listings) =>
  mergeDay(listings).map(({ time, providers }) => `${time} ${providers.map((name) => name[0]).join('')}`);

const tourAsVenue = { title: 'Moonlight Tour', venue: { name: 'Moonlight Tour' } };
const parking = { name: 'Night Owls - Parking', url: 'https://parking.example/', venue: { name: 'Lot C' } };

describe("a day's listings", () => {
  it.each([
    ['doors and show', [bandsintown('19:00'), ticketmaster('20:00')], ['20:00 BT']],
    ['a festival’s gates and the set', [bandsintown('21:00'), ticketmaster('11:00')], ['11:00 BT']],
    ['a tour’s name for the venue', [bandsintown('20:00', tourAsVenue), ticketmaster('20:00')], ['20:00 BT']],
    ['one provider’s two entries', [bandsintown('20:00', tourAsVenue), bandsintown('19:30')], ['20:00 B']],
    [
      'a suburb and a sponsor’s name',
      [bandsintown('20:00', { venue: { city: 'Inglewood', name: 'Fizz Arena' } }), ticketmaster('20:00')],
      ['20:00 BT'],
    ],
    [
      'a town in two languages, with no coordinates',
      [bandsintown('20:00', { venue: { city: 'Los Ángeles de California', latitude: '' } }), ticketmaster('20:00')],
      ['20:00 BT'],
    ],
    [
      'a venue that is misplaced by 160 km',
      [ticketmaster('20:00'), ticketmaster('20:00', { venue: { location: { latitude: '34', longitude: '-116.5' } } })],
      ['20:00 T'],
    ],
    [
      'a town in two languages, misplaced by one provider',
      [bandsintown('20:00', { venue: { city: 'L.A.', longitude: '-116.5' } }), ticketmaster('20:00')],
      ['20:00 BT'],
    ],
    ['parking that opens earlier', [ticketmaster('16:00', parking), ticketmaster('20:00')], ['20:00 T']],
    [
      'a matinee and an evening show',
      [bandsintown('19:00'), bandsintown('14:00'), ticketmaster('15:00'), ticketmaster('20:00')],
      ['15:00 BT', '20:00 BT'],
    ],
    [
      'two shows, of which one provider has one, and parking for both',
      [bandsintown('20:00'), ticketmaster('12:00', parking), ticketmaster('15:00'), ticketmaster('20:00')],
      ['15:00 T', '20:00 BT'],
    ],
    [
      'a record shop before the show',
      [bandsintown('13:00', { venue: { name: 'Groove Records' } }), ticketmaster('20:00')],
      ['13:00 B', '20:00 T'],
    ],
    [
      'halls of one name in two towns',
      [bandsintown('19:00', { venue: { city: 'San Diego', latitude: '32.7' } }), ticketmaster('20:00')],
      ['19:00 B', '20:00 T'],
    ],
    [
      'a show that was called off and moved across town',
      [bandsintown('19:00', { venue: { name: 'The Cellar' } }), ticketmaster('20:00', { status: 'cancelled' })],
      ['19:00 B', '20:00 T'],
    ],
    [
      'a stream beside a show',
      [bandsintown('19:00', { venue: { type: 'Virtual' } }), ticketmaster('20:00')],
      ['19:00 B', '20:00 T'],
    ],
  ])('%s', (_case, listings, expected) => {
    expect(summary(listings)).toEqual(expected);
  });

  it('stay cancelled, whatever an add-on or the other provider says', () => {
    const listings = [
      bandsintown('20:00'),
      ticketmaster('20:00', { name: 'Night Owls | VIP Packages', url: 'https://vip.example/' }),
      ticketmaster('20:00', { status: 'cancelled' }),
    ];
    expect(mergeDay(listings)).toMatchObject([
      {
        status: 'CANCELLED',
        title: 'Night Owls',
        offers: [
          { provider: 'TICKETMASTER', status: 'unavailable' },
          { provider: 'BANDSINTOWN', status: 'unavailable' },
        ],
      },
    ]);
  });

  const buffalo = { city: 'Buffalo', latitude: '42.886', longitude: '-78.878' };
  const placed = (city, latitude, longitude, timezone = 'America/New_York') => ({
    venue: { city: { name: city }, location: { latitude, longitude }, timezone },
  });

  it.each([
    ['Ticketmaster is 160 km out', buffalo, placed('Buffalo', '42.9', '-76.9'), '-78.878'],
    ['Bandsintown is', { ...buffalo, longitude: '-76.9' }, placed('Buffalo', '42.9', '-78.87'), '-78.87'],
    ['both are in town', buffalo, placed('Buffalo', '42.9', '-78.87'), '-78.87'],
    ['the town is unknown', { ...buffalo, city: 'Quillby' }, placed('Quillby', '42.9', '-76.9'), '-78.878'],
    [
      'the town is unknown, and Bandsintown is in another time zone',
      { ...buffalo, city: 'Quillby', longitude: '-104' },
      placed('Quillby', '42.9', '-76.9'),
      '-76.9',
    ],
  ])('take the coordinates that agree with the town when %s', (_case, venue, row, longitude) => {
    const listings = [ticketmaster('20:00', row), bandsintown('20:00', { venue })];
    expect(mergeDay(listings)).toMatchObject([{ venue: { longitude } }]);
  });

  it('fill each other’s gaps', () => {
    const listings = [
      ticketmaster('20:00', { start: { timeTBA: true }, venue: { location: undefined } }),
      bandsintown('19:00', { lineup: ['NIGHT OWLS', 'Early Birds'] }),
    ];
    expect(mergeDay(listings)).toMatchObject([
      { time: '19:00', lineup: ['Night Owls', 'Early Birds'], venue: { latitude: '34.05', longitude: '-118.24' } },
    ]);
  });

  it("do not take a performer's name for an add-on", () => {
    const row = { name: 'Parking Lot Saints', _embedded: { attractions: [{ name: 'Parking Lot Saints' }] } };
    expect(mergeDay([ticketmaster('20:00', row)])).toHaveLength(1);
  });
});

it('merges a schedule once, and again when a listing or the artist differs', () => {
  const [first, second] = [bandsintown('20:00'), ticketmaster('20:00')];
  const concertOf = (artist, listings) => scheduleOf(artist, listings).next().value;
  expect(concertOf(ARTIST, [first, second])).toBe(concertOf({ ...ARTIST }, [first, second]));
  expect(concertOf(ARTIST, [first, ticketmaster('20:30')]).time).toBe('20:30');
  expect(concertOf(ARTIST, [first]).providers).toEqual(['BANDSINTOWN']);
  expect(concertOf({ ...ARTIST, id: '7' }, [first]).key.artist.id).toBe('7');
});
