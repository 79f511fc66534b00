import { addDays, isCalendarDate, utcDate } from '@backline/service';
import { coordinatesOf } from '../data/concerts.ts';
import type { Artist, Concert, SampleData, Venue } from '../data/model.ts';
import { Random } from '../data/random.ts';
import { type Api, type ApiResponse, decodeSegment, json, NOT_FOUND, text } from '../http/api.ts';
import { KEYS } from '../keys.ts';

type Row = Record<string, unknown>;

const NOT_AUTHORIZED = json({ Message: 'User is not authorized to access this resource with an explicit deny' }, 403);
const NO_SUCH_ARTIST = { errorMessage: '[NotFound] The artist was not found' };
const UNKNOWN_ARTIST_RESPONSES = [
  json(NO_SUCH_ARTIST, 404),
  json(NO_SUCH_ARTIST),
  text('\n{warn=Not found}\n'),
  text('{error=Not Found}\n'),
];
const ESCAPES: Record<string, string> = { '%2F': '/', '%3F': '?', '%2A': '*', "'C": '"' };

const ownId = (artist: Artist): string => String(artist.id % 1_000_000);
const keyOf = (name: string): string => name.normalize('NFC').toLowerCase();

/** Every link carries the caller's key. */
function link(kind: string, id: string | number): string {
  return `https://www.bandsintown.com/${kind}/${id}?app_id=${KEYS.BANDSINTOWN_APP_ID}&came_from=267&utm_medium=api`;
}

function artistRow(artist: Artist, upcoming: number): Row {
  return {
    id: ownId(artist),
    name: artist.name,
    url: link('a', ownId(artist)),
    mbid: '',
    image_url: '',
    thumb_url: '',
    tracker_count: new Random(artist.id).integer(500, 900_000),
    upcoming_event_count: upcoming,
    links: [{ type: 'itunes', url: `https://music.apple.com/artist/${artist.id}?utm_source=bandsintown` }],
  };
}

function venueRow(venue: Venue | null): Row {
  if (!venue) {
    const nowhere = { city: '', region: '', country: '' };
    return { name: 'Live Stream', type: 'Virtual', location: 'Live Stream', timezone: 'Europe/London', ...nowhere };
  }
  const { name, regionCode, country } = venue.town;
  return {
    name: venue.name,
    location: `${name}, ${regionCode || country}`,
    street_address: '',
    postal_code: '',
    city: name,
    region: regionCode,
    country,
    ...(coordinatesOf(venue) ?? { latitude: '', longitude: '' }),
  };
}

function offersOf({ id, venue, oddity }: Concert): Row[] {
  if (oddity === 'no-offers') return [];
  const tickets = venue?.town.countryCode === 'JP' ? 'チケット窓口' : 'Tickets';
  return [{ type: venue ? tickets : 'Watch Live', url: link('t', id), status: 'available' }];
}

function eventRow(concert: Concert): Row {
  const { id, date, time, venue, oddity } = concert;
  const isFestival = oddity === 'festival';
  return {
    id: String(id),
    artist_id: ownId(concert.artist),
    url: link('e', id),
    title: isFestival ? venue?.name : '',
    description: '',
    datetime: `${date}T${time}`,
    starts_at: `${date}T${time}`,
    ends_at: isFestival ? `${addDays(date, 2)}T23:59:59` : '',
    datetime_display_rule: isFestival ? 'range' : 'datetime',
    on_sale_datetime: '',
    festival_start_date: '',
    festival_end_date: '',
    festival_datetime_display_rule: '',
    venue: venueRow(venue),
    lineup: concert.lineup,
    offers: offersOf(concert),
    sold_out: oddity === 'sold-out',
    free: false,
    bandsintown_plus: false,
  };
}

function dateFilter(range: string): ((concert: Concert) => boolean) | undefined {
  const today = utcDate();
  if (range === 'upcoming') return ({ date }) => date >= today;
  if (range === 'past') return ({ date }) => date < today;
  if (range === 'all') return () => true;
  const [from, to] = range.split(',');
  return isCalendarDate(from) && isCalendarDate(to) ? ({ date }) => date >= from && date <= to : undefined;
}

/** "/", "?" and "*" must be encoded twice. A name that holds one of them after one decoding finds nobody. */
function nameIn(segment: string): string | undefined {
  const once = decodeSegment(segment);
  if (once === undefined || /[/?*]/.test(once)) return undefined;
  return once.replace(/%2F|%3F|%2A|'C(?!\p{L})/giu, (code) => ESCAPES[code.toUpperCase()] ?? code);
}

function unknownArtist(name: string): ApiResponse {
  const isLatin = !/[^\P{L}\p{Script=Latin}]/u.test(name);
  return isLatin ? new Random(name).pick(UNKNOWN_ARTIST_RESPONSES) : text('{message=invalid parameter}', 401);
}

export function bandsintown(data: SampleData): Api {
  const artists = new Map(
    data.artists.flatMap((it) => [keyOf(it.name), `id_${ownId(it)}`].map((key) => [key, it] as const)),
  );
  const listed = data.concerts.filter(({ providers }) => providers.includes('bandsintown'));
  const concertsOf = Map.groupBy(listed, ({ artist }) => artist);

  return {
    answer({ path, query: { app_id: key, date = 'upcoming' } }) {
      const [, segment, wantsEvents] = /^\/artists\/([^/]+)(\/events)?\/?$/.exec(path) ?? [];
      if (!segment) return NOT_FOUND;
      if (!key) return json({ message: 'Missing required request parameters: [app_id]' }, 400);
      if (key !== KEYS.BANDSINTOWN_APP_ID) return NOT_AUTHORIZED;
      const name = nameIn(segment) ?? '';
      const artist = artists.get(keyOf(name));
      if (!artist) return wantsEvents ? unknownArtist(name) : json('');

      const concerts = concertsOf.get(artist) ?? [];
      const about = artistRow(artist, concerts.filter((concert) => concert.date >= utcDate()).length);
      if (!wantsEvents) return json(about);
      const isWanted = dateFilter(date);
      if (!isWanted) return json({ errorMessage: '[BadRequest] Invalid date' }, 400);
      const rows = concerts.filter(isWanted).map(eventRow);
      return json(rows.map((row, index) => (index === 0 ? { ...row, artist: about } : row)));
    },
    refusals: { 403: () => NOT_AUTHORIZED, 429: () => json({ message: 'Too Many Requests' }, 429) },
  };
}
