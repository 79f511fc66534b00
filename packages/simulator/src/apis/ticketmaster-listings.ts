import { addDays } from '@backline/service';
import type { Artist, Concert, SampleData } from '../data/model.ts';
import { TOWNS } from '../data/towns.ts';
import type { Attraction, Listing } from './ticketmaster-rows.ts';

/** Its tribute act has a longer name, and a namesake has the very same one. */
const IMITATED = 'Blink-182';

const OTHER_SPELLINGS: Record<string, string> = { 'The Sunday Postcards': 'Sunday Postcards' };
/** Its link leads to an artist of another name. */
const MISLINKED = 'Honey Almanac';
/** They play in Chicago, and the store has never heard of them. */
const LOCAL_ACTS = ['The Deep Dish Ramblers', 'El Train Choir', 'Lake Effect Brass'];

function attractionOf(artist: Artist): Attraction {
  const { id, name } = artist;
  const linked = name === MISLINKED ? { id: 909_999_998, name: 'Honey Badger Polka Band', genre: 'Folk' } : artist;
  return {
    id: `K8vZ${id}`,
    name: OTHER_SPELLINGS[name] ?? name,
    linkedArtist: id % 5 === 0 && linked === artist ? undefined : linked,
  };
}

function listingsOf(concert: Concert, data: SampleData): Listing[] {
  const { venue, artist, oddity } = concert;
  if (!venue || !concert.providers.includes('ticketmaster')) return [];
  const attractions = concert.lineup.map((name) => attractionOf(data.artistNamed(name)));
  // A title need not name the artist.
  const name = concert.lineup.length > 1 ? 'The Long Way Round Tour' : (OTHER_SPELLINGS[artist.name] ?? artist.name);
  const main: Listing = { id: `vvG1${concert.id}`, name, concert, venue, attractions };
  const beside = (code: string, title: string, changes: Partial<Concert>, rest: Partial<Listing> = {}): Listing => ({
    ...main,
    id: `vv${code}${concert.id}`,
    name: title,
    concert: { ...concert, ...changes },
    ...rest,
  });
  switch (oddity) {
    case 'listed-twice':
      return [{ ...main, id: `Z7r9${concert.id}`, isResale: true }, main];
    case 'add-ons':
      return [
        beside('VIP', `${name} - VIP Packages`, { status: 'offsale' }),
        beside('PRK', `Parking: ${name}`, { time: '17:00:00' }),
        main,
      ];
    case 'dinner':
      return [
        beside('DIN', `${name} Supper Club Dinner Reservation`, { time: '17:00:00' }),
        beside('LNG', `Birch Lounge: ${name} - Not a Concert Ticket`, { time: '17:30:00' }, { category: 'upsell' }),
        main,
      ];
    case 'german-add-ons':
      return [
        beside('PRK', `${name} | Parkschein`, { time: '16:00:00' }, { category: 'upsell' }),
        beside('BAR', `${name} | Sektempfang`, { time: '18:00:00' }),
        main,
      ];
    case 'season-ticket':
      return [
        beside('SEA', 'High Plains Summer Megaticket', { date: addDays(concert.date, -30) }, { spanDays: 90 }),
        main,
      ];
    case 'parking-only':
      return [beside('PRK', `${name} Parking`, { time: '18:01:00' })];
    case 'unlinked':
      return [
        { ...main, attractions: [] },
        beside('TRB', `A Tribute to ${name}`, { date: addDays(concert.date, 1) }, { attractions: [] }),
      ];
    case 'festival':
      return [{ ...main, name: venue.name, category: 'festival', spanDays: 2 }];
    default:
      return [main];
  }
}

/** What a search of Chicago finds besides the store's artists. */
function localListings(model: Listing): Listing[] {
  const on = (days: number, id: string, name: string, rest: Partial<Listing>): Listing => ({
    id: `vv${id}`,
    name,
    concert: { ...model.concert, date: addDays(model.concert.date, days) },
    venue: { ...model.venue, name: 'The Back Room' },
    attractions: [],
    ...rest,
  });
  return [
    ...LOCAL_ACTS.map((name, index) =>
      on(3 * index - 11, `local${index}`, name, { attractions: [{ id: `K8vZlocal${index}`, name }] }),
    ),
    on(-9, 'openmic', 'Songwriters in the Round', {}),
    on(-7, 'film', 'Concert Film Night', { category: 'film' }),
  ];
}

/** What Ticketmaster holds: the true concerts, their twins, and acts that a careless match would take for ours. */
export function inventory(data: SampleData): { attractions: Attraction[]; listings: Listing[] } {
  const listings = data.concerts.flatMap((concert) => listingsOf(concert, data));
  const impostors: Attraction[] = [
    { id: 'K8vZtribute', name: `Almost ${IMITATED}`, isTribute: true },
    { id: 'K8vZnamesake', name: IMITATED, linkedArtist: { id: 909_999_999, name: IMITATED, genre: 'Comedy' } },
  ];
  const model = listings.findLast(({ concert }) => concert.artist.name === IMITATED) as Listing;
  const imitations = impostors.map((act, index) => ({
    id: `vv${act.id}`,
    name: act.name,
    concert: { ...model.concert, date: addDays(model.concert.date, -190 - index) },
    venue: { ...model.venue, name: 'The Copy Shop' },
    attractions: [act],
  }));
  const local = localListings(
    listings.find(({ concert, venue }) => concert.artist.name === IMITATED && venue.town === TOWNS.chicago) as Listing,
  );
  return {
    attractions: [...impostors, ...data.artists.map(attractionOf), ...local.flatMap(({ attractions }) => attractions)],
    listings: [...imitations, ...listings, ...local],
  };
}
