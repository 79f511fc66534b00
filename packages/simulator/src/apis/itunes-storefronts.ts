import type { Album, Artist, SampleData, Song } from '../data/model.ts';

/** What one country's store sells, under the names that it uses. */
export type Stock = Pick<SampleData, 'artists' | 'albums' | 'songs' | 'podcasts'>;

/** Names and titles that a store writes otherwise than the US one. */
const LOCAL_NAMES: Record<string, Record<string, string>> = {
  JP: {
    'Mio Hoshimi': '星見澪',
    'Kitchen Constellations': '台所の星座',
    'Last Tram Home': '最終電車',
    'The Beatles': 'ビートルズ',
    'Sigur Rós': 'シガー・ロス',
    'The Paper Lighthouses': 'ペーパー・ライトハウセズ',
    'Foghorn Heart': '霧笛のハート',
    'Marigold Arcade': 'マリーゴールド・アーケード',
    'Extra Life': 'エクストラ・ライフ',
  },
};

function isSoldIn(country: string, { onlyIn, notIn }: Album): boolean {
  return (onlyIn ?? country) === country && notIn !== country;
}

/** A store that is not named in the data is like the US one. */
function stockOf(data: SampleData, country: string): Stock {
  const names = new Map(Object.entries(LOCAL_NAMES[country] ?? {}));
  const local = (name: string): string => names.get(name) ?? name;
  const artists = new Map(data.artists.map((artist) => [artist, { ...artist, name: local(artist.name) }]));
  const localArtist = (artist: Artist): Artist => artists.get(artist) ?? artist;

  function localAlbum(original: Album): Album {
    const album = { ...original, name: local(original.name), artist: localArtist(original.artist) };
    album.songs = original.songs.map((song) => ({
      ...song,
      album,
      name: local(song.name),
      credit: song.artists.reduce((credit, { name }) => credit.replace(name, local(name)), song.credit),
      artists: song.artists.map(localArtist) as Song['artists'],
    }));
    return album;
  }

  const albums = data.albums.filter((album) => isSoldIn(country, album)).map(localAlbum);
  return {
    artists: [...artists.values()],
    albums,
    songs: albums.flatMap(({ songs }) => songs),
    podcasts: data.podcasts,
  };
}

/** Makes a country's value when it is first asked for. */
export function byStorefront<Value>(data: SampleData, make: (stock: Stock) => Value): (country: string) => Value {
  const values = new Map<string, Value>();
  return (code) => {
    const country = code.toUpperCase();
    const value = values.get(country) ?? make(stockOf(data, country));
    values.set(country, value);
    return value;
  };
}
