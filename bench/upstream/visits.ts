import type { Artist, SampleData, Song } from '@backline/simulator';
import { type Answer, valuesAt } from '../../e2e/support/ask.ts';
import { seededRandom, zipf } from '../support/random.ts';
import { sleep } from './simulated-clock.ts';
import type { PageName } from './web-pages.ts';

const PAGES_IN_A_VISIT = 4;
const MOST_TRIES = 2;
const SHORTEST_READ_MS = 2000;
const LONGEST_READ_MS = 10_000;

/** Everything about a visit that is left to chance. */
export interface Visit {
  artist: Artist;
  words: string;
  /** Each from 0 up to 1: which album and which song to open, and how long to stay on each page. */
  picks: { album: number; song: number; stay: number };
}

export type OpenPage = (page: PageName, variables: Record<string, unknown>) => Promise<Answer>;

export interface VisitOutcome {
  pages: number;
  withData: number;
  /** Of those with data. */
  warned: number;
  /** 1 if the search was answered, but with nothing by the artist that the visitor had in mind. */
  missed: number;
}

function searchWords(artist: Artist, song: Song, draw: number): string {
  if (draw < 0.4) return artist.name;
  if (draw < 0.6) return artist.name.toLowerCase();
  if (draw < 0.8) return `${artist.name} ${song.title}`.toLowerCase();
  return draw < 0.9 ? `${song.title} ${artist.name.split(' ').at(-1)}` : song.title;
}

/** Artists by Zipf's law, each looked for by name, by name and a song, or by a song alone. */
export function visitors({ generated, songs }: SampleData, seed: number): () => Visit {
  const random = seededRandom(seed);
  const drawRank = zipf(generated.length, random);
  const songsOf = Map.groupBy(songs, ({ album }) => album.artist);
  return () => {
    const artist = generated[drawRank()] as Artist;
    const words = searchWords(artist, pick(songsOf.get(artist) ?? [], random()) as Song, random());
    return { artist, words, picks: { album: random(), song: random(), stay: random() } };
  };
}

function pick<Item>(items: readonly Item[], draw: number): Item | undefined {
  return items[Math.floor(draw * items.length)];
}

/** The app counts down the wait that an error names, and tries again. */
async function openWithRetries(open: () => Promise<Answer>, onRetry: () => void): Promise<Answer> {
  for (let tries = 1; ; tries++) {
    const answer = await open();
    const waitSeconds = Number(answer.errors?.[0]?.extensions?.retryAfterSeconds);
    if (!waitSeconds || tries === MOST_TRIES) return answer;
    onRetry();
    await sleep(waitSeconds * 1000);
  }
}

/**
 * Searches, then opens the artist, one of the albums shown and one of its songs. A page has its data if it has no error
 * and none of its lists is empty. Each failed try counts as a page without, as do the later pages of one who gives up.
 */
export async function makeVisit({ artist, words, picks }: Visit, open: OpenPage): Promise<VisitOutcome> {
  const outcome = { pages: PAGES_IN_A_VISIT, withData: 0, warned: 0, missed: 0 };
  async function view(
    page: PageName,
    variables: Record<string, unknown>,
    wayOn: (answer: Answer) => unknown,
  ): Promise<unknown> {
    const answer = await openWithRetries(
      () => open(page, variables),
      () => outcome.pages++,
    );
    const found = answer.errors ? undefined : wayOn(answer);
    if (!found) return undefined;
    outcome.withData++;
    if (answer.extensions?.warnings?.length) outcome.warned++;
    if (page !== 'SongPage') await sleep(SHORTEST_READ_MS + picks.stay * (LONGEST_READ_MS - SHORTEST_READ_MS));
    return found;
  }

  const isFound = await view('SearchPage', { text: words, kinds: ['ARTIST', 'SONG', 'ALBUM'] }, (answer) => {
    const texts = ['name', 'credit'].flatMap((field) => valuesAt(answer, `searchCatalog.edges.node.${field}`));
    if (!texts.some((text) => String(text).includes(artist.name))) outcome.missed++;
    return texts.length > 0;
  });
  const albumId =
    isFound &&
    (await view(
      'ArtistPage',
      { id: String(artist.id) },
      (answer) =>
        valuesAt(answer, 'artist.songs').length > 0 && pick(valuesAt(answer, 'artist.albums.id'), picks.album),
    ));
  const songId =
    albumId &&
    (await view('AlbumPage', { id: albumId }, (answer) => pick(valuesAt(answer, 'album.songs.id'), picks.song)));
  if (songId) await view('SongPage', { id: songId }, (answer) => valuesAt(answer, 'song.name')[0]);
  return outcome;
}
