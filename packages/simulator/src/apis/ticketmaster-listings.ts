import { addDays } from '@backline/service';
import type { Artist, Concert, SampleData } from '../data/model.ts';
import type { Attraction, Listing } from './ticketmaster-rows.ts';

/** Its tribute act has a longer name, and a namesake has the very same one. */
const IMITATED = 'Blink-182';

function attractionOf(artist: Artist): Attraction {
  return { id: `K8vZ${artist.id}`, name: artist.name, linkedArtist: artist.id % 5 === 0 ? undefined : artist };
}

function listingsOf(concert: Concert, data: SampleData): Listing[] {
  const { venue, artist, oddity } = concert;
  if (!venue || !concert.providers.includes('ticketmaster')) return [];
  const attractions = concert.lineup.map((name) => attractionOf(data.artistNamed(name)));
  // A title need not name the artist.
  const name = concert.lineup.length > 1 ? 'The Long Way Round Tour' : artist.name;
  const main: Listing = { id: `vvG1${concert.id}`, name, concert, venue, attractions };
  if (oddity === 'listed-twice') return [{ ...main, id: `Z7r9${concert.id}`, isResale: true }, main];
  if (oddity !== 'add-ons') return [main];
  return [
    { ...main, id: `vvVIP${concert.id}`, name: `${name} - VIP Packages`, concert: { ...concert, status: 'offsale' } },
    { ...main, id: `vvPRK${concert.id}`, name: `Parking: ${name}`, concert: { ...concert, time: '17:00:00' } },
    main,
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
  return { attractions: [...impostors, ...data.artists.map(attractionOf)], listings: [...imitations, ...listings] };
}
