import type { SampleData, Song } from '../data/model.ts';
import { SearchIndex } from '../data/search-index.ts';
import { type Api, json, NOT_FOUND } from '../http/api.ts';

const TRACKS = [
  {
    instrumentId: 25,
    instrument: 'Acoustic Guitar (steel)',
    name: 'Rhythm',
    tuning: [64, 59, 55, 50, 45, 40],
    difficulty: 2,
  },
  { instrumentId: 30, instrument: 'Distortion Guitar', name: 'Lead', tuning: [64, 59, 55, 50, 45, 38], difficulty: 4 },
  { instrumentId: 33, instrument: 'Electric Bass (finger)', name: 'Bass', tuning: [43, 38, 33, 28], difficulty: 1 },
  { instrumentId: 1024, instrument: 'Drums', name: 'Drums' },
];

function rowOf({ id, title, album }: Song): Record<string, unknown> {
  return {
    songId: id % 1_000_000,
    artistId: album.artist.id % 1_000_000,
    artist: album.artist.name,
    title,
    hasChords: id % 3 !== 0,
    hasPlayer: true,
    isJunk: false,
    defaultTrack: 0,
    tracks: TRACKS.map((track, index) => ({ ...track, views: Math.floor((5000 + (id % 977)) / (index + 1)) })),
  };
}

export function songsterr(data: SampleData): Api {
  const tabbed = data.songs.filter(({ hasTab, name, title }) => hasTab && name === title);
  const decorated = data.songs.filter(({ hasTab, name, title }) => hasTab && name !== title);
  const oneEach = Map.groupBy([...tabbed, ...decorated], ({ album, title }) => `${album.artist.id} ${title}`);
  const songs = [...oneEach.values()].flatMap((mixes) => mixes.slice(0, 1));
  const index = new SearchIndex(songs, ({ title, album }) => [`${album.artist.name} ${title}`, title]);

  /** Matching is loose: with no hit for the whole pattern, its last words are dropped until there is one. */
  function find(words: string[]): Song[] {
    const found = index.find(words.join(' '));
    return found.length > 0 || words.length <= 1 ? found : find(words.slice(0, -1));
  }

  return {
    answer({ path, query: { pattern = '', size } }) {
      if (path !== '/api/songs') return NOT_FOUND;
      const rows = find(pattern.split(/\s+/).slice(0, 20)).slice(0, 250).map(rowOf);
      const cover = rows
        .slice(0, 1)
        .map((row) => ({ ...row, songId: 999_999, artistId: 999_999, artist: 'Campfire Covers' }));
      return json([...cover, ...rows].slice(0, Number(size) || 50));
    },
  };
}
