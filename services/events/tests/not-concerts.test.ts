import { addDays } from '@backline/service';
import { describe, expect, it } from 'vitest';
import { bandsintownListing } from '../src/clients/bandsintown-rows.ts';
import { eventRow } from '../src/clients/ticketmaster-rows.ts';
import { scheduleOf } from '../src/domain/schedule.ts';
import { ARTIST, bandsintownRow, SOON, ticketmasterRow } from './support.ts';

/** Its link is its title, so that a test can tell whose offer it got. */
function row(name, time = '19:30', { day = 0, days, ...rest } = {}) {
  const start = { localDate: addDays(SOON, day), localTime: `${time}:00` };
  const dates = days && { spanMultipleDays: true, end: { localDate: addDays(SOON, day + days) } };
  const url = `https://ticketmaster.example/${encodeURIComponent(name)}`;
  return eventRow.parse(ticketmasterRow({ name, url, start, dates, ...rest })).listing;
}

const classified = (segment, type, subType) => ({
  classifications: [{ segment: { name: segment }, type: { name: type }, subType: { name: subType } }],
});
const bill = (...names) => ({ attractions: [{}, ...names.map((name) => ({ id: name, name }))] });
const atBandsintown = (time, day = 0) =>
  bandsintownListing.parse(bandsintownRow({ datetime: `${addDays(SOON, day)}T${time}:00` }));
const concerts = (...listings) => scheduleOf(ARTIST, listings).toArray();
const titles = (...listings) => concerts(...listings).map(({ title }) => title);

const show = row('Night Owls');
const showAlone = [{ title: show.title, time: '19:30', url: show.url, offers: show.offers }];

describe('an add-on', () => {
  it.each([
    ['Night Owls Parking'],
    ['Night Owls Park & Ride'],
    ['Night Owls Pre-Show Dinner'],
    ['Night Owls - Fánafé', classified('Miscellaneous')],
    ['Night Owls Supper Club Dinner Reservation'],
    ['Cedar Lounge: Night Owls - Not a Concert Ticket'],
    ['Night Owls - Ticket Not Included'],
    ['Night Owls I VIP Packages'],
    ['Moonlight Tour - VIP'],
    ['Moonlight Tour Upgrade'],
    ['Night Owls Suites'],
    ['Lawn Chair Rental: Night Owls'],
    ['Night Owls | Parkschein'],
    ['Parkeerkaart Night Owls'],
    ['Estacionamiento Night Owls'],
    ['Stationnement : Night Owls'],
    ['Night Owls – Pysäköintilippu'],
    ['Night Owls | VIP-Paket'],
    ['Pakiety VIP Night Owls'],
    ['Night Owls 駐車券'],
    ['Night Owls Fánafé', classified('Miscellaneous', 'Upsell', 'Special Entry')],
    ['Night Owls Fánafé', { classifications: [{ type: { id: 'KZAyXgnZfZ7v7nJ', name: 'Zusatzangebot' } }] }],
    ['Night Owls: The Movie', classified('Film')],
    ['Night Owls Terrace', classified('Miscellaneous')],
    ['Night Owls Parking', bill('Night Owls Parking')],
  ])('%j is no concert alone, and gives a show neither its time nor its link', (title, rest) => {
    const addOn = row(title, '17:00', rest);
    expect(concerts(addOn)).toEqual([]);
    expect(concerts(addOn, show)).toMatchObject(showAlone);
    const [untimed] = concerts(addOn, { ...atBandsintown('20:00'), time: null, datetime: null, url: null, offers: [] });
    expect(untimed).toMatchObject({ time: null, datetime: null, url: null, offers: [], providers: ['BANDSINTOWN'] });
  });

  it.each([
    ['Night Owls Sektempfang', '17:30'],
    ['Night Owls Sektempfang', '18:30'],
    ['Night Owls Backstage Tour', '17:00'],
    ['Kuusisali: Night Owls', '17:00', { venue: { name: 'Kuusisali' } }],
    ['Night Owls | Złoty krąg', '19:30'],
    ['Night Owls - Official Platinum', '19:30'],
    ['Night Owls Brunch', '11:00'],
    ['Fánafé', '12:00', classified('Miscellaneous')],
    ['Fánafé', '12:00', bill('VIP Packages')],
    ['Night Owls', '16:00', { venue: { name: 'Harbour Hall Parking' } }],
  ])('%j at %s is one only beside a show', (...doubtful) => {
    expect(concerts(row(...doubtful), show)).toMatchObject(showAlone);
    expect(concerts(row(...doubtful))).toHaveLength(1);
  });

  it('goes with a show that has a tour’s name', () => {
    expect(titles(row('Night Owls Sektempfang', '17:00'), row('Night Owls: Dust Tour'))).toEqual([
      'Night Owls: Dust Tour',
    ]);
  });

  it('may go with a show that only Bandsintown lists, unless it is that show', () => {
    expect(concerts(row('Night Owls Lounge', '17:00'), atBandsintown('19:30'))).toMatchObject([
      { time: '19:30', providers: ['BANDSINTOWN'] },
    ]);
    expect(concerts(row('Night Owls Lounge'), atBandsintown('19:30'))).toMatchObject([{ offers: { length: 2 } }]);
  });

  it.each([
    ['Night Owls: The Nutcracker Suite'],
    ['Night Owls: The Nutcracker Suite', classified('Arts & Theatre')],
    ['Night Owls - The Upgrade Tour'],
    ['Night Owls: No Reservations Tour 2027'],
    ['Night Owls (Free Parking)'],
    ['Night Owls with Valet', bill('Valet')],
    ['Night Owls with Parking Lot Kids'],
    ['Night Owls: No Reservations'],
    ['Night Owls - Drive-In Car Park Show'],
    ['Night Owls i Parken'],
    ['Night Owls at The Parking Garage', { venue: { name: 'The Parking Garage' } }],
    ['Night Owls with Parking Lot Saints', bill('Parking Lot Saints')],
    ['Night Owls, Meet & Greet: The Band', bill('Meet & Greet: The Band')],
    ['Night Owls', classified('Miscellaneous')],
    ['County Fair: Night Owls', classified('Miscellaneous')],
  ])('is not what %j is', (title, rest) => {
    expect(titles(row(title, '19:30', rest))).toEqual([title]);
  });

  it.each([
    ['Night Owls', '17:00'],
    ['Night Owls (Matinee)', '17:00'],
    ['Night Owls - Early Dinner Show', '17:30'],
    ['Night Owls Zusatzkonzert', '17:00'],
    ['Night Owls - Relaxed Performance', '17:00'],
    ['Night Owls - 1. Vorstellung', '17:00'],
    ['Night Owls for Toddlers', '11:00'],
    ['Night Owls After Dark', '22:30'],
  ])('is not what a second show is: %j at %s', (title, time) => {
    expect(concerts(row(title, time), show)).toHaveLength(2);
  });

  it('is not what another seller’s listing of the show is', () => {
    expect(concerts(row('Night Owls: Songs of the Moon'), show)).toMatchObject([{ offers: { length: 2 } }]);
  });
});

describe('a ticket for several shows', () => {
  const others = bill('Early Birds', 'Day Larks', 'Dusk Bats');
  const later = row('Night Owls', '19:30', { day: 40 });

  it.each([
    ['Granary Country Megaticket', { days: 1, ...others }],
    ['Granary Season Pass', {}],
    ['Kolme keikkaa', { dates: { spanMultipleDays: true }, start: { noSpecificTime: true }, ...others }],
    ['Night Owls - 2-Day Ticket', { days: 1 }],
    ['Abonnement Harbour Hall', others],
    ['Kesän kolme keikkaa', { days: 90, ...others }],
    ['Harbour Festival Summer Series', { days: 90, ...others }],
  ])('%j is no concert', (title, rest) => {
    expect(titles(row(title, '10:00', rest))).toEqual([]);
  });

  it.each([
    ['on a made-up date', { days: 2, ...bill('Early Birds') }],
    ['over a week', { days: 6, ...others }],
    ['with no end', { dates: { spanMultipleDays: true }, ...others }],
    ['over the show’s day', { day: 39, days: 2 }],
  ])('is known in any language by the show at its venue: %s', (_case, rest) => {
    expect(titles(row('Kolme keikkaa', '10:00', rest), later)).toEqual(['Night Owls']);
  });

  it.each([
    ['Harbour Fest', others],
    ['Tall Grass', others],
    ['Harbour Festival - 3 Day Pass', {}],
    ['Tall Grass', classified('Music', 'Event Style', 'Festival')],
    ['Tall Grass', { attractions: [{ name: 'Tall Grass', subType: 'Festival' }, {}] }],
    ['Tall Grass', { ...others, venue: { name: 'The Meadow' } }],
  ])('is not what the festival %j is', (title, rest) => {
    expect(concerts(row(title, '12:00', { days: 2, ...rest }), later)).toMatchObject([
      { title, endDate: addDays(SOON, 2) },
      { title: 'Night Owls' },
    ]);
  });

  it('gives way to the ticket for the artist’s own day of a festival', () => {
    const [pass, day] = [row('Harbour Fest', '12:00', { days: 2 }), row('Harbour Fest Saturday', '12:00', { day: 1 })];
    expect(titles(pass, day)).toEqual(['Harbour Fest Saturday']);
  });

  it('is not what a show that runs past midnight is', () => {
    expect(concerts(row('Night Owls', '23:00', { days: 1 }), later)).toHaveLength(2);
  });
});
