import type { Album, SampleData, Song } from '../data/model.ts';
import { Random } from '../data/random.ts';
import { slug } from '../data/text.ts';
import { type Api, json, NOT_FOUND, page } from '../http/api.ts';
import { artistUrl, isExplicit, type Row } from './itunes-rows.ts';
import { byStorefront } from './itunes-storefronts.ts';

const LONGEST_CHART = 100;
/** Charts run ahead of the store: this id is in both of them, and no look-up knows it. */
const UNLISTED_ID = 1_950_000_001;
const UNLISTED_PLACE = 6;

function genre(genreId: number, name: string): Row {
  return { genreId: String(genreId), name, url: `https://itunes.apple.com/us/genre/id${genreId}` };
}

function albumEntry(album: Album, mediaOrigin: string): Row {
  const { id, name, artist, releaseDate } = album;
  return {
    artistName: artist.name,
    id: String(id),
    name,
    releaseDate,
    kind: 'albums',
    artistId: String(artist.id),
    artistUrl: artistUrl(artist),
    // The feed's own spelling.
    contentAdvisoryRating: isExplicit(album) ? 'Explict' : undefined,
    artworkUrl100: `${mediaOrigin}/artwork/${id}/100x100bb.svg`,
    genres: [genre(34, 'Music'), genre(1000 + artist.genre.length, artist.genre)],
    url: `https://music.apple.com/us/album/${slug(name)}/${id}`,
  };
}

function songEntry({ id, name, credit, album, isExplicit }: Song, mediaOrigin: string): Row {
  const contentAdvisoryRating = isExplicit ? 'Explict' : undefined;
  return {
    ...albumEntry(album, mediaOrigin),
    artistName: credit,
    id: String(id),
    name,
    kind: 'songs',
    contentAdvisoryRating,
  };
}

function withUnlisted(entries: Row[]): Row[] {
  const unlisted = { ...entries[0], id: String(UNLISTED_ID), name: 'Out on Friday', releaseDate: '2099-01-02' };
  return entries.toSpliced(UNLISTED_PLACE - 1, 0, unlisted);
}

function chartsOf(written: Album[], mediaOrigin: string): Record<string, Row[]> {
  const hitOrder = new Random('songs').shuffle(written);
  // One song from each album in turn, so that no cover fills the top.
  const hits = [0, 1, 2].flatMap((track) => hitOrder.flatMap(({ songs }) => songs[track] ?? []));
  return {
    songs: withUnlisted(hits.map((song) => songEntry(song, mediaOrigin))),
    albums: withUnlisted(new Random('albums').shuffle(written).map((album) => albumEntry(album, mediaOrigin))),
  };
}

/** Apple's feed of the most played, drawn from the written discography and the same on every run. */
export function appleCharts(data: SampleData, mediaOrigin: string): Api {
  const fillers = new Set(data.generated.map(({ id }) => id));
  const chartsIn = byStorefront(data, ({ albums }) =>
    chartsOf(
      albums.filter(({ artist }) => !fillers.has(artist.id)),
      mediaOrigin,
    ),
  );

  return {
    answer({ path }) {
      const [, country = 'us', length, kind = ''] =
        /^\/api\/v2\/([a-z]{2})\/music\/most-played\/(\d+)\/(songs|albums)\.json$/.exec(path) ?? [];
      const chart = chartsIn(country)[kind];
      if (!chart) return NOT_FOUND;
      if (Number(length) > LONGEST_CHART) return page('500 Internal Server Error', 500);
      const self = `https://rss.marketingtools.apple.com${path}`;
      return json({
        feed: {
          title: kind === 'songs' ? 'Top Songs' : 'Top Albums',
          id: self,
          author: { name: 'Sample Data', url: 'https://example.com/' },
          links: [{ self }],
          copyright: 'Sample Data',
          country,
          icon: 'https://example.com/favicon.ico',
          updated: new Date().toUTCString().replace('GMT', '+0000'),
          results: chart.slice(0, Number(length)),
        },
      });
    },
  };
}
