import { addDays } from '@backline/service';
import type { Artist, Concert, Provider, Town, Venue } from './model.ts';
import { cycle, Random } from './random.ts';
import { OTHER_TOWNS, TOWNS } from './towns.ts';

type Details = Partial<Pick<Concert, 'time' | 'providers' | 'status' | 'oddity'>> & { support?: string };
type Show = [daysFromToday: number, venue: Venue | null, details?: Details];

const FIRST_ID = 105_000_001;
const BOTH: Provider[] = ['bandsintown', 'ticketmaster'];
const BANDSINTOWN: Provider[] = ['bandsintown'];
const TICKETMASTER: Provider[] = ['ticketmaster'];
const HALLS = ['Lantern Hall', 'The Tin Roof', 'Foundry Ballroom', 'Orchard Bowl', 'The Old Tram Shed', 'Union Yard'];
const CHICAGO_AREA = [TOWNS.chicago, TOWNS.chicago, OTHER_TOWNS.evanston, TOWNS.chicago, OTHER_TOWNS.joliet];
const CHICAGO_HALLS = ['The Grain Elevator', 'Bascule Theatre', 'Third Coast Room', 'Switchyard', 'The Water Crib'];
/** This many of the first artists play around Chicago, the town that the examples use. */
const CHICAGO_ACTS = 34;

const at = (name: string, town: Town, position: Venue['position'] = 'exact'): Venue => ({ name, town, position });

/** Every concert and venue is invented. Artists who are not named here get a tour drawn by `drawTour`. */
const TOURS: Record<string, Show[]> = {
  // Whole in every field, on both providers.
  'Blink-182': [
    [-400, at('Orchard Bowl', TOWNS.austin)],
    [-30, at('Union Yard', TOWNS.boston)],
    [-3, at('The Tin Roof', TOWNS.phoenix)],
    [2, at('Breakwater Amphitheatre', TOWNS.sanDiego), { support: 'Moth Radio', oddity: 'add-ons' }],
    [4, at('Saguaro Arena', TOWNS.phoenix), { support: 'Moth Radio' }],
    [6, at('High Plains Pavilion', TOWNS.denver), { support: 'Moth Radio', oddity: 'listed-twice' }],
    [9, at('Live Oak Stage', TOWNS.austin), { time: '19:30:00' }],
    [11, at('Foundry Ballroom', TOWNS.nashville)],
    [13, at('Lakefront Fieldhouse', TOWNS.chicago), { support: 'Gravel Choir' }],
    [24, at('Streetcar Hall', TOWNS.toronto)],
    [31, at('Théâtre du Quai', TOWNS.montreal), { time: '20:30:00' }],
    [45, at('Harbor Light Garden', TOWNS.boston)],
    [60, at('Ferry Terminal Arena', TOWNS.newYork), { support: 'Velvet Turbine' }],
    [120, at('Evergreen Dome', TOWNS.seattle)],
    [200, at('Jacaranda Park', TOWNS.sydney), { time: '18:00:00' }],
  ],
  'The Beatles': [
    [5, at('Dockside Picture House', TOWNS.liverpool)],
    [12, at('Lantern Hall', TOWNS.london)],
    [70, at('Kesselhalle', TOWNS.berlin)],
  ],
  // Everything that can be wrong with a listing.
  'The Paper Lighthouses': [
    [-10, at('The Boathouse', TOWNS.liverpool)],
    [3, at('Net Loft', TOWNS.portlandMaine, 'missing')],
    [5, null, { providers: BANDSINTOWN }],
    [7, at('Union Yard', TOWNS.boston), { status: 'cancelled' }],
    [8, at('Forks Music Hall', TOWNS.londonOntario, 'zero'), { providers: TICKETMASTER }],
    [10, at('The Tin Roof', TOWNS.chicago), { providers: BANDSINTOWN, oddity: 'no-offers' }],
    [15, at('Kesselhalle', TOWNS.berlin)],
    [20, at('Salle des Marées', TOWNS.paris), { providers: TICKETMASTER, status: 'canceled' }],
    [28, at('Lantern Hall', TOWNS.london), { oddity: 'sold-out', status: 'offsale' }],
    [35, at('Orchard Bowl', TOWNS.denver), { providers: TICKETMASTER, oddity: 'no-time', status: 'rescheduled' }],
    [50, at('Evergreen Dome', TOWNS.seattle), { providers: TICKETMASTER, oddity: 'no-date', status: 'postponed' }],
    [90, at('Tall Grass Festival', TOWNS.adelaide), { providers: BANDSINTOWN, oddity: 'festival' }],
    [500, at('Galpão do Porto', TOWNS.saoPaulo)],
  ],
  'Sigur Rós': [
    [4, at('Norðurljósahöll', TOWNS.reykjavik)],
    [40, at('Salle des Marées', TOWNS.paris)],
  ],
  宇多田ヒカル: [
    [6, at('月見ホール', TOWNS.tokyo), { time: '18:30:00' }],
    [80, at('Lantern Hall', TOWNS.london)],
  ],
  'AC/DC': [
    [-45, at('Orchard Bowl', TOWNS.sydney)],
    [3, at('Lakefront Fieldhouse', TOWNS.chicago), { time: '19:30:00' }],
    [10, at('Cream City Arena', OTHER_TOWNS.milwaukee)],
    [26, at('Streetcar Hall', TOWNS.toronto), { providers: BANDSINTOWN }],
    [102, at('Kesselhalle', TOWNS.berlin)],
  ],
  'Florence + the Machine': [
    [-44, at('Lantern Hall', TOWNS.london)],
    [6, at('Bascule Theatre', TOWNS.chicago)],
    [7, at('Bascule Theatre', TOWNS.chicago), { oddity: 'sold-out', status: 'offsale' }],
    [27, at('Ferry Terminal Arena', TOWNS.newYork), { providers: BANDSINTOWN }],
    [101, at('Salle des Marées', TOWNS.paris)],
  ],
  // Everything that Ticketmaster lists beside concerts, or gets wrong about them.
  'Gravel Choir': [
    [4, at('Prairie Amphitheatre', OTHER_TOWNS.joliet), { time: '19:30:00', oddity: 'dinner' }],
    [8, at('Grain Silo Hall', OTHER_TOWNS.buffalo), { oddity: 'misplaced' }],
    [17, at('The Tin Roof', TOWNS.nashville), { oddity: 'parking-only' }],
    [22, at('Net Loft', TOWNS.portlandMaine), { providers: TICKETMASTER, oddity: 'unlinked' }],
    [40, at('Kesselhalle', TOWNS.berlin), { oddity: 'german-add-ons' }],
    [75, at('High Plains Pavilion', TOWNS.denver), { oddity: 'season-ticket' }],
    [95, at('Tall Grass Festival', TOWNS.austin), { providers: TICKETMASTER, oddity: 'festival' }],
  ],
  // Longer than a page.
  'Wolves & Weathervanes': Array.from({ length: 45 }, (_, index) => [
    2 + 2 * index,
    at(cycle(HALLS, index), cycle(Object.values(TOWNS).slice(0, 13), index)),
  ]),
  'Slow Loris Orchestra': [],
};

function drawTour({ name }: Artist, position: number): Show[] {
  const random = new Random(`tour ${name}`);
  const tour = [-45, 2, 8, 25, 100].map(
    (days, index): Show => [
      days + random.integer(0, 4),
      at(random.pick(HALLS), random.pick(Object.values(TOWNS))),
      { time: random.pick(['19:00:00', '20:00:00', '21:00:00']), providers: cycle([BOTH, BOTH, BANDSINTOWN], index) },
    ],
  );
  if (position >= CHICAGO_ACTS) return tour;
  const freeDays = Array.from({ length: 24 }, (_, index) => index + 1).filter(
    (day) => !tour.some(([it]) => it === day),
  );
  const visit: Show = [
    cycle(freeDays, position * 7),
    at(cycle(CHICAGO_HALLS, position), cycle(CHICAGO_AREA, position)),
  ];
  return [...tour, visit].sort(([a], [b]) => a - b);
}

export function planConcerts(artists: readonly Artist[], today: string): Concert[] {
  return artists
    .flatMap((artist, position) => (TOURS[artist.name] ?? drawTour(artist, position)).map((show) => ({ artist, show })))
    .map(({ artist, show: [days, venue, { support, ...details } = {}] }, index) => ({
      id: FIRST_ID + index,
      artist,
      date: addDays(today, days),
      time: '20:00:00',
      venue,
      lineup: support ? [artist.name, support] : [artist.name],
      providers: BOTH,
      status: 'onsale',
      ...details,
    }));
}

/** A little way from the middle of its town. */
export function coordinatesOf({ name, town, position }: Venue): { latitude: string; longitude: string } | undefined {
  if (position === 'missing') return undefined;
  if (position === 'zero') return { latitude: '0', longitude: '0' };
  const random = new Random(name);
  const near = (degrees: number): string => (degrees + (random.next() - 0.5) / 25).toFixed(5);
  return { latitude: near(town.latitude), longitude: near(town.longitude) };
}
